package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file describes a middle part to its Teddy prefilter, as a scan.Shape.

// smallSet is the most members in a set that a shape describes byte by byte.
const smallSet = 128

// These scores rate how selective each kind of token is.
const (
	rareCharScore = 6
	charScore     = 4
	smallSetScore = 2
	largeSetScore = 1 // a large set also ends a shape, since its members differ in size
)

// chooseAnchor returns the index of the token at which the prefilter's shape starts. It picks
// the most selective run of tokens without a large set. In "?[a-z]?:[0-9]" that run starts at
// the colon.
func chooseAnchor(tokens []token) (anchor int) {
	const horizon = 64 // tokens: verifying a candidate has to walk back from the anchor

	start, score := 0, 0 // of the current run
	best := 0
	for i, t := range tokens[:min(len(tokens), horizon)] {
		endsRun := t.set != nil && t.set.size() > smallSet
		switch {
		case t.set == nil && t.char < utf8.RuneSelf && scan.IsRare(byte(t.char)):
			score += rareCharScore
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

// shapeOf returns the bytes that a match of tokens starts with. builder must be empty, and
// holds the result's memory.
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

// firstBytes returns a set that includes the first byte of every character in a large set.
func firstBytes(s *set, fold chars.Fold) (first scan.ByteSet) {
	const all = ^uint64(0)
	if s == &anything {
		return scan.ByteSet{all, all, all, all}
	}

	for r := range rune(utf8.RuneSelf) {
		if s.has(fold.Apply(r)) {
			first.Add(byte(r))
		}
	}
	if fold != chars.Exact { // a case variant may have any lead byte
		first[3] = all
	}

	// First bytes ascend with their characters, up to the stray bytes.
	for _, members := range s.ranges {
		if members.high > utf8.MaxRune {
			first[2], first[3] = all, all
		} else if members.high >= utf8.RuneSelf {
			low, _ := chars.Encode(max(members.low, utf8.RuneSelf))
			high, _ := chars.Encode(members.high)
			for b := byte(low); b <= byte(high); b++ {
				first.Add(b)
			}
		}
	}
	return first
}
