package literal

import (
	"slices"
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

// nearStart is the offset, in bytes, by which a window for every combination of variants ends.
const nearStart = 11

// span returns the offset by which a window in a key has to end.
func span(key string, fold chars.Fold) int {
	if fold == chars.Exact {
		return len(key)
	}

	ascii := scan.UnchangedASCII(key, 'A') // a folded key has no capitals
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

// shiftingVariants are the case variants outside ASCII that a prefilter's windows do not allow
// for. Where a text has one, the prefilter could miss a match.
type shiftingVariants struct {
	encoded []string
	reach   int // the first of them in a match ends within so many bytes of its start
}

// with returns v, which may be nil, and the variants of the ASCII text start. fold is not
// Exact.
func (v *shiftingVariants) with(start string, fold chars.Fold) *shiftingVariants {
	var buf [chars.MaxCaseVariants]rune
	for i := 0; ; i++ {
		i += fold.SimplePrefix(start[i:])
		if i == len(start) {
			return v
		}

		if v == nil {
			v = new(shiftingVariants)
		}
		v.reach = max(v.reach, i+utf8.UTFMax)
		for _, r := range chars.CaseVariants(buf[:0], rune(start[i]), fold) {
			if r >= utf8.RuneSelf && !slices.Contains(v.encoded, string(r)) {
				v.encoded = append(v.encoded, string(r))
			}
		}
	}
}

// occur reports whether a match that starts from position from up to stop may have a variant.
func (v *shiftingVariants) occur(s string, from, stop int) bool {
	text := s[from : stop+min(v.reach, len(s)-stop)]
	return slices.ContainsFunc(v.encoded, func(variant string) bool { return scan.Index(text, variant) >= 0 })
}
