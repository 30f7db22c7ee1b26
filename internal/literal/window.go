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

// A Window is a folded copy of part of a text, in which each character has its original
// offset from the start.
type Window struct {
	start  int // in the text
	folded string
}

// Sizes in bytes.
const (
	MaxWindow = 1536

	// windowMargin is how far a Window goes past its last block, for the keys that start there.
	windowMargin = 32

	// maxSpacing is the average distance between candidates up to which a Window pays.
	maxSpacing = 48
)

// suitsWindows reports whether the keys gain by a Window, and match right in one. A Window
// leaves the characters unfolded that would grow, so no key may have the folded form of one.
func suitsWindows(keys []string, fold chars.Fold) bool {
	isWide := func(key string) bool { return scan.UnchangedASCII(key, 'A') < len(key) }
	isUnfit := func(key string) bool {
		return isWide(key) && (!utf8.ValidString(key) || chars.ShortestMatch(key, fold) < len(key))
	}
	return fold != chars.Exact && slices.ContainsFunc(keys, isWide) && !slices.ContainsFunc(keys, isUnfit)
}

// WantsWindow reports whether verifying the candidates in blocks is quicker in a Window.
func (t *Trie) WantsWindow(blocks []scan.Candidates) bool {
	if !t.suitsWindows || len(blocks) == 0 {
		return false
	}

	count := 0
	for _, b := range blocks {
		count += bits.OnesCount64(b.Mask)
	}
	size := blocks[len(blocks)-1].At + scan.Block + windowMargin - blocks[0].At
	return size <= min(count*maxSpacing, MaxWindow-utf8.UTFMax)
}

// NewWindow folds the text of blocks, for which WantsWindow holds, into buf. The Window is
// empty if a character would change its size.
func (t *Trie) NewWindow(buf *[MaxWindow]byte, s string, blocks []scan.Candidates) Window {
	start := scan.Start(s, blocks[0].At)
	end := scan.Start(s, min(blocks[len(blocks)-1].At+scan.Block+windowMargin, len(s)))
	return Window{start, t.fold.InBulk(buf[:], s[start:end])}
}

// has reports whether offset i of the text lies in w, which may be nil.
func (w *Window) has(i int) bool { return w != nil && uint(i-w.start) < uint(len(w.folded)) }
