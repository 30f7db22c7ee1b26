package tclstring

import (
	"math"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Pos is the position of a character: 0 is the first, and [End] the last. Every value is safe
// to pass. A function that returns a Pos gives -1 for "not found".
type Pos int64

// End is the position of the last character, whatever the string. Arithmetic
// on it reads as in Tcl: End-1 is the character before.
const End = Pos(rules.End)

// ParseIndex reads an index as Tcl 8.6 does: an integer, end, end±N or M±N.
// Integers are Tcl's, so 010 is 8 and 0x10 is 16.
func ParseIndex(expr string) (Pos, error) { return Tcl86.ParseIndex(expr) }

// Resolve returns p as an offset from the start of a sequence of some length.
// The result may lie outside the sequence. It saturates at the ends of int.
func (p Pos) Resolve(length int) int { return rules.Pos(p).Resolve(length) }

// String returns p as a Tcl index, such as "7" or "end-1".
func (p Pos) String() string { return rules.Pos(p).String() }

// MarshalText returns [Pos.String].
func (p Pos) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads an index as [ParseIndex] does, but with integers of any size, so that
// every Pos survives the round trip. It takes linear time, except for the difference of two
// huge integers in different bases: that takes their size to the power of 1.6.
func (p *Pos) UnmarshalText(text []byte) error {
	parsed, err := command.ParseIndex(&syntax.Grammar{BigIntegers: true}, string(text))
	if err == nil {
		*p = Pos(parsed)
	}
	return public(err)
}

// Index returns the character at a position, or "" if there is none.
//
// Finding a position costs its distance from the end of s that it counts from.
// For many positions in a long string, use a [Text].
func Index(s string, at Pos) string { return rules.Subject{S: s}.Index(rules.Pos(at)) }

// Range returns the characters from first through last, both included.
// Positions outside s are clamped. It costs what [Index] does.
func Range(s string, first, last Pos) string {
	return rules.Subject{S: s}.Range(rules.Pos(first), rules.Pos(last))
}

// First returns the position of the first needle in haystack that begins at or after start, or
// -1. An empty needle is never found. The time goes by the needle's distance from the beginning
// of haystack, since the characters before it are counted.
func First(needle, haystack string, start Pos) Pos {
	return Pos(rules.First(needle, haystack, rules.Pos(start)))
}

// Last returns the position of the last needle in haystack that lies wholly at
// or before last, or -1. Pass [End] to search it all. An empty needle is never
// found. The search runs backward; the characters before the needle are then
// counted.
func Last(needle, haystack string, last Pos) Pos {
	return Pos(rules.Last(needle, haystack, rules.Pos(last)))
}

// Replace returns s with text in place of the characters from first through
// last. If that range holds no character it returns s, except that an empty s
// is replaced when first is negative and last is not.
func Replace(s string, first, last Pos, text string) string {
	return Cat(rules.Subject{S: s}.Replace(rules.Pos(first), rules.Pos(last), text))
}

// Insert returns s with text inserted, as Tcl 9.0 does: a position from the
// start is where text begins, and one from [End] is where it ends.
func Insert(s string, at Pos, text string) string {
	return must(rules.Subject{S: s}.Insert(rules.Pos(at), text, math.MaxInt))
}

// WordStart returns the position where the word at a position begins. A word is
// a run of the class [WordChar], or any other single character. Positions
// outside s are clamped.
func WordStart(s string, at Pos) Pos {
	return Pos(rules.Subject{S: s}.WordStart(typedUnicode, rules.Pos(at)))
}

// WordEnd returns the position just after the word that [WordStart] finds.
func WordEnd(s string, at Pos) Pos {
	return Pos(rules.Subject{S: s}.WordEnd(typedUnicode, rules.Pos(at)))
}

// A Text is a string whose positions are found in constant time, in any order.
// Its methods give what the functions of the same names do. It is immutable
// and safe for concurrent use. The zero Text is the empty string.
type Text struct {
	s         string
	charIndex chars.CharIndex
}

// NewText prepares s, in linear time and without copying it. The table that it
// builds takes at most an eighth of len(s), plus 16 KiB, and ASCII needs none.
func NewText(s string) *Text {
	t := &Text{s: s}
	t.charIndex.Extend(s)
	return t
}

func (t *Text) subject() rules.Subject { return rules.Subject{S: t.s, CharIndex: &t.charIndex} }

// String returns the string.
func (t *Text) String() string { return t.s }

// Length returns the number of characters.
func (t *Text) Length() int { return t.charIndex.Length() }

// Index returns the character at a position, or "" if there is none.
func (t *Text) Index(at Pos) string { return t.subject().Index(rules.Pos(at)) }

// Range returns the characters from first through last, both included.
func (t *Text) Range(first, last Pos) string {
	return t.subject().Range(rules.Pos(first), rules.Pos(last))
}

// First returns the position of the first needle that begins at or after start,
// or -1. It costs the distance from start to the needle.
func (t *Text) First(needle string, start Pos) Pos {
	return Pos(t.subject().First(needle, rules.Pos(start)))
}

// Last returns the position of the last needle that lies wholly at or before
// last, or -1. It costs the distance from last to the needle.
func (t *Text) Last(needle string, last Pos) Pos {
	return Pos(t.subject().Last(needle, rules.Pos(last)))
}
