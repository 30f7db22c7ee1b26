package glob

import (
	"hash/maphash"
	"math"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file chooses the literal by which a List looks for each pattern.

// maxLiteral bounds the bytes in a literal, and so the work at one position.
const maxLiteral = 64

// chooseLiterals returns each pattern's most telling literal, folded, or "" if
// it has none. A literal tells more if it is long, and much less if other
// patterns have it too, as many have ".com".
func chooseLiterals(patterns []string, fold chars.Fold) []string {
	// Literals are counted by two hashes each, in a count-min sketch. Where both
	// collide, that only blunts a choice.
	seed, counts := maphash.MakeSeed(), make([]uint16, 8*len(patterns)+1<<12)
	counters := func(text []byte) (a, b *uint16) {
		h, size := maphash.Bytes(seed, text), uint64(len(counts)/2)
		return &counts[h>>32%size], &counts[size+h&math.MaxUint32%size]
	}
	var finder runs
	for _, pattern := range patterns {
		finder.each(pattern, fold, func(text []byte) {
			a, b := counters(text)
			*a, *b = min(*a, math.MaxUint16-1)+1, min(*b, math.MaxUint16-1)+1
		})
	}
	literals := make([]string, len(patterns))
	var best []byte
	for i, pattern := range patterns {
		const enough = 6 // bytes: more make a literal hardly rarer
		bestScore := math.MinInt
		best = best[:0]
		finder.each(pattern, fold, func(text []byte) {
			a, b := counters(text)
			score := (3*min(len(text), enough)-2*bits.Len16(min(*a, *b)/2))*maxLiteral + len(text)
			if score > bestScore {
				best, bestScore = append(best[:0], text...), score
			}
		})
		if at := strings.Index(pattern[:min(len(pattern), 4*maxLiteral)], chars.String(best)); at >= 0 {
			literals[i] = pattern[at : at+len(best)]
		} else {
			literals[i] = string(best)
		}
	}
	return literals
}

// runs holds the buffers for going through patterns.
type runs struct {
	tokens []token
	parts  []string
	text   []byte
}

// each visits the runs of characters that every match of a pattern holds. A
// long one comes in overlapping pieces.
func (r *runs) each(pattern string, fold chars.Fold, visit func(text []byte)) {
	if fold == chars.Exact && isPlainText(pattern) { // its runs stand in it as they are
		for run, rest := "", pattern; rest != ""; r.flush(visit) {
			run, rest, _ = strings.Cut(rest, "*")
			r.text = append(r.text, run...)
		}
		return
	}
	r.tokens, r.parts, _ = parse(r.tokens[:0], r.parts[:0], pattern, fold)
	afterStray := false
	for _, t := range r.tokens {
		stray := t.char > utf8.MaxRune
		if t.set != nil || t.afterStar || stray && afterStray { // two strays might spell a character
			r.flush(visit)
		}
		if t.spills { // what follows is only one of its readings
			return
		}
		if afterStray = stray; t.set == nil {
			r.text = chars.Append(r.text, t.char)
		}
	}
}

func (r *runs) flush(visit func(text []byte)) {
	text := chars.String(r.text)
	for end := 0; end < len(text); {
		end = scan.Start(text, min(end+maxLiteral-utf8.UTFMax, len(text)))
		visit(r.text[scan.Start(text, max(end-maxLiteral+utf8.UTFMax, 0)):end])
	}
	r.text = r.text[:0]
}
