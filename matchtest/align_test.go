package matchtest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
	"github.com/tclstring/tclstring/matchtest/internal/align"
	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// countChanges checks that the steps of an alignment are a path through both texts, and
// returns how many lines they remove and add.
func countChanges(t *testing.T, a *align.Alignment) (removals, additions int) {
	var at align.Step
	for _, s := range a.Steps {
		isEllipsis := s.Want < len(a.Want) && a.Want[s.Want].IsEllipsis
		isSound := s.Want == at.Want && s.Got == at.Got
		switch s.Kind {
		case align.Fitted:
			isSound = isSound && a.Want[s.Want].Fits(a.Got[s.Got].Text)
		case align.Skipped, align.EllipsisEnd:
			isSound = isSound && isEllipsis
		case align.Removed:
			isSound = isSound && !isEllipsis
			removals++
		case align.Added:
			additions++
		}
		if !isSound {
			t.Fatalf("after %+v comes %+v", at, s)
		}

		if s.Kind != align.Added && s.Kind != align.Skipped {
			at.Want++
		}
		if s.Kind != align.Removed && s.Kind != align.EllipsisEnd {
			at.Got++
		}
	}

	if at.Want != len(a.Want) || at.Got != len(a.Got) {
		t.Fatalf("the steps end at %+v", at)
	}
	return removals, additions
}

func alignmentOf(want, got string) *align.Alignment {
	return align.New(lines.Patterns.Texts(want, got))
}

// randomLines returns lines of a few kinds, so that none is unique.
func randomLines(r *rand.Rand, count int, kinds ...string) string {
	var b strings.Builder
	for range count {
		b.WriteString(kinds[r.IntN(len(kinds))] + "\n")
	}
	return b.String()
}

func TestTheReportIsMinimalWithinItsBounds(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(5, 5))
	lengthen := strings.NewReplacer("x", strings.Repeat("x", 98)).Replace
	for _, wild := range []string{"a*", "..."} {
		want := randomLines(r, 1000, "ax", "bx", "cx", wild)
		got := randomLines(r, 1000, "ax", "bx", "dx")
		removals, _ := countChanges(t, align.New(lines.Patterns.Texts(lengthen(want), lengthen(got))))
		if fewest := slowFewest(want, got, 0); removals != fewest {
			t.Errorf("with %q, %d lines of want are marked, want %d", wild, removals, fewest)
		}
	}
}

func TestHugeTextsStayWithinBounds(t *testing.T) {
	if testing.Short() {
		t.Skip("this takes a while")
	}
	const lines = 40_000
	const mostBytesALine = 5000 // allocated, mostly in passing

	steps, times := numbered("step %d took *", 0, lines), numbered("step %d took 5", 0, lines)
	failures := strings.ReplaceAll(times, "77 took 5", "77 failed")
	blocks := strings.ReplaceAll(steps, "0 took *", "0 took *\n...")
	fewKinds := randomLines(rand.New(rand.NewPCG(6, 5)), lines/2, "a", "b", "c")
	for name, c := range map[string]struct {
		want, got string
		most      int // changes
	}{
		"unrelated":                   {steps, numbered("other %d", 0, lines), 2 * lines},
		"one large addition":          {steps, numbered("other %d", 0, lines/2) + times + "end", lines/2 + 1},
		"many changes":                {steps, failures, 2 * lines / 100},
		"many changes, align.Skipped": {blocks, failures, 2 * lines / 100},
		"ellipses":                    {strings.Repeat("...\nstep * took 5\nx\n", 300), times, 600},
		"one of many blocks": {
			strings.Repeat("...\na\nb\nc\n", lines/4),
			strings.Repeat("a\na\nb\nc\n", lines/8) + "a\na\nx\nc\n" + strings.Repeat("a\na\nb\nc\n", lines/8-1), 2,
		},
		"few kinds":            {strings.Repeat("a\nb\n*\n", lines/3), strings.Repeat("a\na\nb\nc\nb\n", lines/5), lines},
		"few kinds, few edits": {"a\n" + fewKinds + "b\nb\n" + fewKinds, "c\n" + fewKinds + fewKinds + "a\n", 5},
		"repetition":           {"...\n" + strings.Repeat("a\n", lines/2) + "b\n...", strings.Repeat("a\n", lines), 1},
	} {
		var a *align.Alignment
		var report string
		took := heap.Allocated(func() {
			a = alignmentOf(c.want, c.got)
			report = reportOn(a)
		})

		if took > mostBytesALine*lines || a.Fit() || len(report) > 10_000 {
			t.Errorf("%s: a report of %d bytes takes %d", name, len(report), took)
		}
		if removals, additions := countChanges(t, a); removals+additions > c.most {
			t.Errorf("%s: %d lines are marked", name, removals+additions)
		}
	}
}

// BenchmarkOneChange times Diff on 100,000 lines. A row with a change should take less than
// a second.
func BenchmarkOneChange(b *testing.B) {
	const lines = 100_000
	times := numbered("step %d took 5ms", 0, lines)
	changed := strings.Replace(times, "step 50004 took 5ms", "step 50004 failed", 1)

	everyTenth := func(format string) string {
		var want strings.Builder
		for i := 0; i < lines; i += 10 {
			want.WriteString("...\n" + numbered(format, i+1, i+10))
		}
		return want.String()
	}
	for _, c := range []struct{ name, want string }{
		{"literals", times},
		{"wildcards", numbered("step %d took *", 0, lines)},
		{"literals-ellipses", everyTenth("step %d took 5ms")},
		{"wildcards-ellipses", everyTenth("step %d took *")},
		{"one-line", "...\nstep 50004 took 5ms\n..."},
	} {
		for _, got := range []string{times, changed} {
			b.Run(fmt.Sprintf("%s/changed=%v", c.name, got == changed), func(b *testing.B) {
				for range b.N {
					if (Diff(c.want, got) == "") != (got == times) {
						b.Fatal("the verdict is wrong")
					}
				}
			})
		}
	}
}
