package tclstring

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Compare returns -1, 0 or 1 as a sorts before, with or after b. The order is
// that of code points, with stray bytes after them all.
func Compare(a, b string, opts ...CompareOption) int { return comparisonOf(opts).compare(a, b) }

// Equal reports whether [Compare] would return 0.
func Equal(a, b string, opts ...CompareOption) bool { return comparisonOf(opts).equal(a, b) }

type comparison struct {
	fold  bool
	limit int // negative for none
}

func (c comparison) compare(a, b string) int {
	order, same := chars.Compare(c.cut(a), c.cut(b), c.fold)
	if order != 0 && 0 <= c.limit && c.limit <= same && c.limit <= Length(a[:same]) {
		return 0
	}
	return order
}

// cut drops what is sure to lie past the limit, without counting characters.
func (c comparison) cut(s string) string {
	if c.limit < 0 || c.limit >= len(s)/utf8.UTFMax {
		return s
	}
	return s[:scan.Start(s, c.limit*utf8.UTFMax)]
}

func (c comparison) equal(a, b string) bool {
	if !c.fold && c.limit < 0 {
		return a == b
	}
	return c.compare(a, b) == 0
}

// ToLower returns s in lower case. Like Tcl, it maps one character to one, and
// leaves a character alone where its UTF-8 would grow.
func ToLower(s string) string { return lowerCase().of(s) }

// ToUpper returns s in upper case, by the rules of [ToLower]: ß stays ß.
func ToUpper(s string) string { return upperCase().of(s) }

// ToTitle returns s with its first character in title case and all others in
// lower case, by the rules of [ToLower]. Georgian capitals stay capitals.
func ToTitle(s string) string { return titleCase().of(s) }

// ToLowerRange is [ToLower] for the characters from first through last.
func ToLowerRange(s string, first, last Pos) string {
	return lowerCase().ofRange(subject{s: s}, first, last)
}

// ToUpperRange is [ToUpper] for the characters from first through last.
func ToUpperRange(s string, first, last Pos) string {
	return upperCase().ofRange(subject{s: s}, first, last)
}

// ToTitleRange is [ToTitle] for the characters from first through last.
func ToTitleRange(s string, first, last Pos) string {
	return titleCase().ofRange(subject{s: s}, first, last)
}

// A conversion is a case for the first character and one for the rest.
type conversion struct{ first, rest chars.Case }

func lowerCase() conversion { return conversion{chars.ToLower, chars.ToLower} }
func upperCase() conversion { return conversion{chars.ToUpper, chars.ToUpper} }
func titleCase() conversion { return conversion{chars.ToTitle, chars.AfterTitle} }

func (c conversion) of(s string) string { return chars.Convert(s, 0, len(s), c.first, c.rest) }

func (c conversion) ofRange(x subject, first, last Pos) string {
	from, to := x.span(first, last)
	return chars.Convert(x.s, from, to, c.first, c.rest)
}
