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

// Settings are the fields of the public Command, as plain values.
type Settings struct {
	Release               int // a row of release.Table
	Encoding              chars.Encoding
	Name                  string
	MaxResult, MaxPattern int
	MaxCache              int
	SetVar                func(name, value string) error
}

// A Runner runs calls, one at a time. The zero Runner is ready.
type Runner struct {
	Settings
	memory cache.Handle

	// The state of the current call. It is kept here, since the subcommands are called through
	// function values, and a pointer to a local variable would escape to the heap. Between
	// calls it holds no words.
	*dialect
	cache      *cache.Cache
	indexCache *cache.Cache // cache, or nil if the words are only lent and so cannot be indexed
	signature  *signature
	words      []string  // after the subcommand
	wordBuf    [6]string // holds all the words of a call that has few enough
}

// A call is the Runner as a subcommand sees it.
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
	own := c.roomFor(len(words))
	//lint:ignore S1011 so few words are copied quicker without a call
	for _, word := range words {
		own = append(own, word)
	}
	c.cache = c.memory.Open(c.MaxCache)
	c.indexCache = c.cache

	out, err := c.run(own)
	if out.isNumber {
		return c.cache.Itoa(out.number), err
	}
	return out.text, err
}

// AppendExec runs words whose memory is only lent for the call, and appends the result to dst.
func (c *Runner) AppendExec(dst []byte, words [][]byte) ([]byte, error) {
	own := c.roomFor(len(words))
	for _, word := range words {
		own = append(own, chars.String(word))
	}
	c.cache = c.memory.Open(c.MaxCache)
	c.indexCache = nil

	out, err := c.run(own)
	if out.isNumber {
		return strconv.AppendInt(dst, int64(out.number), 10), err
	}
	return append(dst, out.text...), err
}

// roomFor returns an empty list with the capacity for the words of a call.
func (c *Runner) roomFor(count int) []string {
	if count > len(c.wordBuf) {
		return make([]string, 0, count)
	}
	return c.wordBuf[:0]
}

// run finds the subcommand and runs it, and then drops the words. With an error, the outcome is
// empty.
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

// export prepares an error for the caller: it is in the host's encoding, and refers to no lent
// word.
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

// own returns a copy of a word in canonical form, which may outlive the call.
func (c *call) own(word string) string { return strings.Clone(c.encoding().Canonicalize(word)) }

// limit returns the most bytes in a result.
func (c *call) limit() int {
	if c.MaxResult <= 0 {
		return rules.MaxValue
	}
	return min(c.MaxResult, rules.MaxValue)
}

// limited returns a result as an outcome if it fits the limit, and the error for a result that
// is too large otherwise.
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

// optional returns word i, or otherwise if the call has no such word.
func (c *call) optional(i int, otherwise string) string {
	if i < len(c.words) {
		return c.words[i]
	}
	return otherwise
}

// subject returns s in the call's encoding, with its character index, which may be nil.
func (c *call) subject(s string, charIndex *chars.CharIndex) rules.Subject {
	return rules.Subject{S: s, CharIndex: charIndex, Encoding: c.encoding()}
}

// charIndex returns the character index of s, or nil if s has not been walked enough to have
// one. walk is the characters that this call would walk without it. A subcommand that returns a
// position passes its index, since one that counts from the end makes it count all of s.
func (c *call) charIndex(s string, walk rules.Pos) *chars.CharIndex {
	return c.indexCache.CharIndex(c.Settings.Encoding, s, int64(walk))
}

// substring returns a substring of a word as the call's result.
func (c *call) substring(s string) outcome {
	if c.encoding().CountsUnits() {
		s = c.canonicalize(s)
	}
	return text(s)
}

// canonicalize returns the canonical form of a substring of a word. A character index knows
// whether its text is canonical, which spares reading s. That keeps a loop linear that cuts
// down a long string.
func (c *call) canonicalize(s string) string {
	const scansPerWalk = 4 // testing that a text is canonical is this many times quicker than counting it
	charIndex := c.charIndex(s, rules.Pos(len(s)/scansPerWalk))
	switch {
	case charIndex == nil:
		return c.encoding().Canonicalize(s)
	case charIndex.IsCanonical():
		return s
	case c.encoding().IsCanonical(s):
		return strings.Clone(s) // the copy gets an index of its own, which knows that it is canonical
	}
	return c.encoding().Canonicalize(s)
}
