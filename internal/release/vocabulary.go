package release

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/syntax"
)

// A Vocabulary is up to 32 names that a word may abbreviate.
type Vocabulary struct {
	names     []string
	present   uint32     // a bit for each name that the release has
	byInitial [32]uint32 // the same, by the low bits of their first bytes
}

// NewVocabulary returns the names, less those that lacks lists. Each keeps its index.
func NewVocabulary(names []string, lacks string) Vocabulary {
	v := Vocabulary{names: names}
	for i, name := range names {
		if !listed(lacks, name) {
			v.present |= 1 << i
			v.byInitial[name[0]%32] |= 1 << i
		}
	}
	return v
}

// Find returns the name that word is, or else the one that it begins.
// candidates is how many qualify.
func (v *Vocabulary) Find(word string) (index, candidates int) {
	if word == "" {
		return bits.TrailingZeros32(v.present), bits.OnesCount32(v.present)
	}
	for left := v.byInitial[word[0]%32]; left != 0; left &= left - 1 {
		i := bits.TrailingZeros32(left)
		if name := v.names[i]; len(name) >= len(word) && name[len(word)-1] == word[len(word)-1] && name[:len(word)] == word {
			if len(name) == len(word) {
				return i, 1
			}
			index, candidates = i, candidates+1
		}
	}
	return index, candidates
}

// Choose is Find with Tcl's error. kind is what the word stands for, such as "class".
func (v *Vocabulary) Choose(kind, word string) (int, *syntax.Error) {
	index, candidates := v.Find(word)
	if candidates == 1 {
		return index, nil
	}
	return 0, v.Refuse(kind, word, candidates)
}

// Refuse returns the error for a word that has so many candidates.
func (v *Vocabulary) Refuse(kind, word string, candidates int) *syntax.Error {
	return refuse(adjective(candidates), kind, word, v.Names())
}

func adjective(candidates int) string {
	if candidates == 0 {
		return "bad"
	}
	return "ambiguous"
}

// Names returns a new slice of the names.
func (v *Vocabulary) Names() (names []string) {
	for left := v.present; left != 0; left &= left - 1 {
		names = append(names, v.names[bits.TrailingZeros32(left)])
	}
	return names
}

func refuse(adjective, kind, word string, names []string) *syntax.Error {
	return syntax.NewError(adjective+" "+kind+` "`+word+`": must be `+alternatives(names), "TCL", "LOOKUP", "INDEX", kind, word)
}

// NoSubcommand returns the error for a word that has so many candidates among
// the subcommands v.
func (r *Release) NoSubcommand(v *Vocabulary, word string, candidates int) *syntax.Error {
	names, problem := v.Names(), "unknown or ambiguous subcommand"
	if order := strings.Fields(r.Order); len(order) > 0 {
		copy(names[slices.Index(names, slices.Min(order)):], order)
	}
	if r.Noun != "" {
		problem = adjective(candidates) + " " + r.Noun
	}
	return syntax.NewError(problem+` "`+word+`": must be `+alternatives(names), "TCL", "LOOKUP", "SUBCOMMAND", word)
}

// alternatives returns "a", "a or b", or "a, b, or c".
func alternatives(names []string) string {
	if len(names) <= 2 {
		return strings.Join(names, " or ")
	}
	return strings.Join(names[:len(names)-1], ", ") + ", or " + names[len(names)-1]
}
