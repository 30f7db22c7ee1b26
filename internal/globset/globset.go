// Package globset matches a subject against many patterns of Tcl's string match at once.
//
// A pattern is kept as its text, since few patterns are ever tried. It is filed under a key, which
// is one of the literals that it requires. The key is a head, which starts every match; a tail,
// which ends every match; or an inner key, which has to be searched for. The patterns that have
// the same key form a chain.
//
// A lookup finds the keys that the subject has, and goes through their chains. It passes over a
// pattern if the subject lacks a q-gram of its other literals, and tries the rest in their order.
package globset

import (
	"math"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/literal"
)

// A Set is safe for concurrent use, and the zero Set is empty.
type Set struct {
	patterns []string // folded, so that they can be matched with exact case against a folded subject
	fold     chars.Fold

	// entries has the chains, one after the other. If some patterns have no literal, theirs is the
	// first, and every lookup goes through it. So its first patterns are also compiled.
	entries  []entry
	programs []glob.Program

	heads, tails, inner index // the keys of tails have their bytes in reverse order
	longestTail         int   // in bytes

	prefilter literal.Prefilter // for the inner keys
	fallback  *literal.Automaton
	waitList  []waiter
}

// An entry is the place of a pattern in its chain. A chain is in the order of its patterns.
type entry struct {
	pattern int32
	qgrams  qgramHashes
	last    bool // of its chain

	// A subject that has the key, and at most this many bytes, is certain to match. The size is
	// anySize for a pattern such as *.ext, and that of the key for a pattern without wildcards.
	certainty uint8
}

const anySize = math.MaxUint8

// isCertain reports whether the pattern matches a subject that has its key, without being tried.
func (e *entry) isCertain(subject string) bool {
	return e.certainty != 0 && min(len(subject), anySize) <= int(e.certainty)
}

// An index finds the chains of one kind of key.
type index struct {
	trie  *literal.Trie // nil if there are no keys
	links []link        // by key

	// firstElsewhere is the earliest pattern that is not in these chains, or the number of patterns if
	// all are.
	firstElsewhere int32
}

type link struct {
	chain  int32 // its first entry
	prefix int32 // the longest other key that this one starts with, or literal.None
}

// A waiter is an inner key that a lookup in a long subject may have to wait for, before it can try
// later patterns. Waiters are listed in the order of their first patterns.
type waiter struct {
	key int32

	// nearEnd is the length of the key's chain, if each pattern in it has the key in its head or its
	// tail. Trying them then tells whether the key is there, without a search. Otherwise it is 0.
	nearEnd int32
}

// maxPrograms bounds the memory of the patterns that are compiled.
const maxPrograms = 32

// Compile prepares the patterns, and keeps no reference to the slice.
func Compile(patterns []string, fold chars.Fold) Set {
	s := Set{patterns: make([]string, len(patterns)), fold: fold, entries: make([]entry, 0, len(patterns))}
	for i, pattern := range patterns {
		s.patterns[i] = fold.String(pattern)
	}

	keys := chooseKeys(s.patterns)
	var keyless index
	s.fill(&keyless, keys, nowhere)
	for _, e := range s.entries[:min(len(s.entries), maxPrograms)] {
		s.programs = append(s.programs, glob.Compile(s.patterns[e.pattern], fold))
	}

	if heads := s.fill(&s.heads, keys, atStart); heads != nil {
		s.heads.trie = literal.NewTrie(heads, fold)
	}
	if tails := s.fill(&s.tails, keys, atEnd); tails != nil {
		s.tails.trie = literal.NewByteTrie(tails)
		s.longestTail = len(slices.MaxFunc(tails, func(a, b string) int { return len(a) - len(b) }))
	}
	if inner := s.fill(&s.inner, keys, inside); inner != nil {
		s.inner.trie = literal.NewTrie(inner, fold)
		s.prefilter = literal.NewPrefilter(inner, fold)
		s.fallback = literal.NewAutomaton(inner, fold)
		s.listWaiters(keys)
	}

	s.addQGrams()
	return s
}

// fill appends the chains for the keys that stand in one place, and links them into x. It returns
// those keys in the order that package literal needs.
func (s *Set) fill(x *index, keys []key, where place) (distinct []string) {
	var patterns []int32
	var texts []string
	for i, k := range keys {
		if k.place == where {
			patterns = append(patterns, int32(i))
			texts = append(texts, k.text)
		}
		if len(patterns) == i+1 { // every pattern so far is in x
			x.firstElsewhere++
		}
	}
	if where == atEnd {
		reverseAll(texts)
	}

	var links []link
	order := literal.Order(texts)
	first := len(s.entries) // of the current chain
	for n, i := range order {
		last := n+1 == len(order) || texts[order[n+1]] != texts[i]
		s.entries = append(s.entries, entry{pattern: patterns[i], last: last, certainty: keys[patterns[i]].certainty(s.fold)})
		if last {
			distinct = append(distinct, texts[i])
			links = append(links, link{chain: int32(first)})
			first = len(s.entries)
		}
	}

	for k, prefix := range literal.Prefixes(distinct) {
		links[k].prefix = prefix
	}

	x.links = slices.Clone(links) // a copy has no spare capacity
	return slices.Clone(distinct)
}

// chain returns the entries of the chain that starts at a given one.
func (s *Set) chain(first int32) []entry {
	rest := s.entries[first:]
	return rest[:1+slices.IndexFunc(rest, func(e entry) bool { return e.last })]
}

func (s *Set) listWaiters(keys []key) {
	byFirstPattern := make([]int32, len(keys)) // 1 + an inner key, or 0
	for k, l := range s.inner.links {
		byFirstPattern[s.entries[l.chain].pattern] = int32(k) + 1
	}

	floats := func(e entry) bool { return keys[e.pattern].floats }
	s.waitList = make([]waiter, 0, len(s.inner.links))
	for _, k := range byFirstPattern {
		if k == 0 {
			continue
		}

		// A key that is queued without a search counts as seen, and so would hide its prefixes.
		w := waiter{key: k - 1}
		l := s.inner.links[w.key]
		if chain := s.chain(l.chain); l.prefix == literal.None && !slices.ContainsFunc(chain, floats) {
			w.nearEnd = int32(len(chain))
		}
		s.waitList = append(s.waitList, w)
	}
}

// Any reports whether some pattern matches.
func (s *Set) Any(subject string) bool { return s.find(subject, anyMatch) >= 0 }

// First returns the index of the earliest pattern that matches, or -1.
func (s *Set) First(subject string) int { return s.find(subject, firstMatch) }

// Each yields the indices of the patterns that match, in order.
func (s *Set) Each(subject string, yield func(int) bool) { s.lookUp(subject, everyMatch, yield) }

// find returns the index of the one match that a goal asks for, or -1.
func (s *Set) find(subject string, g goal) int {
	found := -1
	s.lookUp(subject, g, func(i int) bool {
		found = i
		return false
	})
	return found
}
