package glob

import (
	"slices"
	"sync/atomic"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A search finds a part that stands between two stars. A sieve proposes
// positions and the part checks them, until that gets too costly.
type search struct {
	part
	glance  glance
	sieve   scan.Sieve
	fold    chars.Fold
	settles uint8 // the size of a match, if the glance is complete
	anchor  uint8 // the token whose position the sieve finds

	steady atomic.Pointer[steady] // built if it comes to that
}

// A steady search reads each character once. It is one of these.
type steady struct {
	needle    *chars.Needle
	automaton *automaton
}

func (f *search) fill(text string, tokens []token, fold chars.Fold, withSieve bool) {
	var complete bool
	if f.glance, complete = glanceAhead(tokens, fold); complete {
		f.settles = uint8(len(tokens))
	}
	if f.fold = fold; isPlainText(text) {
		f.text = text
	} else {
		f.tokens = append(f.tokens, tokens...)
	}
	if f.text != "" && fold == chars.Exact {
		f.sieve.Literal(text)
	} else if withSieve {
		f.anchor = uint8(chooseAnchor(tokens))
		f.sieve, _ = scan.NewSieve(shapeOf(tokens[f.anchor:], fold))
	}
}

// end returns the offset after the leftmost match in s, or -1.
func (f *search) end(s string) int {
	at, hits := f.sieve.Next(s, 0)
	if hits == 0 {
		return -1
	}
	var budget chars.Budget
	var tuner scan.Tuner
	for sieve := f.sieve; hits != 0; at, hits = sieve.Next(s, at+scan.Block) {
		for ; hits != 0; hits &= hits - 1 {
			hit := scan.Lowest(at, hits)
			start, read := hit, 0
			if !scan.IsStart(s, hit) {
				start = -1
			} else if f.anchor > 0 {
				start = chars.UTF8.SkipBack(s, hit, int(f.anchor))
			}
			if start >= 0 {
				var ok bool
				if read, ok = f.check(s[start:]); ok {
					return start + read
				}
				if !budget.Spend(int(f.anchor)+read, hit) {
					return f.steadyEnd(s, start)
				}
			}
			tuner.Alarm(&sieve, f.text, s, hit)
		}
		if at+scan.Block >= len(s) {
			break
		}
	}
	return -1
}

// check is part.prefix, with a glance first.
func (f *search) check(s string) (size int, ok bool) {
	if w := scan.PaddedWord(s) & f.glance.mask; w&scan.Highs == 0 {
		if w != f.glance.want || f.settles > 0 {
			return int(f.settles), w == f.glance.want && int(f.settles) <= len(s)
		}
	}
	return f.prefix(s, f.fold)
}

// steadyEnd is end for the matches from start on.
func (f *search) steadyEnd(s string, start int) (end int) {
	way := f.steady.Load()
	if way == nil {
		way = f.newSteady()
		f.steady.Store(way)
	}
	if way.needle != nil {
		end = way.needle.End(chars.UTF8, s[start:], 0, len(s)-start, false)
	} else {
		end = way.automaton.run(s[start:])
	}
	if end < 0 {
		return -1
	}
	return start + end
}

func (f *search) newSteady() *steady {
	runes := chars.UTF8.Runes(f.fold.String(f.text))
	for _, t := range f.tokens {
		if t.set != nil {
			finalStar := []token{{set: &nothing, afterStar: true}}
			return &steady{automaton: newAutomaton(slices.Concat(f.tokens, finalStar), f.fold)}
		}
		runes = append(runes, t.char)
	}
	return &steady{needle: chars.NewNeedle(runes, f.fold)}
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
