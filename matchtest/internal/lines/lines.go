package lines

import (
	"slices"
	"strings"
)

// This file cuts texts into lines, tells whether they fit, and joins them again. It has the rules
// for line ends and for the byte order mark.

// ByteOrderMark is the character with which an editor may start a file.
const ByteOrderMark = "\ufeff"

// Texts are some lines of a want and of a got: all of them, or a part to work on.
type Texts struct {
	Want []Want
	Got  []Got
}

// A Got is a line of got, without its line end.
type Got struct {
	Index int // in the whole got
	Text  string
}

// Texts reads a want and a got. Each has one line at least.
func (s Syntax) Texts(want, got string) Texts {
	t := Texts{s.readLines(want), gotLines(got)}
	if !strings.HasPrefix(want, ByteOrderMark) || !strings.HasPrefix(got, ByteOrderMark) || t.Fit() {
		return t
	}

	// The mark before want is the output's own, and not an editor's, unless the first
	// line of want has a second mark for that.
	unmarked := Texts{t.Want, gotLines(got[len(ByteOrderMark):])}
	if unmarked.Fit() || !strings.HasPrefix(t.Want[0].Text, ByteOrderMark) {
		return unmarked
	}
	return t
}

func (s Syntax) readLines(want string) []Want {
	texts := split(strings.TrimPrefix(want, ByteOrderMark))
	lines := make([]Want, len(texts))
	for i, text := range texts {
		lines[i] = s.Read(text)
		lines[i].Index = i
	}
	return lines
}

func gotLines(got string) []Got {
	texts := split(got)
	lines := make([]Got, len(texts))
	for i, text := range texts {
		lines[i] = Got{i, text}
	}
	return lines
}

func split(s string) []string {
	s = strings.ReplaceAll(s, "\r\n", "\n")
	return strings.Split(strings.TrimSuffix(s, "\n"), "\n")
}

// Join returns a want that reads as some lines, with the line ends and the byte order
// mark of an old want. endLast tells whether to end the last line, where that is optional.
func Join(lines []string, old string, endLast bool) string {
	lineEnd := "\n"
	if 2*strings.Count(old, "\r\n") > strings.Count(old, "\n") {
		lineEnd = "\r\n"
	}

	var b strings.Builder
	if strings.HasPrefix(old, ByteOrderMark) || strings.HasPrefix(lines[0], ByteOrderMark) {
		b.WriteString(ByteOrderMark)
	}
	for i, line := range lines {
		b.WriteString(line)

		// An empty last line needs its end, or it would read as the end of the line before.
		needsEnd := i < len(lines)-1 || endLast || line == "" && i > 0
		switch {
		case !needsEnd:
		case strings.HasSuffix(line, "\r"): // LF alone would make that CR part of the line end
			b.WriteString("\r\n")
		default:
			b.WriteString(lineEnd)
		}
	}
	return b.String()
}

// Fit reports whether got fits want. The ellipses cut a want into blocks of lines. As with the
// parts between the stars of a pattern, the first and the last block are anchored at the ends of
// got, and the earliest place for every other block is the best.
func (t Texts) Fit() bool {
	end := 0 // in got, of the block before
	for rest, isFirst := t.Want, true; ; isFirst = false {
		size := slices.IndexFunc(rest, func(line Want) bool { return line.IsEllipsis })
		isLast := size < 0
		if isLast {
			size = len(rest)
		}

		earliest, latest := end, len(t.Got)-size
		if isLast {
			earliest = max(earliest, latest)
		}
		if isFirst {
			latest = min(latest, 0)
		}

		start := findBlock(rest[:size], t.Got, earliest, latest)
		if start < 0 || isLast {
			return start >= 0
		}
		rest, end = rest[size+1:], start+size
	}
}

// AcceptsSpecimen reports whether a new want fits the specimen of an old one: an output that the
// old one describes, with text that occurs nowhere for each star and ellipsis.
func AcceptsSpecimen(want, old []Want) bool {
	t := Texts{Want: want}
	for i := range old {
		t.Got = append(t.Got, Got{i, old[i].filledIn(true)})
	}
	return t.Fit()
}

// findBlock returns the first offset from earliest through latest at which a block fits, or -1.
func findBlock(block []Want, got []Got, earliest, latest int) int {
	// The line that failed last is tried first, which spares reading a repetitive
	// block again and again.
	failed := -1
	for start := earliest; start <= latest; start++ {
		if failed >= 0 && !block[failed].Fits(got[start+failed].Text) {
			continue
		}

		failed = Fitting(block, got[start:])
		if failed == len(block) {
			return start
		}
	}
	return -1
}

// Fitting returns how many lines at the start of want fit those at the start of got.
func Fitting(want []Want, got []Got) int {
	n := 0
	for n < len(want) && n < len(got) && want[n].Fits(got[n].Text) {
		n++
	}
	return n
}
