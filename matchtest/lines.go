package matchtest

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring"
)

// This file reads and writes lines, and gives the verdict.

const (
	ellipsis      = "..."
	byteOrderMark = "\ufeff"
)

// texts are a want and a got, as lines. Each has one at least.
type texts struct {
	want []wantLine
	got  []string
}

type wantLine struct {
	text      string
	isPattern bool // it may fit more than itself
}

func (w *wantLine) isEllipsis() bool { return w.text == ellipsis }

// fits is for a line that is no ellipsis.
func (w *wantLine) fits(got string) bool {
	return w.text == got || w.isPattern && tclstring.Match(w.text, got)
}

func newTexts(want, got string) *texts {
	lines := split(strings.TrimPrefix(want, byteOrderMark))
	t := &texts{want: make([]wantLine, len(lines)), got: split(got)}
	for i, line := range lines {
		t.want[i] = wantLine{line, strings.ContainsAny(line, `*?[\`)}
	}
	return t
}

func split(s string) []string {
	s = strings.ReplaceAll(s, "\r\n", "\n")
	return strings.Split(strings.TrimSuffix(s, "\n"), "\n")
}

// join returns a want that reads as some lines, in the style of an old one. ended is
// whether the last line is to have its end, where that is optional.
func join(lines []string, old string, ended bool) string {
	lineEnd := "\n"
	if 2*strings.Count(old, "\r\n") > strings.Count(old, "\n") {
		lineEnd = "\r\n"
	}

	var b strings.Builder
	if strings.HasPrefix(old, byteOrderMark) || strings.HasPrefix(lines[0], byteOrderMark) {
		b.WriteString(byteOrderMark)
	}
	for i, line := range lines {
		b.WriteString(line)
		switch {
		case i == len(lines)-1 && !ended && (line != "" || i == 0):
		case strings.HasSuffix(line, "\r"): // which LF alone would swallow
			b.WriteString("\r\n")
		default:
			b.WriteString(lineEnd)
		}
	}
	return b.String()
}

// fit reports whether got fits want. As with the stars of a pattern, the first and
// the last block of lines are anchored, and the earliest place for each other is best.
func (t *texts) fit() bool {
	want, got := t.want, t.got
	for isFirst := true; ; isFirst = false {
		size := slices.IndexFunc(want, func(w wantLine) bool { return w.isEllipsis() })
		if size < 0 {
			start := len(got) - len(want)
			return (start == 0 || start > 0 && !isFirst) && misfit(want, got[start:]) < 0
		}

		if size > len(got) {
			return false
		}
		room := got
		if isFirst {
			room = got[:size]
		}
		start := find(want[:size], room)
		if start < 0 {
			return false
		}
		want, got = want[size+1:], got[start+size:]
	}
}

// misfit returns the first line of a block that does not fit the start of got, or -1.
func misfit(block []wantLine, got []string) int {
	for i := range block {
		if !block[i].fits(got[i]) {
			return i
		}
	}
	return -1
}

// find returns the first line of got at which a block fits, or -1.
func find(block []wantLine, got []string) int {
	// The line that failed last is tried first, which spares reading a repetitive
	// block again and again.
	telling := -1
	for start := 0; start+len(block) <= len(got); start++ {
		if telling >= 0 && !block[telling].fits(got[start+telling]) {
			continue
		}
		telling = misfit(block, got[start:])
		if telling < 0 {
			return start
		}
	}
	return -1
}
