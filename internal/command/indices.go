package command

import (
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// This file has the subcommands that take indices.

// ParseIndex reads an index.
func ParseIndex(g *syntax.Grammar, word string) (rules.Pos, *syntax.Error) {
	index, ok := g.ParseIndex(word)
	if !ok {
		return 0, g.BadIndex(word)
	}
	return rules.At(index), nil
}

// parseRange reads two indices. Even a release that has no "end" has it here.
func (c *call) parseRange(firstWord, lastWord string) (first, last rules.Pos, err *syntax.Error) {
	g := &c.Grammar
	if g.NoEnd {
		withEnd := *g
		withEnd.NoEnd = false
		g = &withEnd
	}
	if first, err = ParseIndex(g, firstWord); err == nil {
		last, err = ParseIndex(g, lastWord)
	}
	return first, last, err
}

// subject returns s, for a call that would otherwise walk so many characters.
// Where the answer is a position, that is the index: all of them, if it counts from the end.
func (c *call) subject(s string, walk rules.Pos) rules.Subject {
	return rules.Subject{S: s, Ruler: c.cache.Ruler(s, rules.ClampInt(int64(walk)))}
}

func index(c call) (string, error) {
	at, err := ParseIndex(&c.Grammar, c.few[1])
	if err != nil {
		return "", err
	}
	return c.subject(c.few[0], at.Distance()).Index(at), nil
}

func insert(c call) (string, error) {
	at, err := ParseIndex(&c.Grammar, c.few[1])
	if err != nil {
		return "", err
	}
	return c.limited(rules.Subject{S: c.few[0]}.Insert(at, c.few[2], c.room()))
}

func wordStart(c call) (string, error) {
	at, err := ParseIndex(&c.Grammar, c.few[1])
	if err != nil {
		return "", err
	}
	return formatInt(c.subject(c.few[0], at).WordStart(c.Unicode, at)), nil
}

func wordEnd(c call) (string, error) {
	at, err := ParseIndex(&c.Grammar, c.few[1])
	if err != nil {
		return "", err
	}
	return formatInt(c.subject(c.few[0], at).WordEnd(c.Unicode, at)), nil
}

// bound reads the optional index of first or last.
func (c *call) bound(otherwise rules.Pos) (rules.Pos, *syntax.Error) {
	if c.count < 3 {
		return otherwise, nil
	}
	return ParseIndex(&c.Grammar, c.few[2])
}

func first(c call) (string, error) {
	start, err := c.bound(0)
	if err != nil {
		return "", err
	}
	return formatInt(c.subject(c.few[1], start).First(c.few[0], start)), nil
}

func last(c call) (string, error) {
	end, err := c.bound(rules.End)
	if err != nil {
		return "", err
	}
	return formatInt(c.subject(c.few[1], end).Last(c.few[0], end)), nil
}

func rangeOf(c call) (string, error) {
	first, last, err := c.parseRange(c.few[1], c.few[2])
	if err != nil {
		return "", err
	}
	return c.subject(c.few[0], max(first.Distance(), last.Distance())).Range(first, last), nil
}

func replaceRange(c call) (string, error) {
	first, last, err := c.parseRange(c.few[1], c.few[2])
	if err != nil {
		return "", err
	}
	return c.limited(rules.Subject{S: c.few[0]}.Replace(first, last, c.optional(3, ""), c.room()))
}

func (c *call) convert(to rules.Conversion) (string, error) {
	x := rules.Subject{S: c.few[0]}
	if c.count == 1 {
		return x.Convert(c.Unicode, to, 0, rules.End), nil
	}
	first, last, err := c.parseRange(c.few[1], c.optional(2, c.few[1]))
	if err != nil {
		return "", err
	}
	if c.count == 2 && x.Before(first) {
		last = 0 // a lone index is clamped before it becomes the last one too
	}
	return x.Convert(c.Unicode, to, first, last), nil
}
