package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	graph    = "L M N P S"
	oldSpace = "\t\n\v\f\r\u180e"
	space    = oldSpace + "\u0085\u200b\u2060\ufeff"
)

// classes defines each chars.Class, by general categories and further members.
var classes = []struct{ name, categories, members string }{
	{"Alnum", "L Nd", ""},
	{"Alpha", "L", ""},
	{"Control", "Cc Cf", ""},
	{"ControlOrPrivate", "Cc Cf Co", ""},
	{"Digit", "Nd", ""},
	{"Graph", graph, ""},
	{"Lower", "Ll", ""},
	{"OldSpace", "Z", oldSpace},
	{"Print", graph + " Z", ""},
	{"Punct", "P", ""},
	{"Space", "Z", space},
	{"Upper", "Lu", ""},
	{"Word", "L Nd Pc", ""},
	{"XDigit", "", "0123456789ABCDEFabcdef"},
}

// converted applies a case mapping, unless the character's UTF-8 would grow.
func converted(r, delta rune) rune {
	if utf8.RuneLen(r+delta) <= utf8.RuneLen(r) {
		return r + delta
	}
	return r
}

// traits returns the Go source of a character's traits.
func (c char) traits(r rune) string {
	var in []string
	if r < utf8.RuneSelf {
		in = append(in, "1<<ASCII")
	}
	for _, class := range classes {
		has := func(category string) bool { return strings.HasPrefix(c.category, category) }
		byCategory := slices.ContainsFunc(strings.Fields(class.categories), has)
		if c.category != "" && (byCategory || strings.ContainsRune(class.members, r)) {
			in = append(in, "1<<"+class.name)
		}
	}

	lower, upper, title := converted(r, c.lower), converted(r, c.upper), converted(r, c.title)
	if lower == r {
		in = append(in, "1<<staysLower")
	}
	if upper == r {
		in = append(in, "1<<staysUpper")
	}

	afterTitle := lower
	if 0x1C90 <= r && r <= 0x1CBF {
		afterTitle = r // Mtavruli capitals are written for whole words, never for initials
	}
	if len(in) == 0 {
		in = []string{"0"}
	}
	return fmt.Sprintf("{%s, [cases]rune{%d, %d, %d, %d, %d}}",
		strings.Join(in, "|"), lower-r, upper-r, title-r, afterTitle-r, c.lower)
}
