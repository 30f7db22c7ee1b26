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
	searches bool // some pattern has more than a head and a tail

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
	trie      *literal.Trie
	fallback  *literal.Automaton
	prefixes  []int32 // by key: the longest other key that it starts with
}

// CompileList prepares the patterns.
func CompileList(patterns []string, fold chars.Fold) List {
	l := List{programs: make([]Program, len(patterns))}
	for i, pattern := range patterns {
		l.programs[i] = Compile(pattern, fold)
		l.searches = l.searches || l.programs[i].middle > onlyStars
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
		l.fallback = literal.NewAutomaton(keys, fold)
		l.prefixes = literal.Prefixes(keys)
	}
}

// Any reports whether some pattern matches.
func (l *List) Any(s string) bool { return l.find(s, anyOrder) >= 0 }

// First returns the index of the earliest pattern that matches, or -1.
func (l *List) First(s string) int { return l.find(s, inOrder) }

// find returns the index of the first match in an order, or -1.
func (l *List) find(s string, o order) int {
	if l.triesEach(s) {
		return l.nextMatch(s, 0)
	}

	first := -1
	l.lookUp(s, o, func(i int) bool {
		first = i
		return false
	})
	return first
}

// Each yields the indices of the patterns that match, in order.
func (l *List) Each(s string, yield func(int) bool) {
	if !l.triesEach(s) {
		l.lookUp(s, inOrder, yield)
		return
	}

	for i := l.nextMatch(s, 0); i >= 0 && yield(i); {
		i = l.nextMatch(s, i+1)
	}
}

// triesEach reports whether trying the patterns in turn is faster than searching s for their
// literals. It is if they are few, and none has much of s to read.
func (l *List) triesEach(s string) bool {
	const (
		fewPatterns  = 4
		shortSubject = 48 // bytes
	)
	return l.chains == nil || len(l.programs) <= fewPatterns && (len(s) <= shortSubject || !l.searches)
}

// nextMatch returns the index of the earliest pattern from a given one on that matches, or -1.
func (l *List) nextMatch(s string, from int) int {
	for i := from; i < len(l.programs); i++ {
		if l.programs[i].Match(s) {
			return i
		}
	}
	return -1
}
