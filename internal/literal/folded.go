package literal

import (
	"math/bits"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file speeds up verifying when case is ignored, the keys are not ASCII, and candidates
// are dense. Trie.Longest then folds a few characters for every candidate. Folding all the
// text around them at once is several times cheaper, since a vector kernel can do it.

// A FoldedText is a folded copy of part of a text, in which each character has its original
// offset from the start.
type FoldedText struct {
	start int // in the text
	text  string
}

// Sizes in bytes.
const (
	MaxFolded = 1536

	// foldedMargin is how far a FoldedText goes past its last block, for the keys that start there.
	foldedMargin = 32

	// maxSpacing is the average distance between candidates up to which a FoldedText pays.
	maxSpacing = 48
)

// suitsFolded reports whether the keys gain by a FoldedText, and match right in one. A FoldedText
// leaves the characters unfolded that would grow, so no key may have the folded form of one.
func suitsFolded(keys []string, fold chars.Fold) bool {
	isWide := func(key string) bool { return scan.UnchangedASCII(key, 'A') < len(key) }
	isUnfit := func(key string) bool {
		return isWide(key) && (hasStrays(key) || chars.ShortestMatch(key, fold) < len(key))
	}
	return fold != chars.Exact && slices.ContainsFunc(keys, isWide) && !slices.ContainsFunc(keys, isUnfit)
}

// WantsFolded reports whether verifying the candidates in blocks is quicker in a FoldedText.
func (t *Trie) WantsFolded(blocks []scan.Candidates) bool {
	if !t.suitsFolded || len(blocks) == 0 {
		return false
	}

	count := 0
	for _, b := range blocks {
		count += bits.OnesCount64(b.Mask)
	}
	size := blocks[len(blocks)-1].At + scan.Block + foldedMargin - blocks[0].At
	return size <= min(count*maxSpacing, MaxFolded-utf8.UTFMax)
}

// Fold folds the text of blocks, for which WantsFolded holds, into buf. The FoldedText is
// empty if a character would change its size.
func (t *Trie) Fold(buf *[MaxFolded]byte, s string, blocks []scan.Candidates) FoldedText {
	start := scan.Start(s, blocks[0].At)
	end := scan.Start(s, min(blocks[len(blocks)-1].At+scan.Block+foldedMargin, len(s)))
	return FoldedText{start, t.fold.InBulk(buf[:], s[start:end])}
}

// has reports whether offset i of the text lies in f, which may be nil.
func (f *FoldedText) has(i int) bool { return f != nil && uint(i-f.start) < uint(len(f.text)) }
