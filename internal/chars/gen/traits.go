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

// derivedClasses are those that traits works out by rules of their own.
var derivedClasses = []string{"ASCII", "staysLower", "staysUpper"}

// classConstants returns the Go source of a constant for each class. Since no other code
// declares them, a class that lacks its definition here does not compile.
func classConstants() string {
	var names []string
	for _, class := range classes {
		names = append(names, class.name)
	}
	return fmt.Sprintf(classesSource, strings.Join(append(names, derivedClasses...), "\n"))
}

const classesSource = `// The classes. OldSpace is Space before Tcl 8.6. staysLower and staysUpper hold what ToLower
// and ToUpper leave alone, and only those two hold stray bytes.
const (
_ Class = iota
%s
classes // one past the last
)

`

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
