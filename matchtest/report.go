package matchtest

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tclstring/tclstring"
)

// The bounds of a report, in lines.
const (
	context     = 3   // around a change
	mostInARow  = 20  // of one side of a change
	mostLines   = 120 // after which no further change is begun
	hintHorizon = 500 // around a removed line, in which hint looks for a line that it nearly fits
)

// A report is a unified diff in the making.
type report struct {
	*alignment
	lines []string
}

func (a *alignment) report() string {
	r := report{a, []string{"--- want", "+++ got"}}

	at := r.nextChange(0)
	for at < len(r.steps) && len(r.lines) < mostLines {
		at = r.nextChange(r.hunk(at))
	}
	if left := r.changes(at); left > 0 {
		r.note("%d more changed lines are left out", left)
	}
	return strings.Join(r.lines, "\n") + "\n"
}

func (r *report) note(format string, n int) { r.lines = append(r.lines, `\ `+fmt.Sprintf(format, n)) }

// nextChange returns the first step from i on that is a change, or the number of steps.
func (r *report) nextChange(i int) int {
	for i < len(r.steps) && !r.steps[i].isChange() {
		i++
	}
	return i
}

func (r *report) changes(from int) (n int) {
	for _, s := range r.steps[from:] {
		if s.isChange() {
			n++
		}
	}
	return n
}

// hunk writes the change at a step and those close after it, and returns their end.
func (r *report) hunk(first int) (end int) {
	header := len(r.lines)
	r.lines = append(r.lines, "")
	start := max(first-context, 0)
	r.context(start, first)

	end = r.change(first)
	next := r.nextChange(end)
	for next < len(r.steps) && next-end <= 2*context && len(r.lines) < mostLines {
		r.context(end, next)
		end = r.change(next)
		next = r.nextChange(end)
	}

	stop := min(end+context, next)
	r.context(end, stop)
	from, to := r.steps[start], step{want: len(r.want), got: len(r.got)}
	if stop < len(r.steps) {
		to = r.steps[stop]
	}
	r.lines[header] = "@@ -" + lineRange(from.want, to.want) + " +" + lineRange(from.got, to.got) + " @@"
	return end
}

// lineRange returns some lines as a unified diff names them.
func lineRange(from, to int) string {
	if from == to {
		return fmt.Sprint(from, ",0")
	}
	return fmt.Sprint(from+1, ",", to-from)
}

// context writes some steps that are not changes, with the lines as got has them.
func (r *report) context(from, to int) {
	for _, s := range r.steps[from:to] {
		if s.kind == ellipsisEnd {
			r.lines = append(r.lines, " "+r.want[s.want].text)
		} else {
			r.lines = append(r.lines, " "+excerpt(r.got[s.got].text, 0))
		}
	}
}

// change writes the changes in a row from a step on, and returns their end.
func (r *report) change(first int) (end int) {
	var removals, additions []int // steps
	for end = first; end < len(r.steps) && r.steps[end].isChange(); end++ {
		if r.steps[end].kind == removed {
			removals = append(removals, end)
		} else {
			additions = append(additions, end)
		}
	}

	// A long line is shown where it differs from the line that it is linked to, or else
	// from the line at the same place on the other side.
	r.side("-", len(removals), func(i int) string {
		w := r.steps[removals[i]].want
		g := r.target[w]
		if g == none && i < len(additions) {
			g = r.steps[additions[i]].got
		}
		at, _ := r.difference(w, g)
		return excerpt(r.want[w].text, at)
	})
	r.side("+", len(additions), func(i int) string {
		g := r.steps[additions[i]].got
		w := r.source[g]
		if w == none && i < len(removals) {
			w = r.steps[removals[i]].want
		}
		_, at := r.difference(w, g)
		return excerpt(r.got[g].text, at)
	})

	for _, i := range removals[:min(len(removals), mostInARow)] {
		r.hint(i)
	}
	return end
}

// side writes the removed or the added lines of a change.
func (r *report) side(mark string, count int, line func(i int) string) {
	for i := range min(count, mostInARow) {
		r.lines = append(r.lines, mark+cmp.Or(line(i), `""`))
	}
	if count > mostInARow {
		r.note("%d more changed lines are left out", count-mostInARow)
	}
}

// difference returns the offsets at which two lines stop fitting, or zeros if either is none.
func (r *report) difference(w, g int) (inWant, inGot int) {
	if w == none || g == none {
		return 0, 0
	}
	return r.want[w].misfit(r.got[g].text)
}

// quotings are the ways to mend a line whose author meant a character, and not its syntax.
var quotings = []struct {
	what  string
	pairs []string
}{
	{"[", []string{"[", `\[`}},
	{`\`, []string{`\`, `\\`}},
	{`[ and \`, []string{"[", `\[`, `\`, `\\`}},
}

// hint says so if the pattern that a step removes would fit with some quoting.
func (r *report) hint(removal int) {
	line := &r.want[r.steps[removal].want]
	mark := line.text[len(line.pattern):]
	near := r.steps[max(removal-hintHorizon, 0):min(removal+hintHorizon, len(r.steps))]

	for _, q := range quotings {
		mended := strings.NewReplacer(q.pairs...).Replace(line.pattern)
		if mended == line.pattern {
			continue
		}

		for _, s := range near {
			isFree := s.kind == added || s.kind == skipped
			if isFree && tclstring.Match(mended, r.got[s.got].text) && !line.fits(r.got[s.got].text) {
				hint := fmt.Sprintf(`\ line %d of want would fit with its %s quoted: `, line.index+1, q.what)
				r.lines = append(r.lines, hint+excerpt(mended+mark, 0))
				return
			}
		}
	}
}
