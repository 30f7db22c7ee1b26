package oracle

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// A Generator makes calls and their words, biased toward edges. With neither
// option set, it keeps clear of where the library departs from Tcl 8.6.
type Generator struct {
	*rand.Rand
	Tcl9   bool // use characters beyond U+FFFF and indices of any size
	Strays bool // use bytes that are not UTF-8

	// Families are further groups of characters, one of which most texts draw on.
	Families []string

	alphabet []string
}

// NewGenerator returns a generator whose output depends on seed alone.
func NewGenerator(seed uint64) *Generator {
	g := &Generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.NewAlphabet()
	return g
}

// Calls returns n calls.
func (g *Generator) Calls(n int) [][]string {
	calls := make([][]string, n)
	for i := range calls {
		calls[i] = g.Call()
	}
	return calls
}

// subcommands has each as often as it is to be called.
var subcommands = strings.Fields(`bytelength cat compare equal first index insert is is is is is is
	last length map map map map match match match match range repeat replace reverse tolower totitle
	toupper trim trimleft trimright wordend wordstart`)

// Call returns the words after "string". A few calls are malformed.
func (g *Generator) Call() []string {
	g.NewAlphabet()
	name := g.pick(subcommands...)
	words := slices.Insert(g.arguments(name), 0, g.abbreviate(name))

	switch g.IntN(50) {
	case 0:
		words = words[:g.IntN(len(words))]
	case 1:
		at := 1 + g.IntN(len(words))
		words = slices.Insert(words, at, g.pick("", "-", "x", "1", "-nocase", "-strict", "-l"))
	}
	return words
}

func (g *Generator) arguments(name string) []string {
	s := g.Text()
	switch name {
	case "cat":
		return []string{s, g.Text(), g.Text()}[:g.IntN(4)]
	case "compare", "equal":
		options := g.maybe(g.abbreviate("-nocase"))
		at := g.IntN(len(options) + 1)
		options = slices.Insert(options, at, g.maybe(g.abbreviate("-length"), g.count())...)
		return append(options, s, g.Vary(s))
	case "first", "last":
		return append([]string{g.Excerpt(s), s}, g.maybe(g.Index())...)
	case "index", "wordend", "wordstart":
		return []string{s, g.Index()}
	case "insert":
		return []string{s, g.Index(), g.Text()}
	case "is":
		return g.isArguments(s)
	case "map":
		return append(g.maybe(g.abbreviate("-nocase")), g.mappingList(s), s)
	case "match":
		return append(g.maybe(g.abbreviate("-nocase")), g.Pattern(s), s)
	case "range":
		return []string{s, g.Index(), g.Index()}
	case "repeat":
		return []string{s, g.count()}
	case "replace":
		return append([]string{s, g.Index(), g.Index()}, g.maybe(g.Text())...)
	case "tolower", "totitle", "toupper":
		return []string{s, g.Index(), g.Index()}[:1+g.IntN(3)]
	case "trim", "trimleft", "trimright":
		return append([]string{s}, g.maybe(g.Excerpt(s)+g.Excerpt(s))...)
	case "bytelength", "length", "reverse":
		return []string{s}
	}
	panic("arguments has no case for " + name)
}

var characterClasses = strings.Fields(`alnum alpha ascii control digit graph lower print punct space
	upper wordchar xdigit`)

func (g *Generator) isArguments(s string) []string {
	var class string
	switch g.IntN(6) {
	case 0, 1:
		class = g.pick(characterClasses...)
	case 2, 3:
		class = g.pick("double", "double", "entier", "integer", "wideinteger")
		s = g.Number()
	case 4:
		class = g.pick("list", "list", "dict")
		s = g.List()
	default:
		class = g.pick("boolean", "true", "false")
		s = g.Boolean()
	}

	options := g.maybe(g.abbreviate("-failindex"), "v")
	options = slices.Insert(options, g.IntN(2)*len(options), g.maybe(g.abbreviate("-strict"))...)
	return slices.Concat([]string{g.abbreviate(class)}, options, []string{s})
}

func (g *Generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// maybe returns its words half of the time.
func (g *Generator) maybe(words ...string) []string { return words[:g.IntN(2)*len(words)] }

// abbreviate cuts a name short now and then.
func (g *Generator) abbreviate(name string) string {
	if g.IntN(12) == 0 {
		return name[:g.IntN(len(name))]
	}
	return name
}

// string joins up to most picks.
func (g *Generator) string(most int, choices ...string) string {
	var b strings.Builder
	for range g.IntN(most + 1) {
		b.WriteString(g.pick(choices...))
	}
	return b.String()
}
