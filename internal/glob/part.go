package glob

import (
	"math/bits"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A part is a run of tokens without a star.
type part struct {
	glance  glance
	tokens  []token
	literal string // the same as text, if there is no ? and no set
	fold    chars.Fold
}

func newPart(tokens []token, fold chars.Fold) part {
	p := part{glance: glanceAhead(tokens, fold), tokens: tokens, fold: fold}
	if isLiteral(tokens) {
		text := make([]byte, 0, len(tokens))
		for _, t := range tokens {
			text = chars.Append(text, t.char)
		}
		// Stray bytes that a backslash kept apart would join here.
		if scan.Count(chars.String(text)) == len(tokens) {
			p.literal = chars.String(text)
		}
	}
	return p
}

func isLiteral(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return t.set != nil })
}

// prefix reports whether s starts with a match. size is that of the match, or
// else how much of s was read.
func (p *part) prefix(s string) (size int, ok bool) {
	if w := scan.PaddedWord(s); w&p.glance.highs == 0 {
		if w&p.glance.mask != p.glance.want || len(s) < len(p.tokens) {
			return 0, false
		}
		if p.glance.complete {
			return len(p.tokens), true
		}
	}
	if p.literal != "" {
		return chars.Prefix(s, p.literal, p.fold)
	}
	for i := range p.tokens {
		if size == len(s) {
			return size, false
		}
		r, n := chars.Next(s[size:], p.fold)
		if !p.tokens[i].matches(r) {
			return size, false
		}
		size += n
	}
	return size, true
}

// A glance checks up to eight tokens against a word of the subject at once. It
// applies if the lanes that it covers are ASCII, so that each is a character.
// For folded "a?c" it covers three lanes, with mask DF 00 DF and want 41 00 43.
type glance struct {
	highs      uint64 // the high bits of the lanes covered
	mask, want uint64
	complete   bool // there is no more to check: no set, no ninth token
}

// glanceAhead covers the first tokens with the low lanes.
func glanceAhead(tokens []token, fold chars.Fold) glance {
	g := glance{complete: len(tokens) <= 8}
	for i, t := range tokens[:min(len(tokens), 8)] {
		var mask, want uint64
		switch {
		case t.set != nil:
			g.complete = g.complete && t.set == &anything
		case t.char >= utf8.RuneSelf:
			mask, want = utf8.RuneSelf, utf8.RuneSelf // no ASCII will do
		case fold != chars.Exact && chars.IsASCIILetter(t.char):
			mask, want = 0xFF&^scan.CaseBit, uint64(t.char)&^scan.CaseBit
		default:
			mask, want = 0xFF, uint64(t.char)
		}
		g.highs |= utf8.RuneSelf << (8 * i)
		g.mask |= mask << (8 * i)
		g.want |= want << (8 * i)
	}
	return g
}

// glanceBack covers the last tokens with the high lanes.
func glanceBack(tokens []token, fold chars.Fold) glance {
	g := glanceAhead(tokens[max(len(tokens)-8, 0):], fold)
	shift := bits.LeadingZeros64(g.highs)
	return glance{g.highs << shift, g.mask << shift, g.want << shift, g.complete && len(tokens) <= 8}
}
