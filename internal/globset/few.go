package globset

import (
	"math/bits"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file serves a few patterns, which need no index. They are compiled and tried in turn, each
// behind a prefilter on the first and the last word of the subject.

// A guarded pattern matches only a subject whose first and last eight bytes are those of first and
// last, in the bits of their masks.
type guarded struct {
	first, firstMask uint64
	last, lastMask   uint64
	program          glob.Program
}

// areFew reports whether trying the patterns in turn is quicker than a lookup in an index.
func areFew(patterns []string, fold chars.Fold) bool {
	// Costs, in patterns that only have ends to compare.
	const (
		lookupCost      = 24
		plainSearchCost = 7  // of a middle part that scan.Index finds
		otherSearchCost = 12 // of any other
	)

	cost := len(patterns)
	for _, pattern := range patterns[:min(len(patterns), lookupCost)] {
		searches := min(max(strings.Count(pattern, "*")-1, 0), lookupCost)
		if fold == chars.Exact && glob.IsPlainText(pattern) {
			cost += searches * plainSearchCost
		} else {
			cost += searches * otherSearchCost
		}
	}
	return cost <= lookupCost || len(patterns) == 1
}

// compile prepares a pattern, and returns the sizes that its matches may have, as Set.sizes has them.
func (g *guarded) compile(pattern string, fold chars.Fold) (sizes uint64) {
	g.program = glob.Compile(pattern, fold)
	least, most := 0, largestSize

	var few [4]glob.Literal
	for _, l := range glob.AppendLiterals(few[:0], pattern) {
		text := fold.String(l.Text)
		least += chars.ShortestMatch(text, fold)
		if l.Starts && l.Ends {
			most = chars.LongestMatchOf(text, fold)
		}

		mask := fold.StartMask(len(text))
		if l.Starts {
			g.first, g.firstMask = scan.PaddedWord(text), mask
		}
		if l.Ends {
			g.last, g.lastMask = scan.LastWord(text), bits.ReverseBytes64(mask)
		}
	}
	return scan.Below(min(most, largestSize)+1) &^ scan.Below(min(least, largestSize))
}
