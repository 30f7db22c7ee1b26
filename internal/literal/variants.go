package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file fits the windows of a prefilter to keys that ignore case. A case variant may differ
// in size, as the Kelvin sign does from k, and so shift what follows it.
//
// A window near the start of the keys allows for every combination of variants. Further in
// there would be too many, so a window there is for ASCII keys only. It takes the text to be
// ASCII too, and the prefilter looks separately for the variants that would shift it.
//
// No match is lost as long as span and build keep to this, when case is ignored:
//
//   - A window ends by the span of each of its keys. So every match is long enough to have it, and
//     where the window ends past nearStart, the key is ASCII up to there.
//   - The bytes that a pass assumes to have no variants are those before Teddy's window, and those
//     through a window of q-grams that ends past nearStart. build gives them all to asciiStarts.
//   - Those bytes are ASCII. span lets Teddy's window move off the start only in such a key, since
//     for any other it is at most nearStart, which is less than a shape.

// Offsets in a key, in bytes.
const (
	nearStart = 11 // a window for every combination of variants ends by this

	// Any window ends by this. It bounds how far past a chunk of text the search for variants
	// reads, which keeps that search linear.
	farthest = 256
)

// span returns the offset by which a window in a key has to end.
func span(key string, fold chars.Fold) int {
	if fold == chars.Exact {
		return len(key)
	}

	ascii := scan.UnchangedASCII(key[:min(len(key), farthest)], 'A') // a folded key has no capitals
	if ascii >= min(len(key), nearStart) {
		return ascii
	}
	start := key[:scan.Start(key, min(len(key), utf8.UTFMax*nearStart))]
	return min(chars.ShortestMatch(start, fold), nearStart)
}

// eachVariant visits start followed by each combination of case variants of key, up to end
// bytes in all. It skips variants that differ only in scan.CaseBit, which the prefilter
// ignores. It recurses at most once for each of those bytes.
func eachVariant(start []byte, key string, end int, fold chars.Fold, visit func(string)) {
	simple := fold.SimplePrefix(key[:min(len(key), max(end-len(start), 0))])
	start, key = append(start, key[:simple]...), key[simple:]
	if len(start) >= end {
		visit(chars.String(start))
		return
	}

	r, size := chars.Decode(key)
	folded, _ := chars.Encode(r)
	var buf [chars.MaxCaseVariants]rune
	for _, variant := range chars.CaseVariants(buf[:0], r, fold) {
		encoded, _ := chars.Encode(variant)
		if variant == r || (encoded^folded)&^scan.CaseBits != 0 {
			eachVariant(chars.Append(start, variant), key[size:], end, fold, visit)
		}
	}
}

// asciiStarts describes the starts of the keys that the passes take to be ASCII in a match.
type asciiStarts struct {
	bytes   scan.ByteSet
	longest int
}

func (a *asciiStarts) add(keys []string, size int) {
	a.longest = max(a.longest, size)
	for _, key := range keys {
		for i := range size {
			a.bytes.Add(key[i])
		}
	}
}

// shiftingVariants returns the variants of those starts, or nil if they have none outside ASCII.
func (a *asciiStarts) shiftingVariants(fold chars.Fold) *shiftingVariants {
	if a.longest == 0 {
		return nil
	}

	v := &shiftingVariants{reach: a.longest - 1}
	var buf [chars.MaxCaseVariants]rune
	for c := range rune(utf8.RuneSelf) {
		if !a.bytes.Has(byte(c)) {
			continue
		}
		for _, r := range chars.CaseVariants(buf[:0], c, fold) {
			if r < utf8.RuneSelf {
				v.before.Add(byte(r))
			} else {
				v.encoded = append(v.encoded, string(r))
			}
		}
	}

	if v.encoded == nil {
		return nil
	}
	return v
}

// shiftingVariants are the case variants outside ASCII that a prefilter's windows do not allow
// for. The passes can miss a match that has one.
type shiftingVariants struct {
	encoded []string     // the variants, in UTF-8
	before  scan.ByteSet // the bytes that can precede the first variant in such a match
	reach   int          // the most bytes that can precede it
}

// mark adds the positions at which such a match may start to consecutive blocks, which start at
// position from.
func (v *shiftingVariants) mark(s string, from int, blocks []scan.Candidates) {
	positions := len(blocks) * scan.Block
	text := s[from:]
	text = text[:min(len(text), positions+v.reach+utf8.UTFMax)]

	for _, variant := range v.encoded {
		for at := 0; ; at += len(variant) {
			skipped := scan.Index(text[at:], variant)
			if skipped < 0 {
				break
			}
			at += skipped

			for i := v.earliestStart(text, at); i <= min(at, positions-1); i++ {
				blocks[i/scan.Block].Mask |= 1 << (i % scan.Block)
			}
		}
	}
}

// earliestStart returns the first offset in text at which a match may start whose first variant is
// at a given offset.
func (v *shiftingVariants) earliestStart(text string, variant int) int {
	start := variant
	for start > max(variant-v.reach, 0) && v.before.Has(text[start-1]) {
		start--
	}
	return start
}
