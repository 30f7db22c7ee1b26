package tclstring

import "github.com/tclstring/tclstring/internal/chars"

// Index returns the character at a position, or "" if there is none.
//
// Finding a position costs its distance from the end of s that it counts from.
// For many positions in a long string, use a [Text].
func Index(s string, at Pos) string { return subject{s: s}.index(at) }

// Range returns the characters from first through last, both included.
// Positions outside s are clamped. It costs what [Index] does.
func Range(s string, first, last Pos) string {
	from, to := subject{s: s}.span(first, last)
	return s[from:to]
}

// First returns the position of the first needle in haystack that begins at or
// after start, or -1. An empty needle is never found. As the answer counts from
// the start of haystack, it costs the distance from there to the needle.
func First(needle, haystack string, start Pos) Pos { return subject{s: haystack}.first(needle, start) }

// Last returns the position of the last needle in haystack that lies wholly at
// or before last, or -1. Pass [End] to search it all. An empty needle is never
// found. The search runs backward; the characters before the needle are then
// counted.
func Last(needle, haystack string, last Pos) Pos { return subject{s: haystack}.last(needle, last) }

// Replace returns s with text in place of the characters from first through
// last. If that range holds no character it returns s, except that an empty s
// is replaced when first is negative and last is not.
func Replace(s string, first, last Pos, text string) string {
	return must(subject{s: s}.replace(first, last, text, noLimit))
}

// Insert returns s with text inserted, as Tcl 9.0 does: a position from the
// start is where text begins, and one from [End] is where it ends.
func Insert(s string, at Pos, text string) string {
	return must(subject{s: s}.insert(at, text, noLimit))
}

// WordStart returns the position where the word at a position begins. A word is
// a run of the class [WordChar], or any other single character. Positions
// outside s are clamped.
func WordStart(s string, at Pos) Pos { return subject{s: s}.wordStart(at) }

// WordEnd returns the position just after the word that [WordStart] finds.
func WordEnd(s string, at Pos) Pos { return subject{s: s}.wordEnd(at) }

func (x subject) index(at Pos) string {
	i := x.offset(at, 0)
	if i < 0 || i == len(x.s) {
		return ""
	}
	_, size := chars.Decode(x.s[i:])
	return x.s[i : i+size]
}

func (x subject) first(needle string, start Pos) Pos {
	if needle == "" {
		return -1
	}
	from := max(x.offset(start, 0), 0)
	if i := chars.Index(x.s[from:], needle); i >= 0 {
		return x.position(from+i, start, 0, from)
	}
	return -1
}

func (x subject) last(needle string, last Pos) Pos {
	if needle == "" {
		return -1
	}
	to := max(x.offset(last, 1), 0)
	if i := chars.LastIndex(x.s[:to], needle); i >= 0 {
		return x.position(i, last, 1, to)
	}
	return -1
}

func (x subject) replace(first, last Pos, text string, limit int) (string, error) {
	from, to := x.span(first, last)
	if straddles := x.s == "" && first.Resolve(0) < 0 && last.Resolve(0) >= 0; from == to && !straddles {
		return concat(limit, x.s)
	}
	return concat(limit, x.s[:from], text, x.s[to:])
}

func (x subject) insert(at Pos, text string, limit int) (string, error) {
	after := 0
	if at >= nearEnd {
		after = 1
	}
	i := max(x.offset(at, after), 0)
	if text == "" {
		return concat(limit, x.s)
	}
	return concat(limit, x.s[:i], text, x.s[i:])
}

func (x subject) wordStart(at Pos) Pos {
	end := x.offset(at, 1)
	if end <= 0 {
		return 0
	}
	_, size := chars.DecodeLast(x.s[:end])
	return x.position(min(chars.Word.SpanBack(x.s[:end]), end-size), at, 1, end)
}

func (x subject) wordEnd(at Pos) Pos {
	start := max(x.offset(at, 0), 0)
	rest := x.s[start:]
	return x.position(start+max(chars.Word.Span(rest), chars.Skip(rest, 1)), at, 0, start)
}
