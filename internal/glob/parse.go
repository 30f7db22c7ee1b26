package glob

import (
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A token matches one character of the subject.
//
// A set usually ends at the first bracket. But in [xa-]b]c that bracket also
// ends the range a-], so the set spills over it: x leaves the set at the first
// bracket, while a-] and b leave it at the second. The tokens follow the first
// reading. A character that fails a spilling set lands on a later bracket
// instead, and goes on after it.
type token struct {
	set       *set // what it matches, or nil for just char
	landing   *set // the spilled characters that leave at this token's bracket
	char      rune
	afterStar bool
	spills    bool // a character that fails set may land further on
	passes    bool // so may one that fails landing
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

// land gives t the characters that land on it: those of a spilled range, if there
// is one, and of the members at p[i:]. It returns the range that spills further.
func (t *token) land(spilled *charRange, p string, i int, fold chars.Fold) (further *charRange) {
	if spilled == nil {
		return nil
	}
	ranges, further := members([]charRange{*spilled}, p, i, fold)
	t.landing = newSet(ranges)
	t.passes = further != nil
	return further
}

// read fills t from the pattern at p[i], which is no star.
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
