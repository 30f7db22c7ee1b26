package matchtest

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/oracle"
)

// slowChanges returns the fewest lines to change, from the whole table.
func slowChanges(want, got string) int {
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
				cost[i][j] = 1 + min(cost[i+1][j], cost[i][j+1])
				if i < len(w) && j < len(g) && (w[i] == g[j] || oracle.SlowMatch(w[i], g[j], nil)) {
					cost[i][j] = min(cost[i][j], cost[i+1][j+1])
				}
			}
		}
	}
	return cost[0][0]
}

// changes returns the number that align marks, once its steps are seen to be a path.
func changes(t *testing.T, want, got string) int {
	texts := newTexts(want, got)
	return changesIn(t, fmt.Sprintf("%.99q and %.99q", want, got), texts, texts.align())
}

// changesIn is changes, given the steps.
func changesIn(t *testing.T, name string, texts *texts, steps []step) int {
	var at step
	for _, s := range steps {
		isFree := s.want < len(texts.want) && texts.want[s.want].isEllipsis()
		if s.want != at.want || s.got != at.got || s.kind == fitted && !texts.fitAt(s.want, s.got) ||
			isFree != (s.kind == absorbed || s.kind == ellipsisEnd) {
			t.Fatalf("%s: after %+v comes %+v", name, at, s)
		}
		if s.kind != added && s.kind != absorbed {
			at.want++
		}
		if s.kind != removed && s.kind != ellipsisEnd {
			at.got++
		}
	}
	if at.want != len(texts.want) || at.got != len(texts.got) {
		t.Fatalf("%s: the steps end at %+v", name, at)
	}
	return (&report{steps: steps}).changes(0)
}

func checkLaws(t *testing.T, want, got string) (fits bool) {
	fewest := slowChanges(want, got)
	report := Diff(want, got)
	if (report == "") != (fewest == 0) || cmp.Equal(want, got, Patterns()) != (fewest == 0 || want == got) {
		t.Fatalf("%q and %q differ in %d lines, but the report is %q", want, got, fewest, report)
	}
	if n := changes(t, want, got); n != fewest {
		t.Fatalf("%q and %q: %d lines are marked, want %d", want, got, n, fewest)
	}

	updated := Update(want, got)
	if slowChanges(updated, got) != 0 || fewest == 0 && updated != want {
		t.Fatalf("%q is updated for %q to %q", want, got, updated)
	}
	return fewest == 0
}

func TestAgainstASlowReference(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "b", "*", "?", "...", `\...`, "[a]", `\`, "", "\r", "\ufeff", "\xff", " ", "a*"}
	text := func(kinds, most int) string {
		var b strings.Builder
		for range r.IntN(most + 1) {
			for range 1 + r.IntN(8)/7 {
				b.WriteString(pieces[r.IntN(kinds)])
			}
			b.WriteString([]string{"\n", "\n", "\n", "\r\n", ""}[r.IntN(5)])
		}
		return b.String()
	}

	const rounds = 30_000
	fits := 0
	for i := range rounds {
		kinds, most := 2+r.IntN(len(pieces)-1), []int{2, 4, 8, 25}[i%4]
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

func numbered(format string, from, to int) string {
	var b strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&b, format+"\n", i)
	}
	return b.String()
}

func TestTheReportIsMinimalWithinItsBounds(t *testing.T) {
	var got strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&got, []string{"step %d took 5ms\n", "step %d failed\n"}[i%133/132], i)
	}
	if n := changes(t, numbered("step %d took *", 0, 100_000), got.String()); n != 2*(100_000/133) || n < 1500 {
		t.Errorf("%d lines are marked", n)
	}

	want := strings.Repeat("...\n"+numbered("w%d", 0, 9), 100) + "end"
	if n := changes(t, want, numbered("w%d", 5, 1000)); n != slowChanges(want, numbered("w%d", 5, 1000)) {
		t.Errorf("with ellipses, %d lines are marked", n)
	}
}

func TestHugeTextsStayWithinBounds(t *testing.T) {
	if testing.Short() {
		t.Skip("this takes a while")
	}
	want := numbered("step %d took *", 0, 100_000)
	for name, c := range map[string]struct {
		want, got string
		most      int // changes
	}{
		"unrelated":          {want, numbered("other %d", 0, 100_000), 200_000},
		"one large addition": {want, numbered("other %d", 0, 50_000) + numbered("step %d took 5", 0, 100_000), 50_000},
		"ellipses":           {strings.Repeat("...\nstep * took 5\nx\n", 300), numbered("step %d took 5", 0, 100_000), 600},
		"few kinds":          {strings.Repeat("a\nb\n*\n", 33_000), strings.Repeat("a\na\nb\nc\nb\n", 20_000), 100_000},
		"repetition":         {"...\n" + strings.Repeat("a\n", 50_000) + "b\n...", strings.Repeat("a\n", 100_000), 50_001},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		texts := newTexts(c.want, c.got)
		steps := texts.align()
		report := texts.report(steps)
		runtime.ReadMemStats(&after)

		if took := after.TotalAlloc - before.TotalAlloc; took > 200e6 || texts.fit() || len(report) > 10_000 {
			t.Errorf("%s: a report of %d bytes takes %d", name, len(report), took)
		}
		if n := changesIn(t, name, texts, steps); n > c.most {
			t.Errorf("%s: %d lines are marked", name, n)
		}
	}
}

func TestUpdateKeepsWhatServes(t *testing.T) {
	for _, c := range [][3]string{
		{"took *\n...\nold\nend ?\n", "took 5\nx\nnew\nend 1\n", "took *\n...\nend ?\n"},
		{"took *\nold\n", "took 5\n[new] *\n...\n", "took *\n\\[new\\] \\*\n\\...\n"},
		{"\ufeffa*\r\nb\r\n", "ax\nc", "\ufeffa*\r\nc\r\n"},
		{"a", "b", "b"},
	} {
		if got := Update(c[0], c[1]); got != c[2] {
			t.Errorf("Update(%q, %q) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestPatterns(t *testing.T) {
	type ID string
	type record struct {
		ID    ID
		Log   []string
		Notes map[string]*string
	}
	text := func(s string) *string { return &s }
	want := record{ID: "job-*", Log: []string{"a?", "*", "[x]"}, Notes: map[string]*string{"k": text("1\n...")}}
	got := record{ID: "job-7", Log: []string{"ab", "", "[x]"}, Notes: map[string]*string{"k": text("1\n2\n3")}}
	if diff := cmp.Diff(want, got, Patterns()); diff != "" {
		t.Error(diff)
	}
	if cmp.Equal(got, want, Patterns()) {
		t.Error("a star in got is a wildcard")
	}

	for name, pair := range map[string][2]record{
		"an extra element": {{Log: []string{"*"}}, {Log: []string{"a", "b"}}},
		"a missing one":    {{Log: []string{"*", "*"}}, {Log: []string{"a"}}},
		"a key":            {{Notes: map[string]*string{"*": nil}}, {Notes: map[string]*string{"k": nil}}},
		"a line end":       {{ID: "*"}, {ID: "a\nb"}},
	} {
		if cmp.Equal(pair[0], pair[1], Patterns()) || cmp.Diff(pair[0], pair[1], Patterns()) == "" {
			t.Errorf("%s goes unnoticed", name)
		}
	}
}
