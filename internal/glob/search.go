package glob

import (
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A search finds a part that stands between two stars. A sieve proposes
// positions and the part checks them, until that gets too costly.
type search struct {
	part
	sieve  *scan.Sieve
	anchor int // the token whose position the sieve finds

	once      sync.Once // builds one of these, if it comes to that
	needle    *chars.Needle
	automaton *automaton
}

// everywhere is the sieve that passes every position.
var everywhere scan.Sieve

func newSearch(tokens []token, fold chars.Fold, withSieve bool) *search {
	f := &search{part: newPart(tokens, fold), sieve: &everywhere}
	if withSieve {
		f.anchor = chooseAnchor(tokens)
		sieve, _ := scan.NewSieve(shapeOf(tokens[f.anchor:], fold))
		f.sieve = &sieve
	}
	return f
}

// end returns the offset after the leftmost match in s, or -1.
func (f *search) end(s string) int {
	var budget chars.Budget
	for at, hits := f.sieve.Next(s, 0); hits != 0; at, hits = f.sieve.Next(s, at+scan.Block) {
		for ; hits != 0; hits &= hits - 1 {
			hit := scan.Lowest(at, hits)
			if !scan.IsStart(s, hit) {
				continue
			}
			start := hit
			if f.anchor > 0 {
				if start = chars.SkipBack(s[:hit], f.anchor); start < 0 {
					continue
				}
			}
			size, ok := f.prefix(s[start:])
			if ok {
				return start + size
			}
			if !budget.Spend(f.anchor+size, hit) {
				return f.steadyEnd(s, start)
			}
		}
		if at+scan.Block >= len(s) {
			break
		}
	}
	return -1
}

// steadyEnd is end for the matches from start on. It reads each character once.
func (f *search) steadyEnd(s string, start int) (end int) {
	f.once.Do(func() {
		if isLiteral(f.tokens) {
			runes := make([]rune, len(f.tokens))
			for i, t := range f.tokens {
				runes[i] = t.char
			}
			f.needle = chars.NewNeedle(runes, f.fold)
		} else {
			finalStar := []token{{set: &nothing, afterStar: true}}
			f.automaton = newAutomaton(slices.Concat(f.tokens, finalStar), f.fold)
		}
	})
	if f.needle != nil {
		end = f.needle.End(s[start:], false)
	} else {
		end = f.automaton.run(s[start:])
	}
	if end < 0 {
		return -1
	}
	return start + end
}

// smallSet is the most members that a set has if a shape spells them out.
const smallSet = 128

// chooseAnchor returns the start of the most telling run of tokens with known
// spellings. In "?[a-z]?:[0-9]" that is the colon.
func chooseAnchor(tokens []token) (anchor int) {
	const horizon = 64 // each hit has to walk back from the anchor
	start, score, best := 0, 0, 0
	for i, t := range tokens[:min(len(tokens), horizon)] {
		switch {
		case t.set == nil:
			score += 4
		case t.set.size() <= smallSet:
			score += 2
		default:
			if t.set != &anything && score+1 > best {
				anchor, best = start, score+1
			}
			start, score = i+1, 0
		}
		if score > best {
			anchor, best = start, score
		}
	}
	return anchor
}

// shapeOf describes the bytes that a match of tokens starts with.
func shapeOf(tokens []token, fold chars.Fold) scan.Shape {
	var outline chars.Outline
	var choices []rune
	for _, t := range tokens {
		if t.set != nil && t.set.size() > smallSet {
			outline.End(firstBytes(t.set, fold))
			break
		}
		choices = choices[:0]
		for _, span := range t.spans() {
			for r := span.low; r <= span.high; r++ {
				choices = chars.Spellings(choices, r, fold)
			}
		}
		if !outline.Add(choices) {
			break
		}
	}
	return outline.Shape()
}

// firstBytes covers the first bytes of the characters in a large set.
func firstBytes(s *set, fold chars.Fold) (first scan.ByteSet) {
	for r := range rune(256) {
		if r >= utf8.RuneSelf || s.has(fold.Apply(r)) {
			first.Add(byte(r))
		}
	}
	return first
}
