package rules

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Index returns the character at a position, or "".
func (x Subject) Index(at Pos) string {
	i := x.offset(at, before)
	if i < 0 || i == len(x.S) {
		return ""
	}
	_, size := x.Encoding.Decode(x.S, i)
	return x.slice(i, i+size)
}

// Range returns the characters from first through last.
func (x Subject) Range(first, last Pos) string { return x.slice(x.byteRange(first, last)) }

func (x Subject) slice(from, to int) string { return x.Encoding.Slice(x.S, from, to) }

// First returns the position of the first needle from start on, or -1.
func (x Subject) First(needle string, start Pos) Pos {
	if needle == "" {
		return -1
	}
	from := x.landmark(start, before)
	if i := x.Encoding.Index(x.S, from.offset, needle); i >= 0 {
		return x.position(i, from)
	}
	return -1
}

// Last returns the position of the last needle that ends by last, or -1.
func (x Subject) Last(needle string, last Pos) Pos {
	if needle == "" {
		return -1
	}
	to := x.landmark(last, after)
	if i := x.Encoding.LastIndex(x.S, to.offset, needle); i >= 0 {
		return x.position(i, to)
	}
	return -1
}

// First returns the position of the first needle in the UTF-8 text s, from start on, or -1. It
// skips the Subject in the usual call, which has no position to translate.
func First(needle, s string, start Pos) Pos {
	switch {
	case len(needle) > len(s):
		return -1
	case start != 0 || needle == "":
		return Subject{S: s}.First(needle, start)
	}
	return positionIn(s, scan.Index(s, needle))
}

// Last returns the position of the last needle in the UTF-8 text s that ends by last, or -1. It
// skips the Subject in the usual call, which has no position to translate.
func Last(needle, s string, last Pos) Pos {
	if last != End || needle == "" {
		return Subject{S: s}.Last(needle, last)
	}
	return positionIn(s, scan.LastIndex(s, needle))
}

// positionIn converts an offset in the UTF-8 text s to a position. The offset -1 stays -1.
func positionIn(s string, offset int) Pos {
	if offset <= 0 {
		return Pos(offset)
	}
	return Pos(scan.Count(s[:offset]))
}

// Replace returns the three parts that, joined, have text in place of a range.
func (x Subject) Replace(first, last Pos, text string) (head, middle, tail string) {
	from, to := x.byteRange(first, last)
	straddlesEmpty := x.S == "" && first.Resolve(0) < 0 && last.Resolve(0) >= 0
	if from == to && !straddlesEmpty {
		return x.S, "", ""
	}
	return x.slice(0, from), text, x.slice(to, len(x.S))
}

// Insert adds text at a position. It returns false if the result would be longer than limit.
func (x Subject) Insert(at Pos, text string, limit int) (string, bool) {
	if text == "" {
		return Concat(x.Encoding, limit, x.S)
	}

	edge := before
	if at >= nearEnd {
		edge = after
	}
	i := max(x.offset(at, edge), 0)
	return Concat(x.Encoding, limit, x.slice(0, i), text, x.slice(i, len(x.S)))
}

// WordStart returns the position where the word at a position begins.
func (x Subject) WordStart(u chars.Unicode, at Pos) Pos {
	end := x.landmark(at, after)
	if end.offset == 0 {
		return 0
	}
	start := x.Encoding.SkipClassBack(u, chars.Word, x.S, end.offset)
	if start == end.offset { // any other character is a word of its own
		start = x.Encoding.SkipBack(x.S, start, 1)
	}
	return x.position(start, end)
}

// WordEnd returns the position after the word at a position.
func (x Subject) WordEnd(u chars.Unicode, at Pos) Pos {
	start := x.landmark(at, before)
	end := x.Encoding.SkipClass(u, chars.Word, x.S, start.offset)
	if end == start.offset {
		end = x.Encoding.Skip(x.S, end, 1)
	}
	return x.position(end, start)
}

// A Conversion is a case for the first character and one for the rest.
type Conversion struct{ first, rest chars.Case }

// The conversions.
var (
	Lower = Conversion{chars.ToLower, chars.ToLower}
	Upper = Conversion{chars.ToUpper, chars.ToUpper}
	Title = Conversion{chars.ToTitle, chars.AfterTitle}
)

// Convert changes the case of the characters from first through last.
func (x Subject) Convert(u chars.Unicode, c Conversion, first, last Pos) string {
	from, to := x.byteRange(first, last)
	return x.Encoding.Convert(u, x.S, from, to, c.first, c.rest)
}

// Of returns all of s converted.
func (c Conversion) Of(u chars.Unicode, s string) string {
	return u.Convert(s, 0, len(s), c.first, c.rest)
}
