package matchtest

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/matchtest/internal/align"
	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file writes reports. They show all of a line visibly, or of a long line the part that
// matters.

// The bounds of a report, in lines.
const (
	context     = 3   // around a change
	mostInARow  = 20  // of one side of a change
	mostLines   = 120 // after which no further change is begun
	mostGuesses = 5   // of the lines that one line may have become
	hintHorizon = 500 // around a removed line, in which hint looks for a line that it nearly fits
)

// A report is a unified diff in the making.
type report struct {
	*align.Alignment
	lines []string
}

func reportOn(a *align.Alignment) string {
	r := report{a, []string{"--- want", "+++ got"}}

	at := r.nextChange(0)
	for at < len(r.Steps) && len(r.lines) < mostLines {
		at = r.nextChange(r.hunk(at))
	}

	left := 0
	for ; at < len(r.Steps); at = r.nextChange(at + 1) {
		left++
	}
	r.noteLeftOut(left)
	return strings.Join(r.lines, "\n") + "\n"
}

func (r *report) noteLeftOut(lines int) {
	if lines > 0 {
		r.lines = append(r.lines, fmt.Sprintf(`\ %d more changed lines are left out`, lines))
	}
}

// nextChange returns the first step from i on that is a change, or the number of steps.
func (r *report) nextChange(i int) int {
	for i < len(r.Steps) && !r.Steps[i].IsChange() {
		i++
	}
	return i
}

// hunk writes the change at a step and those close after it, and returns their end.
func (r *report) hunk(first int) (end int) {
	header := len(r.lines)
	r.lines = append(r.lines, "")
	start := max(first-context, 0)
	r.context(start, first)

	end = r.change(first)
	next := r.nextChange(end)
	for next < len(r.Steps) && next-end <= 2*context && len(r.lines) < mostLines {
		r.context(end, next)
		end = r.change(next)
		next = r.nextChange(end)
	}

	stop := min(end+context, next)
	r.context(end, stop)
	from, to := r.Steps[start], align.Step{Want: len(r.Want), Got: len(r.Got)}
	if stop < len(r.Steps) {
		to = r.Steps[stop]
	}
	r.lines[header] = "@@ -" + lineRange(from.Want, to.Want) + " +" + lineRange(from.Got, to.Got) + " @@"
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
	for _, s := range r.Steps[from:to] {
		if s.Kind == align.EllipsisEnd {
			r.lines = append(r.lines, " "+r.Want[s.Want].Text)
		} else {
			r.lines = append(r.lines, " "+excerpt(r.Got[s.Got].Text, 0, false))
		}
	}
}

// change writes the changes in a row from a step on, and returns their end.
func (r *report) change(first int) (end int) {
	var removed, added []int // lines
	for end = first; end < len(r.Steps) && r.Steps[end].IsChange(); end++ {
		if s := r.Steps[end]; s.Kind == align.Removed {
			removed = append(removed, s.Want)
		} else {
			added = append(added, s.Got)
		}
	}

	r.side("-", len(removed), func(i int) string {
		line := &r.Want[removed[i]]
		at, _, isSpace := r.difference(line.Index, counterpart(r.Target[line.Index], added, i))
		return excerpt(line.Text, at, isSpace || isBlank(line.Text) || line.HasVoidMark)
	})
	r.side("+", len(added), func(i int) string {
		_, at, isSpace := r.difference(counterpart(r.Source[added[i]], removed, i), added[i])
		return excerpt(r.Got[added[i]].Text, at, isSpace || isBlank(r.Got[added[i]].Text))
	})

	for _, w := range removed[:min(len(removed), mostInARow)] {
		r.hint(&r.Want[w], first)
		if d := r.Doubts[w]; len(d.Got) > 1 || len(d.Got) == 1 && d.Got[0] != r.Target[w] {
			r.lines = append(r.lines, `\ `+describeDoubt(r.Alignment, w, "\n\\   "))
		}
	}
	return end
}

// counterpart returns the line that a changed one is linked to, or else the line at the same place
// on the other side. A long line is shown where it differs from that.
func counterpart(linked int, otherSide []int, i int) int {
	if linked == align.None && i < len(otherSide) {
		return otherSide[i]
	}
	return linked
}

// side writes the removed or the added lines of a change. Of many it leaves out the middle, since
// the verdict of a log stands at its end.
func (r *report) side(mark string, count int, line func(i int) string) {
	for i := 0; i < count; i++ {
		if i == mostInARow/2 && count > mostInARow {
			r.noteLeftOut(count - mostInARow)
			i += count - mostInARow
		}
		r.lines = append(r.lines, mark+line(i))
	}
}

// difference returns the offsets at which two lines stop fitting, and whether they differ only in
// white space. Either line may be None.
func (r *report) difference(w, g int) (inWant, inGot int, isSpace bool) {
	if w == align.None || g == align.None {
		return 0, 0, false
	}

	squeeze := strings.NewReplacer(" ", "", "\t", "").Replace
	want, got := r.Want[w], r.Got[g].Text
	inWant, inGot = want.Misfit(got)
	want.Text, want.Pattern = squeeze(want.Text), squeeze(want.Pattern)
	return inWant, inGot, want.Fits(squeeze(got))
}

