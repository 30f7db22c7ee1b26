package glob

import (
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file parses a pattern into tokens, for the prefilters and the automaton.

// A token is the part of a pattern that matches one character of the subject: a literal character,
// a ? or a set.
//
// A set usually ends at the first closing bracket. But in [xa-]b]c that bracket is also the end
// of the range a-], so the set spills over it. Tcl stops reading a set at the member that
// matches, and skips to the next bracket. So x leaves the set at the first bracket, while a-]
// and b leave it at the second.
//
// The tokens follow the first reading. A character that fails a spilling set may land on a
// later bracket instead, and the match then goes on after that bracket.
type token struct {
	set       *set // the characters that it matches, or nil if that is only char
	landing   *set // the spilled characters that leave at this token's bracket
	char      rune
	afterStar bool
	spills    bool // a character that fails set may land further on
	passes    bool // a character that fails landing may land further on too
}

func (t *token) matches(r rune) bool {
	if t.set != nil {
		return t.set.has(r)
	}
	return t.char == r
}

func (t *token) ranges() []charRange {
	if t.set != nil {
		return t.set.ranges
	}
	return []charRange{{t.char, t.char}}
}

// parse appends the tokens of a pattern. The last stands for its end, and matches nothing.
func parse(tokens []token, p string, fold chars.Fold) []token {
	tokens = slices.Grow(tokens, scan.Count(p)+1)

	var spilled *charRange // the range that ended in the latest bracket, if one did
	afterBracket := 0
	for i := 0; ; {
		t := token{afterStar: i < len(p) && p[i] == '*'}
		i = skipStars(p, i)
		if i == len(p) {
			t.set = &nothing
			t.land(spilled, p, afterBracket, fold)
			return append(tokens, t)
		}

		var spill *charRange
		i, spill = t.read(p, i, fold)
		if p[i-1] == ']' {
			spilled = t.land(spilled, p, afterBracket, fold)
			if spill != nil {
				spilled = spill
				t.spills = true
			}
			afterBracket = i
		}
		tokens = append(tokens, t)
	}
}

// land sets t.landing, if a range has spilled over the previous bracket. The characters that
// land are those of that range, and of the members at p[i:]. It returns the range that spills
// over t's bracket in turn, or nil.
func (t *token) land(spilled *charRange, p string, i int, fold chars.Fold) (further *charRange) {
	if spilled == nil {
		return nil
	}
	ranges, further := members([]charRange{*spilled}, p, i, fold)
	t.landing = newSet(ranges)
	t.passes = further != nil
	return further
}

// read fills t from the token at p[i], which is not a star. It returns the token's end, and the
// range that spills over its bracket, or nil.
func (t *token) read(p string, i int, fold chars.Fold) (end int, spill *charRange) {
	switch p[i] {
	case '?':
		t.set = &anything
		return i + 1, nil
	case '[':
		ranges, spill := members(nil, p, i+1, fold)
		t.set = newSet(ranges)
		return leaveSet(p, i), spill
	case '\\':
		i++
		if i == len(p) {
			t.set = &nothing
			return i, nil
		}
	}

	r, size := chars.Next(p[i:], fold)
	t.char = r
	return i + size, nil
}
