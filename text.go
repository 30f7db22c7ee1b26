package tclstring

import "github.com/tclstring/tclstring/internal/chars"

// A Text is a string whose positions are found in constant time, in any order.
// Its methods give what the functions of the same names do. It is immutable
// and safe for concurrent use. The zero Text is the empty string.
type Text struct {
	s     string
	ruler chars.Ruler
}

// NewText prepares s, in linear time and without copying it. The table that it
// builds takes about a tenth of len(s) at most, and ASCII needs none.
func NewText(s string) *Text { return &Text{s, chars.NewRuler(s)} }

func (t *Text) subject() subject { return subject{t.s, &t.ruler} }

// String returns the string.
func (t *Text) String() string { return t.s }

// Length returns the number of characters.
func (t *Text) Length() int { return t.ruler.Length() }

// Index returns the character at a position, or "" if there is none.
func (t *Text) Index(at Pos) string { return t.subject().index(at) }

// Range returns the characters from first through last, both included.
func (t *Text) Range(first, last Pos) string {
	from, to := t.subject().span(first, last)
	return t.s[from:to]
}

// First returns the position of the first needle that begins at or after start,
// or -1. It costs the distance from start to the needle.
func (t *Text) First(needle string, start Pos) Pos { return t.subject().first(needle, start) }

// Last returns the position of the last needle that lies wholly at or before
// last, or -1. It costs the distance from last to the needle.
func (t *Text) Last(needle string, last Pos) Pos { return t.subject().last(needle, last) }
