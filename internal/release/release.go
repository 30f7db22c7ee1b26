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
	Versions     string // its own, then others that it serves
	Lacks        string // of the subcommands that any release has
	LacksClasses string

	// Usages replace those of some subcommands, whose names they start with. A
	// usage also settles how many words the subcommand takes.
	Usages []string
	// Noun is what messages call a subcommand, if not that. Usages has the usage
	// of the whole command under this name.
	Noun string
	// Order has neighbours among the subcommands as messages list them, if not sorted.
	Order string
	// BadDash is whether "is" too calls "-" a bad option, and not an ambiguous one.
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
		Versions: "7.6", OldSpace: true, Noun: "option",
		Lacks: "bytelength cat equal insert is map repeat replace reverse totitle",
		Usages: []string{
			"option arg ?arg ...?", "compare string1 string2", "first string1 string2", "last string1 string2",
			"match pattern string", "tolower string", "toupper string",
		},
		Grammar: syntax.Grammar{ByteEscapes: true, BareHash: true, CNumbers: true, NoSums: true, NoOffsets: true, NoEnd: true},
	},
	Tcl84: {
		Versions: "8.4 8.2 8.3", OldSpace: true,
		Lacks: "cat insert reverse", LacksClasses: "dict entier list wideinteger",
		Noun: "option", Order: "toupper totitle", BadDash: true,
		Usages:  []string{"option arg ?arg ...?", "first subString string ?startIndex?", "last subString string ?startIndex?"},
		Grammar: syntax.Grammar{ByteEscapes: true, BareHash: true, CNumbers: true, NoSums: true},
	},
	Tcl85: {
		Versions: "8.5", OldSpace: true,
		Lacks: "cat insert", LacksClasses: "dict entier",
		Grammar: syntax.Grammar{ByteEscapes: true},
	},
	Tcl86: {Versions: "8.6", Lacks: "insert", LacksClasses: "dict"},
	Tcl90: tcl9("9.0"),
	Tcl91: tcl9("9.1"),
}

func tcl9(version string) Release {
	return Release{
		Versions: version, Unicode: chars.Unicode18, FewerControl: true,
		Lacks: "bytelength", Usages: tcl9Usages,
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

// Find returns the row for a version, with or without a patch level.
func Find(version string) (int, *syntax.Error) {
	minor, patch := version[:min(len(version), 3)], version[min(len(version), 3):]
	// Tcl numbers its patch levels as in 8.6.13, 9.0b1 and 7.6p2.
	if patch == "" || len(patch) > 1 && strings.Contains(".abp", patch[:1]) && strings.Trim(patch[1:], "0123456789") == "" {
		for row := range Table {
			if listed(Table[row].Versions, minor) {
				return row, nil
			}
		}
	}
	return Tcl86, Unknown(version)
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

func listed(list, name string) bool { return slices.Contains(strings.Fields(list), name) }

// Usage returns what follows a subcommand's name, given what does in Tcl 8.6.
func (r *Release) Usage(name, usual string) string {
	for _, usage := range r.Usages {
		if rest, ok := strings.CutPrefix(usage, name+" "); ok {
			return rest
		}
	}
	return usual
}

// CommandUsage returns what follows the name of the whole command.
func (r *Release) CommandUsage() string {
	noun := cmp.Or(r.Noun, "subcommand")
	return noun + " " + r.Usage(noun, "?arg ...?")
}
