package glob

import (
	"math/bits"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A part is a run of the pattern without a star: its text if that is plain, and
// else its tokens.
type part struct {
	text   string
	tokens []token
}

// prefix reports whether s starts with a match. size is that of the match, or
// else how much of s was read.
func (p *part) prefix(s string, fold chars.Fold) (size int, ok bool) {
	if p.text != "" {
		return chars.Prefix(s, p.text, fold)
	}
	for i := range p.tokens {
		if size == len(s) {
			return size, false
		}
		r, n := chars.Next(s[size:], fold)
		if !p.tokens[i].matches(r) {
			return size, false
		}
		size += n
	}
	return size, true
}

// A glance checks up to eight tokens against a word of the subject at once, as
// SWAR does. It applies if the lanes that it covers are ASCII, so that each is a
// character; their masks all have the high bit. For folded "a?c" it covers three
// lanes, with mask DF 80 DF and want 41 00 43.
type glance struct{ mask, want uint64 }

// glanceAhead covers the first tokens with the low lanes. It is complete if
// there is no more to check: no set, and no ninth token.
func glanceAhead(tokens []token, fold chars.Fold) (g glance, complete bool) {
	complete = len(tokens) <= 8
	for i, t := range tokens[:min(len(tokens), 8)] {
		mask, want := uint64(utf8.RuneSelf), uint64(0)
		switch {
		case t.set != nil:
			complete = complete && t.set == &anything
		case t.char >= utf8.RuneSelf:
			want = utf8.RuneSelf // no ASCII will do
		case fold != chars.Exact && chars.IsASCIILetter(t.char):
			mask, want = 0xFF&^scan.CaseBit, uint64(t.char)&^scan.CaseBit
		default:
			mask, want = 0xFF, uint64(t.char)
		}
		g.mask |= mask << (8 * i)
		g.want |= want << (8 * i)
	}
	return g, complete
}

// glanceBack covers the last tokens with the high lanes.
func glanceBack(tokens []token, fold chars.Fold) (g glance, complete bool) {
	g, complete = glanceAhead(tokens[max(len(tokens)-8, 0):], fold)
	shift := bits.LeadingZeros64(g.mask)
	return glance{g.mask << shift, g.want << shift}, complete && len(tokens) <= 8
}
