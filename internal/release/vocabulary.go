package release

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/syntax"
)

// A Vocabulary is a list of names, which a word may abbreviate. The zero Vocabulary is empty.
type Vocabulary struct {
	entries   []entry
	byInitial [32][]entry // the entries again, by the low bits of their first bytes
}

type entry struct {
	name string
	id   int
}

// NewVocabulary returns a Vocabulary in which the id of each name is its index.
func NewVocabulary(names ...string) (v Vocabulary) {
	for id, name := range names {
		v.Add(name, id)
	}
	return v
}

// Add enters a name, which is not empty, with the id that Find is to give for it.
func (v *Vocabulary) Add(name string, id int) {
	e := entry{name, id}
	v.entries = append(v.entries, e)
	alike := v.alike(name)
	*alike = append(*alike, e)
}

// alike returns the entries that may start as word does.
func (v *Vocabulary) alike(word string) *[]entry {
	if word == "" {
		return &v.entries
	}
	return &v.byInitial[int(word[0])%len(v.byInitial)]
}

// Find returns the id of the name that equals word, or else of a name that starts with it.
// candidates is the number of names that qualify, so the word is valid only if that is 1.
func (v *Vocabulary) Find(word string) (id, candidates int) {
	for _, e := range *v.alike(word) {
		if !begins(word, e.name) {
			continue
		}
		if len(e.name) == len(word) {
			return e.id, 1
		}
		id = e.id
		candidates++
	}
	return id, candidates
}

// begins reports whether name starts with word. Names are so short that the call in
// strings.HasPrefix would be most of the cost.
func begins(word, name string) bool {
	if len(word) > len(name) {
		return false
	}
	for i := len(word) - 1; i >= 0; i-- {
		if word[i] != name[i] {
			return false
		}
	}
	return true
}

// Choose returns the id of the one name that word abbreviates, or else Tcl's error. kind is
// what the word stands for, such as "class".
func (v *Vocabulary) Choose(kind, word string) (int, *syntax.Error) {
	id, candidates := v.Find(word)
	if candidates == 1 {
		return id, nil
	}
	return 0, v.Refuse(kind, word, candidates)
}

// Refuse returns the error for a word that abbreviates no name, or several.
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
	for _, e := range v.entries {
		names = append(names, e.name)
	}
	return names
}

func refuse(adjective, kind, word string, names []string) *syntax.Error {
	message := adjective + " " + kind + ` "` + word + `": must be ` + alternatives(names)
	return syntax.NewError(message, "TCL", "LOOKUP", "INDEX", kind, word)
}

// NoSubcommand returns the error for a word that is none of the subcommands v.
func (r *Release) NoSubcommand(v *Vocabulary, word string) *syntax.Error {
	names := v.Names()
	if order := strings.Fields(r.Order); len(order) > 0 {
		copy(names[slices.Index(names, slices.Min(order)):], order)
	}

	problem := "unknown or ambiguous subcommand"
	if r.Noun != "" {
		_, candidates := v.Find(word)
		problem = adjective(candidates) + " " + r.Noun
	}
	message := problem + ` "` + word + `": must be ` + alternatives(names)
	return syntax.NewError(message, "TCL", "LOOKUP", "SUBCOMMAND", word)
}

// alternatives returns "a", "a or b", or "a, b, or c".
func alternatives(names []string) string {
	if len(names) <= 2 {
		return strings.Join(names, " or ")
	}
	return strings.Join(names[:len(names)-1], ", ") + ", or " + names[len(names)-1]
}
