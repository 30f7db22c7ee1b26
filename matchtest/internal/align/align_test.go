package align

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// alignmentOf aligns two texts that have a bar for each line end.
func alignmentOf(want, got string) *Alignment {
	unfold := strings.NewReplacer("|", "\n").Replace
	return New(lines.Patterns.Texts(unfold(want), unfold(got)))
}

// stepsOf has a sign for each step. An added line that comes from a line of want has that one's index.
func stepsOf(a *Alignment) (signs string) {
	for _, s := range a.Steps {
		if s.Kind == Added && a.Source[s.Got] != None {
			signs += fmt.Sprint(a.Source[s.Got])
		} else {
			signs += map[Kind]string{Fitted: "=", Skipped: "~", EllipsisEnd: ".", Removed: "-", Added: "+"}[s.Kind]
		}
	}
	return signs
}

// doubtsOf has the index of each doubted line, the first word of its relation, and the lines of got.
func doubtsOf(a *Alignment) string {
	var doubts []string
	for _, w := range slices.Sorted(maps.Keys(a.Doubts)) {
		d := a.Doubts[w]
		doubts = append(doubts, fmt.Sprint(w, " ", strings.Fields(d.Relation)[0], " ", d.Got))
	}
	return strings.Join(doubts, ", ")
}

func TestAlignments(t *testing.T) {
	for name, c := range map[string]struct{ want, got, steps, doubts string }{
		"a new line":                   {"a|b", "a|x|b", "=+=", ""},
		"a line that has gone":         {"a|x|b", "a|b", "=-=", ""},
		"an edit":                      {"a|took 3 seconds|b", "a|took 4 seconds|b", "=-1=", ""},
		"another line":                 {"a|old|b", "a|new|b", "=-+=", ""},
		"the likelier of two edits":    {"shard 12 passed in 5s", "shard 34 passed in 6s|shard 12 passed in 6s", "+-0", ""},
		"a move":                       {"in *s|a|b", "a|b|in 5s", "-==0", ""},
		"a bare star does not move":    {"*|a|b", "a|b|x", "-==+", ""},
		"an edit beats a move":         {"ok *|a|b|ok 3 files", "a|b|ok 4 files", "-==-3", ""},
		"the stricter line is kept":    {"*|took *s", "took 5s", "-=", ""},
		"a move to the end of a skip":  {"in *s|a|...|b", "a|x|in 5s|b", "-=~.0=", ""},
		"a change far from the skip":   {"a|old|b|...", "a|new|b|x", "=-+=~.", ""},
		"a star leaves room":           {"a|old|*|...", "a|new|x|y", "=-+=~.", ""},
		"alike, in a place of the end": {"...|12 passed", "12 passed!|13 passed", "~.-1", ""},
		"alike, in a place after one":  {"a|12 passed|...", "a|13 passed|12 passed!", "=-1~.", ""},
		"alike, after a repeated line": {"a|x|12 passed|...", "a|x|13 passed|x|12 passed!", "==-2~~.", ""},

		"not alike, in a fixed place": {"a|ok|...", "a|FAIL|x", "=-1~.", "1 may []"},
		"alike, but somewhere else":   {"a|12 passed|...", "a|x|13 passed", "=+-1.", "1 may [2]"},
		"alike, in no fixed place":    {"...|12 passed|...", "x|13 passed|y", "~.-1~.", "1 may [1]"},
		"a rare word":                 {"...|job 17 ok|...", "job 1 ok|job 2 ok|we lost 17|job 3 ok", "~~.-1~.", "1 may []"},
		"only between the anchors":    {"...|12 passed|...|b|...", "x|b|13 passed", "~.-.=~.", "1 may []"},
		"gone, with nothing skipped":  {"a|...|old|z", "a|z", "=.-=", "2 may []"},
		"out of order":                {"...|a|...|bb|...", "bb|x|a|y", ".-.=~~~.", "1 fits [2]"},
		"two for one place":           {"a|12 passed|...|13 passed|z", "a|14 passed|z", "=-1.-=", "3 may [1]"},
		"kept by adding lines":        {"a||...|z", "a|x||y||z", "=+=~~.=", "1 such [1]"},
		"a firm line is worth adding": {"a|b|...|z", "a|x|b|y|z", "=+=~.=", ""},
	} {
		if a := alignmentOf(c.want, c.got); stepsOf(a) != c.steps || doubtsOf(a) != c.doubts {
			t.Errorf("%s: the steps are %q and the doubts %q, want %q and %q", name, stepsOf(a), doubtsOf(a), c.steps, c.doubts)
		}
	}
}

func TestDoubtRemovals(t *testing.T) {
	a := alignmentOf("in *s|a|old|b", "a|b|in 5s")
	if a.DoubtRemovals(); doubtsOf(a) != "0 fits [2], 2 may []" {
		t.Errorf("the doubts are %q", doubtsOf(a))
	}
}

func TestWhichLinesAreAlike(t *testing.T) {
	for _, c := range []struct {
		want, got string
		isAlike   bool
	}{
		{"12 passed", "97 passed", true},
		{"1234", "5678", true}, // digits are taken as equal
		{"shard 2: passed", "shard 2: FAILED", true},
		{"took *s", "took " + strings.Repeat("9", 500) + "s", true}, // the text of a star hardly counts
		{"took 5s", "took 5s" + strings.Repeat("!", 500), false},
		{"12 passed", "panic: boom", false},
		{"ok", "FAIL", false},
	} {
		if got := alignmentOf(c.want, c.got).likeness(0, 0); (got > 0) != c.isAlike {
			t.Errorf("%q and %.20q have the likeness %d", c.want, c.got, got)
		}
	}
}

func TestLongestChain(t *testing.T) {
	var pairs []pair
	for w, g := range []int{5, 1, 9, 2, 0, 3, 8, 4} {
		pairs = append(pairs, pair{w, g})
	}
	if got, want := longestChain(pairs), []pair{{1, 1}, {3, 2}, {5, 3}, {7, 4}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
