// Package release is the table of Tcl's releases: how each differs from 8.6,
// which names it has, and how those may be abbreviated.
package release

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Release says how a dialect differs from Tcl 8.6. Lists of names are
// separated by spaces.
type Release struct {
	Number   int    // ten times its version
	Versions string // its own, then others that it serves

	// Usages replace Tcl 8.6's usage of some subcommands. Each starts with the subcommand's
	// name. A usage also settles how many words the subcommand takes.
	Usages []string
	// Noun is the word for a subcommand in messages, if that is not "subcommand". The entry of
	// Usages that starts with it is the usage of the whole command.
	Noun string
	// Order names adjacent subcommands that messages list out of alphabetical order, in the
	// order that they use.
	Order string
	// BadDash is whether "string is" calls a lone "-" a bad option, and not an ambiguous one.
	BadDash bool

	Unicode      chars.Unicode
	OldSpace     bool // fewer characters are space, and only four are trimmed
	FewerControl bool // private-use characters are not control
	syntax.Grammar
}

// The rows of Table. Programs may have stored these numbers.
const (
	Tcl86 = iota
	Tcl76
	Tcl84
	Tcl85
	Tcl90
	Tcl91
)

// Table has every release.
var Table = [...]Release{
	Tcl76: {
		Number: 76, Versions: "7.6", OldSpace: true, Noun: "option",
		Usages: []string{
			"option arg ?arg ...?",
			"compare string1 string2",
			"first string1 string2",
			"last string1 string2",
			"match pattern string",
			"tolower string",
			"toupper string",
		},
		Grammar: syntax.Grammar{
			ByteEscapes: true, BareHash: true, CNumbers: true,
			NoSums: true, NoOffsets: true, NoEnd: true,
		},
	},
	Tcl84: {
		Number: 84, Versions: "8.4 8.2 8.3", OldSpace: true,
		Noun: "option", Order: "toupper totitle", BadDash: true,
		Usages: []string{
			"option arg ?arg ...?",
			"first subString string ?startIndex?",
			"last subString string ?startIndex?",
		},
		Grammar: syntax.Grammar{ByteEscapes: true, BareHash: true, CNumbers: true, NoSums: true},
	},
	Tcl85: {Number: 85, Versions: "8.5", OldSpace: true, Grammar: syntax.Grammar{ByteEscapes: true}},
	Tcl86: {Number: 86, Versions: "8.6"},
	Tcl90: tcl9(90, "9.0"),
	Tcl91: tcl9(91, "9.1"),
}

func tcl9(number int, version string) Release {
	return Release{
		Number: number, Versions: version,
		Unicode: chars.Unicode18, FewerControl: true, Usages: tcl9Usages,
		Grammar: syntax.Grammar{
			DecimalZero: true, Underscores: true, BigIntegers: true,
			TerseErrors: true, NoShortEnd: true, LoneSurrogates: true,
		},
	}
}

var tcl9Usages = []string{"last needleString haystackString ?lastIndex?"}

// Version returns the release's own version, such as "8.6".
func (r *Release) Version() string {
	version, _, _ := strings.Cut(r.Versions, " ")
	return version
}

// A Life is the range of releases that have a subcommand or a class, by the Number of the first
// and the last. Zero leaves an end open.
type Life struct{ First, Last int }

// Since returns the Life of something that a release added, and that all later ones have.
func Since(number int) Life { return Life{First: number} }

// Has reports whether r lies within a Life.
func (r *Release) Has(l Life) bool {
	return l.First <= r.Number && (l.Last == 0 || r.Number <= l.Last)
}

// Find returns the row for a version, with or without a patch level.
func Find(version string) (int, *syntax.Error) {
	cut := min(len(version), len("8.6"))
	minor, patch := version[:cut], version[cut:]
	if patch == "" || isPatchLevel(patch) {
		for row := range Table {
			if slices.Contains(strings.Fields(Table[row].Versions), minor) {
				return row, nil
			}
		}
	}
	return Tcl86, Unknown(version)
}

// isPatchLevel reports whether s is like the end of 8.6.13, 9.0b1 or 7.6p2.
func isPatchLevel(s string) bool {
	return len(s) > 1 && strings.Contains(".abp", s[:1]) && strings.Trim(s[1:], "0123456789") == ""
}

// Unknown returns the error for a version that no row has.
func Unknown(version string) *syntax.Error {
	var known []string
	for row := range Table {
		known = append(known, strings.Fields(Table[row].Versions)...)
	}
	slices.Sort(known)
	return refuse("bad", "dialect", version, known)
}

// Usage returns the arguments of a subcommand as r's messages give them. usual is what Tcl 8.6
// gives.
func (r *Release) Usage(name, usual string) string {
	for _, usage := range r.Usages {
		if rest, ok := strings.CutPrefix(usage, name+" "); ok {
			return rest
		}
	}
	return usual
}

// CommandUsage returns the arguments of the whole command as r's messages give them.
func (r *Release) CommandUsage() string {
	noun := cmp.Or(r.Noun, "subcommand")
	return noun + " " + r.Usage(noun, "?arg ...?")
}
