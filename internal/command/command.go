// Package command turns the words of a call into a call of the rules, and the
// outcome into Tcl's result or error.
package command

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/tclstring/tclstring/internal/cache"
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// Settings are the choices of a host.
type Settings struct {
	Release               int // a row of release.Table
	Encoding              chars.Encoding
	Name                  string
	MaxResult, MaxPattern int
	SetVar                func(name, value string) error
}

// A Runner runs calls, one at a time. The zero Runner is ready.
type Runner struct {
	Settings
	memory cache.Handle

	// The call at hand lives here, since whatever a function value is given a
	// pointer to has to be on the heap. Between calls it has no words.
	*dialect
	cache      *cache.Cache
	indexCache *cache.Cache // the same, or nil if the words are only lent
	signature  *signature
	words      []string  // after the subcommand
	wordBuf    [6]string // for all the words, unless there are more
}

// A call is a Runner while it runs one.
type call = Runner

// An outcome is what a subcommand gives: a text, or else a number.
type outcome struct {
	text     string
	number   int
	isNumber bool
}

func text(s string) outcome                 { return outcome{text: s} }
func number[T int | rules.Pos](n T) outcome { return outcome{number: int(n), isNumber: true} }

func boolean(b bool) outcome {
	if b {
		return text("1")
	}
	return text("0")
}

// Exec runs the words after "string". An error is a *syntax.Error, or comes from SetVar.
func (c *Runner) Exec(words []string) (string, error) {
	own := c.wordBuf[:0]
	//lint:ignore S1011 so few words are copied quicker without a call
	for _, word := range words {
		own = append(own, word)
	}
	c.cache = c.memory.Open()
	c.indexCache = c.cache

	out, err := c.run(own)
	if out.isNumber {
		return c.cache.Itoa(out.number), err
	}
	return out.text, err
}

// AppendExec is Exec for words that are only lent, with the result appended to dst.
func (c *Runner) AppendExec(dst []byte, words [][]byte) ([]byte, error) {
	own := c.wordBuf[:0]
	for _, word := range words {
		own = append(own, chars.String(word))
	}
	c.cache = c.memory.Open()
	c.indexCache = nil

	out, err := c.run(own)
	if out.isNumber {
		return strconv.AppendInt(dst, int64(out.number), 10), err
	}
	return append(dst, out.text...), err
}

// run runs some words, and lets go of them. With an error, the outcome is empty.
func (c *call) run(words []string) (out outcome, err error) {
	if !c.dialect.serves(&c.Settings) {
		c.dialect = dialectOf(c.Settings.Release, c.Settings.Encoding)
	}

	var sig *signature
	if len(words) > 0 {
		if id, candidates := c.subcommands.Find(words[0]); candidates == 1 {
			sig = &c.signatures[id]
		}
	}
	if sig != nil && sig.takes(len(words)-1) {
		c.signature, c.words = sig, words[1:]
		out, err = sig.run(c)
	} else {
		err = c.misuse(sig, words)
	}

	c.dropWords()
	if err != nil {
		return outcome{}, c.export(err)
	}
	return out, nil
}

// dropWords ends the Runner's references to the words, which may be only lent.
func (c *call) dropWords() {
	c.words = nil
	c.wordBuf = [len(c.wordBuf)]string{}
}

// misuse returns the error for words that name no subcommand, or do not fit its signature.
func (c *call) misuse(sig *signature, words []string) error {
	switch {
	case len(words) == 0:
		return c.wrongArgs(c.CommandUsage())
	case sig != nil:
		return c.wrongArgs(sig.usage)
	}
	return c.NoSubcommand(&c.subcommands, words[0])
}

// export returns an error as it may leave the call.
func (c *call) export(err error) error {
	// An error from SetVar is the host's own, and never of this type.
	if tcl, ok := err.(*syntax.Error); ok {
		tcl.Message = c.encoding().Canonicalize(tcl.Message)
		for i, word := range tcl.Code {
			tcl.Code[i] = c.own(word)
		}
	}
	return err
}

func (c *call) encoding() chars.Encoding { return c.Settings.Encoding }

// own returns a word as it may leave the call: spelled as a result, and not lent.
func (c *call) own(word string) string { return strings.Clone(c.encoding().Canonicalize(word)) }

// limit returns the most bytes in a result.
func (c *call) limit() int {
	if c.MaxResult <= 0 {
		return rules.MaxValue
	}
	return min(c.MaxResult, rules.MaxValue)
}

// limited returns a result that was built within the limit, or else the refusal.
func (c *call) limited(result string, fits bool) (outcome, error) {
	if !fits {
		return outcome{}, rules.TooLarge(c.limit())
	}
	return text(result), nil
}

func (c *call) wrongArgs(usage string) error {
	message := `wrong # args: should be "` + cmp.Or(c.Name, "string") + " " + usage + `"`
	return syntax.NewError(message, "TCL", "WRONGARGS")
}

// optional returns a word that the call may lack.
func (c *call) optional(i int, otherwise string) string {
	if i < len(c.words) {
		return c.words[i]
	}
	return otherwise
}

// subject returns s with a ruler, which may be nil.
func (c *call) subject(s string, charIndex *chars.CharIndex) rules.Subject {
	return rules.Subject{S: s, CharIndex: charIndex, Encoding: c.encoding()}
}

// ruler returns that of s, if it has earned one. walk is the characters that the
// call would walk without. Where the answer is a position, that is the index: all
// of them, if it counts from the end.
func (c *call) charIndex(s string, walk rules.Pos) *chars.CharIndex {
	return c.indexCache.CharIndex(c.Settings.Encoding, s, int64(walk))
}

// piece returns a piece of a word as a result.
func (c *call) substring(s string) outcome {
	if c.encoding().CountsUnits() {
		s = c.canonicalize(s)
	}
	return text(s)
}

// spell is Encoding.Canonicalize for a piece of a word. A ruler spares reading it, which
// keeps a loop that cuts down a long string linear.
func (c *call) canonicalize(s string) string {
	const scansPerWalk = 4 // looking for misspellings is that much quicker than counting
	charIndex := c.charIndex(s, rules.Pos(len(s)/scansPerWalk))
	switch {
	case charIndex == nil:
		return c.encoding().Canonicalize(s)
	case charIndex.IsCanonical():
		return s
	case c.encoding().IsCanonical(s):
		return strings.Clone(s) // so that the loop goes on in a text without any
	}
	return c.encoding().Canonicalize(s)
}
