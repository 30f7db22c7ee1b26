package command

import (
	"math"
	"strings"
	"sync"

	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A dialect is a release with its names, ready for looking words up.
type dialect struct {
	*release.Release
	row        int
	signatures []signature // by subcommand

	subcommands, classes              release.Vocabulary
	nocase, compareOptions, isOptions release.Vocabulary
}

var dialects [len(release.Table)]struct {
	once sync.Once
	dialect
}

func dialectOf(row int) *dialect {
	d := &dialects[row]
	d.once.Do(func() { d.fill(row) })
	return &d.dialect
}

func (d *dialect) fill(row int) {
	d.Release, d.row = &release.Table[row], row
	var names, classes []string
	for _, sub := range subcommands {
		names = append(names, sub.name)
		d.signatures = append(d.signatures, newSignature(sub.name, d.Usage(sub.name, sub.usage)))
	}
	for _, class := range rules.Classes {
		classes = append(classes, class.Name)
	}
	d.subcommands = release.NewVocabulary(names, d.Lacks)
	d.classes = release.NewVocabulary(classes, d.LacksClasses)
	d.nocase = release.NewVocabulary([]string{"-nocase"}, "")
	d.compareOptions = release.NewVocabulary([]string{"-nocase", "-length"}, "")
	d.isOptions = release.NewVocabulary([]string{"-strict", "-failindex"}, "")
}

// A signature says how many words may follow a subcommand.
type signature struct {
	fewest, most int
	usage        string
}

// newSignature counts the words of a usage. Those between question marks are
// optional, and "..." stands for any number.
func newSignature(name, usage string) signature {
	s := signature{usage: name + " " + usage}
	for i, part := range strings.Split(usage, "?") {
		n := len(strings.Fields(part))
		if s.most += n; i%2 == 0 {
			s.fewest += n
		}
	}
	if strings.Contains(usage, "...") {
		s.most = math.MaxInt
	}
	return s
}

// ParseClass returns the index of a class. It takes any release's name for
// one, and the abbreviations of the given release.
func ParseClass(row int, word string) (int, *syntax.Error) {
	for i := range rules.Classes {
		if rules.Classes[i].Name == word {
			return i, nil
		}
	}
	return dialectOf(row).classes.Choose("class", word)
}

// Subcommands returns those that a release has, sorted.
func Subcommands(row int) []string { return dialectOf(row).subcommands.Names() }