// hint says so if a line that is removed near a step has syntax that its author may not have meant.
func (r *report) hint(line *lines.Want, step int) {
	if line.HasVoidMark {
		r.lines = append(r.lines, fmt.Sprintf(`\ line %d of want is plain text, since white space follows its (glob)`, line.Index+1))
	} else if lacksMark(r.Alignment, line, step, hintHorizon) {
		r.lines = append(r.lines, fmt.Sprintf(`\ line %d of want would fit with a mark: `, line.Index+1)+excerpt(line.Marked().Text, 0, false))
	}

	mark := line.Text[len(line.Pattern):]
	for _, quoted := range [][]string{{"["}, {`\`}, {"[", `\`}} {
		var quoting tclstring.Mapping
		for _, char := range quoted {
			quoting = append(quoting, [2]string{char, `\` + char})
		}
		mended := tclstring.Map(quoting, line.Pattern)
		fits := func(got string) bool { return tclstring.Match(mended, got) && !line.Fits(got) }
		if mended != line.Pattern && fitsNear(r.Alignment, step, hintHorizon, fits) {
			hint := fmt.Sprintf(`\ line %d of want would fit with its %s quoted: `, line.Index+1, strings.Join(quoted, " and "))
			r.lines = append(r.lines, hint+excerpt(mended+mark, 0, false))
			return
		}
	}
}

// fitsNear reports whether some line of got fits that is added or skipped within so many steps of one.
func fitsNear(a *align.Alignment, step, horizon int, fits func(got string) bool) bool {
	return slices.ContainsFunc(a.Steps[max(step-horizon, 0):min(step+horizon, len(a.Steps))], func(s align.Step) bool {
		return (s.Kind == align.Added || s.Kind == align.Skipped) && fits(a.Got[s.Got].Text)
	})
}

// lacksMark reports whether a plain line that is removed near a step would fit if it were marked. Stars
// in a row are taken for a mask, which a mark would make accept any secret.
func lacksMark(a *align.Alignment, line *lines.Want, step, horizon int) bool {
	marked := line.Marked()
	fits := func(got string) bool { return (marked.IsEllipsis || marked.Fits(got)) && !line.Fits(got) }
	return !line.IsPattern && marked.Wildcards() > 0 && !strings.Contains(line.Text, "**") && fitsNear(a, step, horizon, fits)
}

// describeDoubt returns a line of want, and each line of got in its doubt after a separator.
func describeDoubt(a *align.Alignment, w int, separator string) string {
	d := a.Doubts[w]
	text := d.Verdict + describe(w, a.Want[w].Text)
	for _, g := range d.Got[:min(len(d.Got), mostGuesses)] {
		text += separator + d.Relation + " the output's " + describe(g, a.Got[g].Text)
	}
	return text
}

// describeEdit returns the remedy for a doubt.
func describeEdit(a *align.Alignment, d align.Doubt) string {
	e := d.Remedy
	output := "the output's " + describeRange(e.GotFrom, e.GotTo)
	if e.GotTo == e.GotFrom+1 {
		output = "the output's " + describe(e.GotFrom, a.Got[e.GotFrom].Text)
	}

	switch {
	case e.GotFrom == e.GotTo:
		return "remove " + describeRange(e.From, e.To)
	case e.From == e.To:
		return fmt.Sprintf("add, as line %d, %s", e.From+1, output)
	case d.Verdict == align.Gone && len(d.Got) > 0 && e.To > e.From+1:
		output += ", or the line that is gone with what it has become"
	}
	return "replace " + describeRange(e.From, e.To) + " with " + output
}

func describeRange(from, to int) string {
	if to == from+1 {
		return fmt.Sprint("line ", to)
	}
	return fmt.Sprintf("lines %d to %d", from+1, to)
}

const (
	mostBytes   = 400 // of a line
	bytesBefore = 100 // before the place where a long line differs
)

// describe returns a line with its number, for a message.
func describe(index int, line string) string {
	return fmt.Sprintf("line %d: %s", index+1, excerpt(line, 0, isBlank(line)))
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

// excerpt returns a line as a report has it. Of a long line it keeps the part around an offset.
func excerpt(line string, at int, showsSpace bool) string {
	if len(line) <= mostBytes {
		return visible(line, showsSpace)
	}

	from := characterStart(line, max(at-bytesBefore, 0))
	to := characterStart(line, min(from+mostBytes, len(line)))

	shown := visible(line[from:to], showsSpace)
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

// visible returns s itself if all of it can be seen, and otherwise as a Go string. Tabs and spaces
// count as seen, unless showsSpace is set.
func visible(s string, showsSpace bool) string {
	unprintable := func(r rune) bool { return !strconv.IsPrint(r) && (r != '\t' || showsSpace) }
	endsUnseen := showsSpace && (s == "" || strings.HasSuffix(s, " "))
	switch {
	case strings.ContainsFunc(s, hidesInPrint):
		return strconv.QuoteToASCII(s)
	case !utf8.ValidString(s), strings.ContainsFunc(s, unprintable), endsUnseen, looksQuoted(s):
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
