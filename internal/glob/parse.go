package glob

import (
	"slices"
	"strings"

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

func (t *token) spans() []span {
	if t.set != nil {
		return t.set.spans
	}
	return []span{{t.char, t.char}}
}

// parse appends the tokens of a pattern, and the texts before, between and after
// its stars. The last token stands for its end, and matches nothing.
func parse(tokens []token, parts []string, p string, fold chars.Fold) (_ []token, _ []string, spills bool) {
	tokens, parts = slices.Grow(tokens, scan.Count(p)+1), slices.Grow(parts, strings.Count(p, "*")+1)
	var spilled *span // the range that ended in the latest bracket
	afterBracket := 0
	land := func(t *token) (further *span) {
		if spilled == nil {
			return nil
		}
		spans, further := members([]span{*spilled}, p, afterBracket, fold)
		t.landing, t.passes = newSet(spans), further != nil
		return further
	}
	for i, start := 0, 0; ; {
		t := token{afterStar: i < len(p) && p[i] == '*'}
		if t.afterStar {
			parts, start = append(parts, p[start:i]), skipStars(p, i)
			i = start
		}
		if i == len(p) {
			t.set = &nothing
			land(&t)
			return append(tokens, t), append(parts, p[start:]), spills
		}
		var spill *span
		if i, spill = t.read(p, i, fold); p[i-1] == ']' {
			if spilled = land(&t); spill != nil {
				spilled, t.spills, spills = spill, true, true
			}
			afterBracket = i
		}
		tokens = append(tokens, t)
	}
}

// read fills t from the pattern at p[i], which is no star.
func (t *token) read(p string, i int, fold chars.Fold) (end int, spill *span) {
	switch p[i] {
	case '?':
		t.set = &anything
		return i + 1, nil
	case '[':
		spans, spill := members(nil, p, i+1, fold)
		t.set = newSet(spans)
		return leaveSet(p, i), spill
	case '\\':
		if i++; i == len(p) {
			t.set = &nothing
			return i, nil
		}
	}
	r, size := chars.Next(p[i:], fold)
	t.char = r
	return i + size, nil
}

func skipStars(p string, i int) int {
	for i < len(p) && p[i] == '*' {
		i++
	}
	return i
}

// leaveSet returns the offset after the next closing bracket, or len(p).
func leaveSet(p string, i int) int {
	if n := strings.IndexByte(p[i:], ']'); n >= 0 {
		return i + n + 1
	}
	return len(p)
}
