package matchtest

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The bounds of a report, in lines.
const (
	context     = 3   // around a change
	mostInARow  = 20  // of one side of a change
	mostLines   = 120 // after which no further change is begun
	hintHorizon = 500 // around a line, in which one is sought that it nearly fits
)

// The bounds of a line, in bytes.
const (
	mostBytes   = 400
	bytesBefore = 100 // the place where a long one differs
)

// A report is a unified diff in the making.
type report struct {
	*texts
	steps []step
	lines []string
}

func (t *texts) report(steps []step) string {
	r := report{t, steps, []string{"--- want", "+++ got"}}

	at := r.nextChange(0)
	for at < len(steps) && len(r.lines) < mostLines {
		at = r.nextChange(r.hunk(at))
	}
	if left := r.changes(at); left > 0 {
		r.note("%d more changed lines are left out", left)
	}
	return strings.Join(r.lines, "\n") + "\n"
}

func (r *report) note(format string, n int) { r.lines = append(r.lines, `\ `+fmt.Sprintf(format, n)) }

// nextChange returns the first step from i on that is one, or the number of steps.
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

// context writes some steps that are no changes, as got has them.
func (r *report) context(from, to int) {
	for _, s := range r.steps[from:to] {
		line := ellipsis
		if s.kind != ellipsisEnd {
			line = show(r.got[s.got], "")
		}
		r.lines = append(r.lines, " "+line)
	}
}

// change writes the changes in a row from a step on, and returns their end.
func (r *report) change(first int) (end int) {
	var removals []int // steps
	var wanted, gotten []string
	for end = first; end < len(r.steps) && r.steps[end].isChange(); end++ {
		if s := r.steps[end]; s.kind == removed {
			removals = append(removals, end)
			wanted = append(wanted, r.want[s.want].text)
		} else {
			gotten = append(gotten, r.got[s.got])
		}
	}

	r.side("-", wanted, gotten)
	r.side("+", gotten, wanted)
	for _, i := range removals[:min(len(removals), mostInARow)] {
		r.hint(i)
	}
	return end
}

// side writes one side of a change, given the other.
func (r *report) side(mark string, lines, others []string) {
	for i, line := range lines[:min(len(lines), mostInARow)] {
		other := ""
		if i < len(others) {
			other = others[i]
		}
		shown := cmp.Or(show(line, other), `""`)
		r.lines = append(r.lines, mark+shown)
	}
	if len(lines) > mostInARow {
		r.note("%d more changed lines are left out", len(lines)-mostInARow)
	}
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

// hint says so if the line that a step removes would fit with some quoting.
func (r *report) hint(removal int) {
	number := r.steps[removal].want
	line := r.want[number].text
	near := r.steps[max(removal-hintHorizon, 0):min(removal+hintHorizon, len(r.steps))]

	for _, q := range quotings {
		mended := wantLine{strings.NewReplacer(q.pairs...).Replace(line), true}
		if mended.text == line {
			continue
		}
		for _, s := range near {
			isFree := s.kind == added || s.kind == absorbed
			if isFree && mended.fits(r.got[s.got]) && !r.want[number].fits(r.got[s.got]) {
				hint := fmt.Sprintf(`\ line %d of want would fit with its %s quoted: `, number+1, q.what)
				r.lines = append(r.lines, hint+show(mended.text, ""))
				return
			}
		}
	}
}

// show returns a line as a report has it. Of a long one it keeps the part where it
// leaves another.
func show(line, other string) string {
	if len(line) <= mostBytes {
		return visible(line)
	}

	same := 0
	for same < min(len(line), len(other)) && line[same] == other[same] {
		same++
	}
	from := characterStart(line, max(same-bytesBefore, 0))
	to := characterStart(line, min(from+mostBytes, len(line)))

	shown := visible(line[from:to])
	if from > 0 {
		shown = fmt.Sprintf("(%d bytes left out) %s", from, shown)
	}
	if to < len(line) {
		shown += fmt.Sprintf(" (%d bytes left out)", len(line)-to)
	}
	return shown
}

// characterStart backs an offset up over the last bytes of a character.
func characterStart(s string, i int) int {
	for back := 1; back < utf8.UTFMax && 0 < i && i < len(s) && !utf8.RuneStart(s[i]); back++ {
		i--
	}
	return i
}

// visible returns s itself if all of it can be seen, and otherwise as a Go string.
func visible(s string) string {
	unprintable := func(r rune) bool { return !strconv.IsPrint(r) }
	switch {
	case strings.ContainsFunc(s, hidesInPrint):
		return strconv.QuoteToASCII(s)
	case !utf8.ValidString(s), strings.ContainsFunc(s, unprintable), strings.HasSuffix(s, " "), looksQuoted(s):
		return strconv.Quote(s)
	}
	return s
}

// hidesInPrint reports whether a printable character leaves no mark of its own: a
// filler, a selector, or an accent that looks the same composed with its letter.
func hidesInPrint(r rune) bool {
	const firstAccent, lastAccent = '\u0300', '\u036f'
	return firstAccent <= r && r <= lastAccent ||
		unicode.In(r, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// looksQuoted reports whether s could be taken for another line in quotes.
func looksQuoted(s string) bool {
	_, err := strconv.Unquote(s)
	return err == nil && s[0] == '"'
}
