package glob

import (
	"math"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
)

// A List is many patterns, matched at once. It takes one required literal from each pattern,
// searches for all the literals in a single pass, and tries only the patterns whose literal it
// has seen. It is safe for concurrent use, and the zero List is empty.
type List struct {
	programs []Program

	// The patterns that have the same literal form a chain: a linked list in ascending order,
	// known by the index of its first pattern. The patterns without a literal form a chain too.
	next      []int32 // by pattern; literal.None at the end of a chain
	chains    []int32 // the chain for each key of the trie; nil if no pattern has a literal
	noLiteral int32   // the chain without a literal, or literal.None

	// A literal from a head or a tail is anchored: it counts only within reach bytes of an end
	// of the subject. A literal from a middle part is floating, and counts anywhere.
	reach    int
	floating []int32 // the chains with a floating literal, ascending

	prefilter literal.Prefilter
	trie      literal.Trie
	prefixes  []int32 // by key: the longest other key that it starts with
}

// CompileList prepares the patterns.
func CompileList(patterns []string, fold chars.Fold) List {
	l := List{programs: make([]Program, len(patterns))}
	for i, pattern := range patterns {
		l.programs[i] = Compile(pattern, fold)
	}
	if len(patterns) <= math.MaxInt32 {
		l.index(chooseLiterals(l.programs), fold)
	}
	return l
}

// index builds the chains, the prefilter and the trie, given each pattern's literal.
func (l *List) index(choices []choice, fold chars.Fold) {
	texts := make([]string, len(choices))
	for i, c := range choices {
		texts[i] = c.text
	}

	l.next = make([]int32, len(choices))
	l.noLiteral = literal.None
	var keys []string
	var chain, previous int32 = literal.None, literal.None
	for _, i := range literal.Order(texts) {
		l.next[i] = literal.None
		switch {
		case previous != literal.None && texts[i] == texts[previous]:
			l.next[previous] = i
		case texts[i] == "":
			l.noLiteral = i
		default:
			chain = i
			keys = append(keys, texts[i])
			l.chains = append(l.chains, chain)
		}
		previous = i

		l.reach = max(l.reach, choices[i].reach)
		if choices[i].floats {
			l.floating = append(l.floating, chain)
		}
	}
	slices.Sort(l.floating)
	l.floating = slices.Clone(slices.Compact(l.floating))
	l.chains = slices.Clone(l.chains)

	if len(keys) > 0 {
		l.prefilter = literal.NewPrefilter(keys, fold)
		l.trie = literal.NewTrie(keys, fold)
		l.prefixes = literal.Prefixes(keys)
	}
}

// Any reports whether some pattern matches.
func (l *List) Any(s string) (found bool) {
	l.lookUp(s, anyOrder, func(int) bool {
		found = true
		return false
	})
	return found
}

// First returns the index of the earliest pattern that matches, or -1.
func (l *List) First(s string) int {
	first := -1
	l.lookUp(s, inOrder, func(i int) bool {
		first = i
		return false
	})
	return first
}

// Each yields the indices of the patterns that match, in order.
func (l *List) Each(s string, yield func(int) bool) { l.lookUp(s, inOrder, yield) }
