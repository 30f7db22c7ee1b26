package tclstring

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/rules"
)

// A CaseOption tells whether to ignore case. Its zero value does not.
type CaseOption bool

// NoCase is Tcl's -nocase: characters are compared by their simple lower-case
// mappings. So the Kelvin sign is k, but ß is not ss and ς is not σ.
const NoCase CaseOption = true

func folds(opts []CaseOption) chars.Fold {
	for _, opt := range opts {
		if opt {
			return typedFold
		}
	}
	return chars.Exact
}

// Limit is Tcl's -length: only so many characters are compared. A negative Limit is no limit.
// If several are given, the last counts.
type Limit int

// A CompareOption is [NoCase] or a [Limit].
type CompareOption interface{ compareOption() }

func (CaseOption) compareOption() {}
func (Limit) compareOption()      {}

// Compare returns -1, 0 or 1 as a sorts before, with or after b. The order is
// that of code points, with stray bytes after them all.
func Compare(a, b string, opts ...CompareOption) int { return compare(a, b, opts) }

// Equal reports whether [Compare] would return 0.
func Equal(a, b string, opts ...CompareOption) bool {
	if opts == nil {
		return a == b
	}
	return equal(a, b, opts)
}

// equal is the part of Equal that is not inlined.
func equal(a, b string, opts []CompareOption) bool {
	c := comparison(opts)
	if c.Limit >= 0 {
		return c.Compare(a, b) == 0
	}

	if c.Fold.StartApart(a, b) {
		return false
	}
	return c.Fold.ShortAndAlike(a, b) || chars.Compare(a, b, c.Fold) == 0
}

func compare(a, b string, opts []CompareOption) int {
	c := comparison(opts)
	if c.Limit < 0 {
		return chars.Compare(a, b, c.Fold)
	}
	return c.Compare(a, b)
}

// comparison tells the options apart by type assertions, since calling a method on them would make
// them escape to the heap.
func comparison(opts []CompareOption) rules.Comparison {
	c := rules.Comparison{Limit: rules.NoLimit}
	for _, opt := range opts {
		if nocase, _ := opt.(CaseOption); nocase {
			c.Fold = typedFold
		} else if limit, ok := opt.(Limit); ok {
			c.Limit = int(limit)
		}
	}
	return c
}

// ToLower returns s in lower case. Like Tcl, it maps one character to one, and
// leaves a character alone where its UTF-8 would grow.
func ToLower(s string) string { return rules.Lower.Of(typedUnicode, s) }

// ToUpper returns s in upper case, by the rules of [ToLower]: ß stays ß.
func ToUpper(s string) string { return rules.Upper.Of(typedUnicode, s) }

// ToTitle returns s with its first character in title case and all others in
// lower case, by the rules of [ToLower]. Georgian capitals stay capitals.
func ToTitle(s string) string { return rules.Title.Of(typedUnicode, s) }

// ToLowerRange returns s with the characters from first through last in lower case, by the
// rules of [ToLower].
func ToLowerRange(s string, first, last Pos) string { return convert(rules.Lower, s, first, last) }

// ToUpperRange returns s with the characters from first through last in upper case, by the
// rules of [ToUpper].
func ToUpperRange(s string, first, last Pos) string { return convert(rules.Upper, s, first, last) }

// ToTitleRange returns s with the character at first in title case and the others through last
// in lower case, by the rules of [ToTitle].
func ToTitleRange(s string, first, last Pos) string { return convert(rules.Title, s, first, last) }

func convert(to rules.Conversion, s string, first, last Pos) string {
	return rules.Subject{S: s}.Convert(typedUnicode, to, rules.Pos(first), rules.Pos(last))
}
