package matchtest

import "strings"

// This file cuts texts into lines and joins them again. It has the rules for line ends
// and for the byte order mark.

const byteOrderMark = "\ufeff"

// texts are some lines of a want and of a got: all of them, or a part to work on.
type texts struct {
	want []wantLine
	got  []gotLine
}

// A gotLine is a line of got, without its line end.
type gotLine struct {
	index int // in the whole got
	text  string
}

// texts reads a want and a got. Each has one line at least.
func (s syntax) texts(want, got string) texts {
	t := texts{s.readLines(want), gotLines(got)}
	if !strings.HasPrefix(want, byteOrderMark) || !strings.HasPrefix(got, byteOrderMark) || t.fit() {
		return t
	}

	// The mark before want is the output's own, and not an editor's, unless the first
	// line of want has a second mark for that.
	unmarked := texts{t.want, gotLines(got[len(byteOrderMark):])}
	if unmarked.fit() || !strings.HasPrefix(t.want[0].text, byteOrderMark) {
		return unmarked
	}
	return t
}

func (s syntax) readLines(want string) []wantLine {
	texts := split(strings.TrimPrefix(want, byteOrderMark))
	lines := make([]wantLine, len(texts))
	for i, text := range texts {
		lines[i] = s.read(text)
		lines[i].index = i
	}
	return lines
}

func gotLines(got string) []gotLine {
	texts := split(got)
	lines := make([]gotLine, len(texts))
	for i, text := range texts {
		lines[i] = gotLine{i, text}
	}
	return lines
}

func split(s string) []string {
	s = strings.ReplaceAll(s, "\r\n", "\n")
	return strings.Split(strings.TrimSuffix(s, "\n"), "\n")
}

// join returns a want that reads as some lines, with the line ends and the byte order
// mark of an old want. endLast tells whether to end the last line, where that is optional.
func join(lines []string, old string, endLast bool) string {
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
