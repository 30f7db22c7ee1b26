package command

import (
	"math"
	"strings"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A dialect is a release of Tcl in one encoding, with its names prepared for lookup.
type dialect struct {
	release.Release
	row        int
	signatures []signature // by the ids of subcommands

	subcommands, classes              release.Vocabulary
	nocase, compareOptions, isOptions release.Vocabulary
}

// The ids of -nocase among compareOptions, and of -strict among isOptions.
const (
	optionNoCase = 0
	optionStrict = 0
)

var dialects [len(release.Table)][chars.Bytes + 1]struct {
	once    sync.Once
	dialect *dialect
}

func dialectOf(row int, e chars.Encoding) *dialect {
	d := &dialects[row][e]
	d.once.Do(func() { d.dialect = newDialect(row, e) })
	return d.dialect
}

// serves reports whether d, which may be nil, is the dialect that the settings ask for.
func (d *dialect) serves(s *Settings) bool {
	return d != nil && d.row == s.Release && d.Encoding == s.Encoding
}

func newDialect(row int, e chars.Encoding) *dialect {
	d := &dialect{
		Release:        release.Table[row],
		row:            row,
		nocase:         release.NewVocabulary("-nocase"),
		compareOptions: release.NewVocabulary("-nocase", "-length"),
		isOptions:      release.NewVocabulary("-strict", "-failindex"),
	}
	d.Grammar.Encoding = e

	for _, sub := range subcommands() {
		if d.Has(sub.life) {
			d.subcommands.Add(sub.name, len(d.signatures))
			d.signatures = append(d.signatures, newSignature(sub.name, d.Usage(sub.name, sub.usage), sub.run))
		}
	}
	for _, id := range rules.ListedClasses() {
		if class := &rules.Classes[id]; d.Has(class.Life) {
			d.classes.Add(class.Name, id)
		}
	}
	return d
}

// A signature says how many words may follow a subcommand, and what runs on them.
type signature struct {
	fewest, most int
	usage        string
	run          runFunc
}

func (s *signature) takes(words int) bool { return s.fewest <= words && words <= s.most }

// newSignature counts the words of a usage. Those between question marks are
// optional, and "..." stands for any number.
func newSignature(name, usage string, run runFunc) signature {
	s := signature{usage: name + " " + usage, run: run}
	for i, part := range strings.Split(usage, "?") {
		n := len(strings.Fields(part))
		s.most += n
		if required := i%2 == 0; required {
			s.fewest += n
		}
	}
	if strings.Contains(usage, "...") {
		s.most = math.MaxInt
	}
	return s
}

// ParseClass returns the index of a class in rules.Classes. It takes the full name of any
// class, and the abbreviations of the release in the given row.
func ParseClass(row int, word string) (int, *syntax.Error) {
	for i := range rules.Classes {
		if rules.Classes[i].Name == word {
			return i, nil
		}
	}
	return dialectOf(row, chars.UTF8).classes.Choose("class", word)
}

// Subcommands returns the names of the subcommands that a release has, sorted.
func Subcommands(row int) []string { return dialectOf(row, chars.UTF8).subcommands.Names() }
