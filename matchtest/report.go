package matchtest

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/matchtest/internal/align"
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
	var removals, additions []int // steps
	for end = first; end < len(r.Steps) && r.Steps[end].IsChange(); end++ {
		if r.Steps[end].Kind == align.Removed {
			removals = append(removals, end)
		} else {
			additions = append(additions, end)
		}
	}

	// A long line is shown where it differs from the line that it is linked to, or else
	// from the line at the same place on the other side.
	r.side("-", len(removals), func(i int) string {
		w := r.Steps[removals[i]].Want
		g := r.Target[w]
		if g == align.None && i < len(additions) {
			g = r.Steps[additions[i]].Got
		}
		at, _, isSpace := r.difference(w, g)
		return excerpt(r.Want[w].Text, at, isSpace || isBlank(r.Want[w].Text))
	})
	r.side("+", len(additions), func(i int) string {
		g := r.Steps[additions[i]].Got
		w := r.Source[g]
		if w == align.None && i < len(removals) {
			w = r.Steps[removals[i]].Want
		}
		_, at, isSpace := r.difference(w, g)
		return excerpt(r.Got[g].Text, at, isSpace || isBlank(r.Got[g].Text))
	})

	for _, i := range removals[:min(len(removals), mostInARow)] {
		r.hint(i)
		if w := r.Steps[i].Want; len(r.Doubts[w].Got) > 1 {
			r.lines = append(r.lines, `\ `+describeDoubt(r.Alignment, w, "\n\\   "))
		}
	}
	return end
}

// side writes the removed or the added lines of a change.
func (r *report) side(mark string, count int, line func(i int) string) {
	for i := range min(count, mostInARow) {
		r.lines = append(r.lines, mark+line(i))
	}
	r.noteLeftOut(count - mostInARow)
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
	line := &r.Want[r.Steps[removal].Want]
	mark := line.Text[len(line.Pattern):]
	near := r.Steps[max(removal-hintHorizon, 0):min(removal+hintHorizon, len(r.Steps))]

	for _, q := range quotings {
		mended := strings.NewReplacer(q.pairs...).Replace(line.Pattern)
		if mended == line.Pattern {
			continue
		}

		for _, s := range near {
			isFree := s.Kind == align.Added || s.Kind == align.Skipped
			if isFree && tclstring.Match(mended, r.Got[s.Got].Text) && !line.Fits(r.Got[s.Got].Text) {
				hint := fmt.Sprintf(`\ line %d of want would fit with its %s quoted: `, line.Index+1, q.what)
				r.lines = append(r.lines, hint+excerpt(mended+mark, 0, false))
				return
			}
		}
	}
}

// describeDoubt returns a line of want, and each line of got in its doubt after a separator.
func describeDoubt(a *align.Alignment, w int, separator string) string {
	d, relation := a.Doubts[w], "may have become"
	if d.IsKept {
		relation = "can stay only with"
	}

	text := describe(w, a.Want[w].Text)
	for _, g := range d.Got[:min(len(d.Got), mostGuesses)] {
		text += separator + relation + " the output's " + describe(g, a.Got[g].Text)
	}
	return text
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
