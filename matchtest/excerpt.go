package matchtest

import (
	"fmt"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
)

// This file shows one line in a report: all of it visibly, or of a long line the part
// that matters.

const (
	mostBytes   = 400 // of a line
	bytesBefore = 100 // before the place where a long line differs
)

// misfit returns the offsets at which a line of want stops fitting a line of got.
func (w *wantLine) misfit(got string) (inWant, inGot int) {
	same := 0
	for same < min(len(w.text), len(got)) && w.text[same] == got[same] {
		same++
	}
	if !w.isPattern {
		return same, same
	}

	ends := []int{0} // of the first tokens, by their number
	for t := range tokenize(w.pattern) {
		ends = append(ends, ends[len(ends)-1]+len(t.source))
	}

	// If a prefix of the pattern fits the start of got, so does every shorter prefix.
	fitsStart := func(end int, s string) bool { return tclstring.Match(w.pattern[:end]+"*", s) }
	fitting := sort.Search(len(ends), func(n int) bool { return !fitsStart(ends[n], got) })
	inWant = ends[fitting-1]
	inGot = sort.Search(len(got), func(n int) bool { return fitsStart(inWant, got[:n]) })

	if w.isLiteral && same > inWant {
		return same, same
	}
	return inWant, inGot
}

// excerpt returns a line as a report has it. Of a long line it keeps the part around an offset.
func excerpt(line string, at int) string {
	if len(line) <= mostBytes {
		return visible(line)
	}

	from := characterStart(line, max(at-bytesBefore, 0))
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
