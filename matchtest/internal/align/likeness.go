package align

import (
	"slices"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file measures how alike a line of want and a line of got are. The measure is the
// Dice coefficient of their trigrams: the share of their runs of three bytes that they
// have in common. The wildcards of want have no trigrams.

const (
	whole     = 1 << 12       // the coefficient of two lines with the same trigrams
	threshold = whole * 2 / 5 // the least coefficient of two lines that are alike
)

// lineEdge stands before and after a line, so that its ends have trigrams of their own.
const lineEdge = "\n\n"

// A profile is the sorted trigrams of a line. Numbers change more often than words do. So
// whether two lines are alike is decided with all digits taken as equal, and the exact digits
// only rank those that are.
type profile struct {
	anyDigits, exact []uint32
	hasWildcards     bool
}

// newProfile returns the profile of a line, given the text around its wildcards.
func newProfile(runs []string) *profile {
	runs[0] = lineEdge + runs[0]
	runs[len(runs)-1] += lineEdge
	return &profile{trigrams(runs, '9'), trigrams(runs, '0'), len(runs) > 1}
}

// trigrams returns those of some runs, sorted. The digits up to lastEqual are taken for 0.
func trigrams(runs []string, lastEqual byte) (all []uint32) {
	for _, run := range runs {
		all = slices.Grow(all, len(run))
		var trigram uint32
		for i, b := range []byte(run) {
			if '0' <= b && b <= lastEqual {
				b = '0'
			}
			trigram = trigram&0xffff<<8 | uint32(b)
			if i >= 2 {
				all = append(all, trigram)
			}
		}
	}
	slices.Sort(all)
	return all
}

// likenessTo returns 0 if two lines are not alike. Otherwise it returns a larger number the more
// alike they are, up to twice whole.
func (a *Alignment) likenessTo(want *profile, line lines.Got) int {
	// The text that wildcards stand for may be long, so it counts only up to a point.
	count := len(line.Text) + len(lineEdge)
	if want.hasWildcards {
		count = min(count, 2*len(want.exact))
	}
	dice := func(common int) int { return int(2 * whole * int64(common) / int64(max(count+len(want.exact), 1))) }
	if dice(min(count, len(want.exact))) < threshold {
		return 0 // the sizes alone rule it out
	}

	if a.profiles[line.Index] == nil {
		a.profiles[line.Index] = newProfile([]string{line.Text})
	}
	got := a.profiles[line.Index]
	if rough := dice(common(want.anyDigits, got.anyDigits)); rough >= threshold {
		return rough + dice(common(want.exact, got.exact))
	}
	return 0
}

func (a *Alignment) likeness(w, g int) int {
	return a.likenessTo(newProfile(a.Want[w].LiteralRuns()), a.Got[g])
}

// common returns the size of the intersection of two sorted multisets.
func common(a, b []uint32) (n int) {
	j := 0
	for _, trigram := range a {
		for j < len(b) && b[j] < trigram {
			j++
		}
		if j < len(b) && b[j] == trigram {
			n++
			j++
		}
	}
	return n
}
