package matchtest

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/testing/oracle"
	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

const byteOrderMark = lines.ByteOrderMark

func split(s string) []string {
	return strings.Split(strings.TrimSuffix(strings.ReplaceAll(s, "\r\n", "\n"), "\n"), "\n")
}

// slowFewest returns the fewest changes that make got fit, from the whole table. Removing
// a line of want costs 1, and adding a line of got costs addCost.
func slowFewest(want, got string, addCost int) int {
	w, g := split(strings.TrimPrefix(want, byteOrderMark)), split(got)
	const far = 1 << 30
	cost := make([][]int, len(w)+2) // of w[i:] and g[j:]
	for i := len(cost) - 1; i >= 0; i-- {
		cost[i] = make([]int, len(g)+2)
		for j := len(g) + 1; j >= 0; j-- {
			switch {
			case i > len(w) || j > len(g):
				cost[i][j] = far
			case i == len(w) && j == len(g):
			case i < len(w) && w[i] == "...":
				cost[i][j] = min(cost[i+1][j], cost[i][j+1])
			default:
				cost[i][j] = min(1+cost[i+1][j], addCost+cost[i][j+1])
				if i < len(w) && j < len(g) && (w[i] == g[j] || oracle.SlowMatch(w[i], g[j], nil)) {
					cost[i][j] = min(cost[i][j], cost[i+1][j+1])
				}
			}
		}
	}
	return cost[0][0]
}

func bothAreMarked(want, got string) bool {
	return strings.HasPrefix(want, byteOrderMark) && strings.HasPrefix(got, byteOrderMark)
}

func slowFit(want, got string) bool {
	return slowFewest(want, got, 1) == 0 ||
		bothAreMarked(want, got) && slowFewest(want, got[len(byteOrderMark):], 1) == 0
}

// checkLaws holds the verdict, the alignment and the update to the slow reference.
func checkLaws(t *testing.T, want, got string) (fits bool) {
	fits = slowFit(want, got)
	report := Diff(want, got)
	if (report == "") != fits || cmp.Equal(want, got, Patterns()) != fits {
		t.Fatalf("%q and %q: fit is %v, but the report is %q", want, got, fits, report)
	}

	removals, additions := countChanges(t, alignmentOf(want, got))
	if fewest := slowFewest(want, got, 0); removals != fewest && !bothAreMarked(want, got) {
		t.Fatalf("%q and %q: %d lines of want are marked, want %d", want, got, removals, fewest)
	}
	if (removals+additions == 0) != fits {
		t.Fatalf("%q and %q: fit is %v, but %d lines are marked", want, got, fits, removals+additions)
	}

	updated := Update(want, got)
	if !slowFit(updated, got) || fits && updated != want || Update(updated, got) != updated {
		t.Fatalf("%q is updated for %q to %q", want, got, updated)
	}
	if countWildcards(updated) > countWildcards(want) {
		t.Fatalf("%q is updated for %q to %q, which has more wildcards", want, got, updated)
	}
	return fits
}

func countWildcards(want string) (n int) {
	for _, line := range lines.Patterns.Texts(want, "").Want {
		n += line.Wildcards()
	}
	return n
}

func TestAgainstASlowReference(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(1, 1))
	fragments := []string{"a", "b", "*", "?", "...", `\...`, "[a]", `\`, "", "\r", "\ufeff", "\xff", " ", "a*"}
	text := func(kinds, most int) string {
		var b strings.Builder
		for range r.IntN(most + 1) {
			for range 1 + r.IntN(8)/7 {
				b.WriteString(fragments[r.IntN(kinds)])
			}
			b.WriteString([]string{"\n", "\n", "\n", "\r\n", ""}[r.IntN(5)])
		}
		return b.String()
	}

	const rounds = 12_000
	fits := 0
	for i := range rounds {
		kinds, most := 2+r.IntN(len(fragments)-1), []int{2, 4, 8, 25}[i%4]
		if checkLaws(t, text(max(kinds, 5*(i%2)), most), text(kinds, most)) {
			fits++
		}
	}
	if fits < rounds/20 {
		t.Errorf("only %d fit: the generator is lopsided", fits)
	}
}

func FuzzDiff(f *testing.F) {
	f.Add("a*\n...\n[x]\r\n\\...", "ab\n...\n[x]\r\r\n\ufeff")
	f.Fuzz(func(t *testing.T, want, got string) {
		if len(want)*len(got) > 1<<16 {
			t.Skip("too slow for the reference")
		}
		checkLaws(t, want, got)
	})
}
