package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file describes a part to a sieve.

// smallSet is the most members that a set has if a shape spells them out.
const smallSet = 128

// How much a token tells of where a part stands.
const (
	charScore     = 4
	smallSetScore = 2
	largeSetScore = 1 // and it ends a shape
)

// chooseAnchor returns the start of the most telling run of tokens with known
// spellings. In "?[a-z]?:[0-9]" that is the colon.
func chooseAnchor(tokens []token) (anchor int) {
	const horizon = 64 // tokens: each hit has to walk back from the anchor

	start, score := 0, 0 // of the run at hand
	best := 0
	for i, t := range tokens[:min(len(tokens), horizon)] {
		endsRun := t.set != nil && t.set.size() > smallSet
		switch {
		case t.set == nil:
			score += charScore
		case !endsRun:
			score += smallSetScore
		case t.set != &anything:
			score += largeSetScore
		}

		if score > best {
			anchor, best = start, score
		}
		if endsRun {
			start, score = i+1, 0
		}
	}
	return anchor
}

// shapeOf describes, in an empty outline, the bytes that a match of tokens starts with.
func shapeOf(builder *chars.ShapeBuilder, tokens []token, fold chars.Fold) scan.Shape {
	var few [smallSet]rune
	for _, t := range tokens {
		if t.set != nil && t.set.size() > smallSet {
			builder.End(firstBytes(t.set, fold))
			break
		}

		choices := few[:0]
		for _, members := range t.ranges() {
			for r := members.low; r <= members.high; r++ {
				choices = chars.CaseVariants(choices, r, fold)
			}
		}
		if !builder.Add(choices) {
			break
		}
	}
	return builder.Shape()
}

// firstBytes covers the first bytes of the characters in a large set.
func firstBytes(s *set, fold chars.Fold) scan.ByteSet {
	const all = ^uint64(0)
	if s == &anything {
		return scan.ByteSet{all, all, all, all}
	}

	first := scan.ByteSet{0, 0, all, all}
	for r := range rune(utf8.RuneSelf) {
		if s.has(fold.Apply(r)) {
			first.Add(byte(r))
		}
	}
	return first
}
