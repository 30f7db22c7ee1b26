package command

import (
	"cmp"

	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// This file has the subcommands that take indices.

// ParseIndex reads an index.
func ParseIndex(g *syntax.Grammar, word string) (rules.Pos, *syntax.Error) {
	if n, ok := syntax.PlainNumber(word, syntax.Magnitude32); ok {
		return rules.Pos(n), nil
	}

	index, ok := g.ParseIndex(word)
	if !ok {
		return 0, g.BadIndex(word)
	}
	return rules.At(index), nil
}

// indexAt reads word i as an index, or returns otherwise if the call has no such word.
func (c *call) indexAt(i int, otherwise rules.Pos) (rules.Pos, *syntax.Error) {
	if i >= len(c.words) {
		return otherwise, nil
	}
	return ParseIndex(&c.Grammar, c.words[i])
}

// parseRange reads the two indices of a range. It takes "end" even in Tcl 7.6, which has that
// word only here.
func (c *call) parseRange(firstWord, lastWord string) (first, last rules.Pos, err *syntax.Error) {
	g := &c.Grammar
	if g.NoEnd {
		withEnd := *g
		withEnd.NoEnd = false
		g = &withEnd
	}

	first, err = ParseIndex(g, firstWord)
	if err != nil || lastWord == firstWord {
		return first, first, err
	}
	last, err = ParseIndex(g, lastWord)
	return first, last, err
}

func index(c *call) (outcome, error) {
	at, err := ParseIndex(&c.Grammar, c.words[1])
	if err != nil {
		return outcome{}, err
	}
	s := c.words[0]
	return c.substring(c.subject(s, c.charIndex(s, at.Distance())).Index(at)), nil
}

func insert(c *call) (outcome, error) {
	at, err := ParseIndex(&c.Grammar, c.words[1])
	if err != nil {
		return outcome{}, err
	}
	return c.limited(c.subject(c.words[0], nil).Insert(at, c.words[2], c.limit()))
}

func wordStart(c *call) (outcome, error) {
	at, err := ParseIndex(&c.Grammar, c.words[1])
	if err != nil {
		return outcome{}, err
	}
	s := c.words[0]
	return number(c.subject(s, c.charIndex(s, at)).WordStart(c.Unicode, at)), nil
}

func wordEnd(c *call) (outcome, error) {
	at, err := ParseIndex(&c.Grammar, c.words[1])
	if err != nil {
		return outcome{}, err
	}
	s := c.words[0]
	return number(c.subject(s, c.charIndex(s, at)).WordEnd(c.Unicode, at)), nil
}

func first(c *call) (outcome, error) {
	start, err := c.indexAt(2, 0)
	if err != nil {
		return outcome{}, err
	}
	needle, s := c.words[0], c.words[1]
	return number(c.subject(s, c.charIndex(s, start)).First(needle, start)), nil
}

func last(c *call) (outcome, error) {
	end, err := c.indexAt(2, rules.End)
	if err != nil {
		return outcome{}, err
	}
	needle, s := c.words[0], c.words[1]
	return number(c.subject(s, c.charIndex(s, end)).Last(needle, end)), nil
}

func rangeOf(c *call) (outcome, error) {
	first, last, err := c.parseRange(c.words[1], c.words[2])
	if err != nil {
		return outcome{}, err
	}
	s := c.words[0]
	x := c.subject(s, c.charIndex(s, max(first.Distance(), last.Distance())))
	return c.substring(x.Range(first, last)), nil
}

func replaceRange(c *call) (outcome, error) {
	first, last, err := c.parseRange(c.words[1], c.words[2])
	if err != nil {
		return outcome{}, err
	}
	s, text := c.words[0], c.optional(3, "")

	// With a text, s is copied anyway, which costs more than walking it.
	x := c.subject(s, nil)
	if text == "" {
		x.CharIndex = c.charIndex(s, max(first.Distance(), last.Distance()))
	}

	head, middle, tail := x.Replace(first, last, text)
	onlyCuts := middle == "" && (head == "" || tail == "")
	if rest := cmp.Or(head, tail); onlyCuts && len(rest) <= c.limit() {
		rest = c.substring(rest).text
		return c.limited(rest, len(rest) <= c.limit()) // its canonical form may be longer
	}
	return c.limited(rules.Concat(c.encoding(), c.limit(), head, middle, tail))
}

func convert(to rules.Conversion) runFunc {
	return func(c *call) (outcome, error) {
		x := c.subject(c.words[0], nil)
		first, last, err := c.caseRange(x)
		if err != nil {
			return outcome{}, err
		}
		return text(x.Encoding.Canonicalize(x.Convert(c.Unicode, to, first, last))), nil
	}
}

// caseRange reads the optional indices of tolower, totitle or toupper on x.
func (c *call) caseRange(x rules.Subject) (first, last rules.Pos, err *syntax.Error) {
	if len(c.words) == 1 {
		return 0, rules.End, nil
	}
	first, last, err = c.parseRange(c.words[1], c.optional(2, c.words[1]))
	if err == nil && len(c.words) == 2 && x.Before(first) {
		last = 0 // a lone index is clamped before it becomes the last one too
	}
	return first, last, err
}
