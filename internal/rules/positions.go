package rules

import "github.com/tclstring/tclstring/internal/chars"

// Index returns the character at a position, or "".
func (x Subject) Index(at Pos) string {
	i := x.offset(at, 0)
	if i < 0 || i == len(x.S) {
		return ""
	}
	_, size := chars.Decode(x.S[i:])
	return x.S[i : i+size]
}

// Range returns the characters from first through last.
func (x Subject) Range(first, last Pos) string {
	from, to := x.span(first, last)
	return x.S[from:to]
}

// First returns the position of the first needle from start on, or -1.
func (x Subject) First(needle string, start Pos) Pos {
	if needle == "" {
		return -1
	}
	from := max(x.offset(start, 0), 0)
	if i := chars.Index(x.S[from:], needle); i >= 0 {
		return x.position(from+i, start, 0, from)
	}
	return -1
}

// Last returns the position of the last needle that ends by last, or -1.
func (x Subject) Last(needle string, last Pos) Pos {
	if needle == "" {
		return -1
	}
	to := max(x.offset(last, 1), 0)
	if i := chars.LastIndex(x.S[:to], needle); i >= 0 {
		return x.position(i, last, 1, to)
	}
	return -1
}

// Replace puts text in place of a range, within a limit as Concat does.
func (x Subject) Replace(first, last Pos, text string, limit int) (string, bool) {
	from, to := x.span(first, last)
	if straddles := x.S == "" && first.Resolve(0) < 0 && last.Resolve(0) >= 0; from == to && !straddles {
		return Concat(limit, x.S)
	}
	return Concat(limit, x.S[:from], text, x.S[to:])
}

// Insert adds text at a position, within a limit as Concat does.
func (x Subject) Insert(at Pos, text string, limit int) (string, bool) {
	after := 0
	if at >= nearEnd {
		after = 1
	}
	i := max(x.offset(at, after), 0)
	if text == "" {
		return Concat(limit, x.S)
	}
	return Concat(limit, x.S[:i], text, x.S[i:])
}

// WordStart returns the position where the word at a position begins.
func (x Subject) WordStart(u chars.Unicode, at Pos) Pos {
	end := x.offset(at, 1)
	if end <= 0 {
		return 0
	}
	_, size := chars.DecodeLast(x.S[:end])
	return x.position(min(u.SpanBack(chars.Word, x.S[:end]), end-size), at, 1, end)
}

// WordEnd returns the position after the word at a position.
func (x Subject) WordEnd(u chars.Unicode, at Pos) Pos {
	start := max(x.offset(at, 0), 0)
	rest := x.S[start:]
	return x.position(start+max(u.Span(chars.Word, rest), chars.Skip(rest, 1)), at, 0, start)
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
	from, to := x.span(first, last)
	return u.Convert(x.S, from, to, c.first, c.rest)
}
