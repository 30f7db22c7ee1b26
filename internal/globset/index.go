package globset

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/literal"
)

// An index files each pattern under a key, which keys.go chooses. The key is a head, which starts every
// match; a tail, which ends every match; or an inner key, which has to be searched for. The patterns that
// have the same key form a chain.
//
// A pattern is kept as its text, since few patterns are ever tried. It is compiled by a lookup that
// tries it, if that makes it quicker.
type index struct {
	patterns []string                       // folded, so that they can be matched with exact case against a folded subject
	programs []atomic.Pointer[glob.Program] // by pattern; nil if every entry has a certainty
	fold     chars.Fold

	// entries has the chains, one after the other. With hasKeyless, the first has the patterns without a
	// literal, and every lookup goes through it.
	entries    []entry
	hasKeyless bool

	heads, tails, inner keyTable // the keys of tails have their bytes in reverse order
	longestTail         int      // in bytes

	// These are for the inner keys.
	prefilter      literal.Prefilter
	fallback       *literal.Automaton
	byFirstPattern []int32 // the keys, in the order of the first patterns of their chains
}

// An entry is the place of a pattern in its chain. A chain is in the order of its patterns.
type entry struct {
	pattern  int32
	trigrams trigramHashes
	last     bool // of its chain
	isPlain  bool // the pattern has no set, question mark or escape

	// A subject that has the key, and at most this many bytes, is certain to match. The size is
	// anySize for a pattern such as *.ext, and that of the key for a pattern without wildcards.
	certainty uint8
}

const anySize = math.MaxUint8

// isCertain reports whether the pattern matches a subject that has its key, without being tried.
func (e *entry) isCertain(subject string) bool {
	return e.certainty != 0 && min(len(subject), anySize) <= int(e.certainty)
}

// A keyTable finds the chains of one kind of key.
type keyTable struct {
	trie  *literal.Trie // nil if there are no keys
	links []link        // by key

	prefilter literal.FirstWords // for heads and tails

	// firstElsewhere is the earliest pattern that is not in these chains, or the number of patterns if
	// all are.
	firstElsewhere int32
}

type link struct {
	chain  int32 // its first entry
	prefix int32 // the longest other key that this one starts with, or literal.None
}

func newIndex(patterns []string, fold chars.Fold) *index {
	s := &index{patterns: make([]string, len(patterns)), fold: fold, entries: make([]entry, 0, len(patterns))}
	for i, pattern := range patterns {
		s.patterns[i] = fold.String(pattern)
	}

	keys := chooseKeys(s.patterns)
	s.hasKeyless = s.fill(new(keyTable), keys, nowhere) != nil

	if heads := s.fill(&s.heads, keys, atStart); heads != nil {
		s.heads.trie = literal.NewTrie(heads, fold)
		s.heads.prefilter = literal.NewFirstWords(heads, fold)
	}
	if tails := s.fill(&s.tails, keys, atEnd); tails != nil {
		s.tails.trie = literal.NewByteTrie(tails)
		s.longestTail = len(slices.MaxFunc(tails, func(a, b string) int { return len(a) - len(b) }))
		s.tails.prefilter = literal.NewFirstWords(tails, fold)
	}
	if inner := s.fill(&s.inner, keys, inside); inner != nil {
		s.inner.trie = literal.NewTrie(inner, fold)
		s.prefilter = literal.NewPrefilter(inner, fold)
		s.fallback = literal.NewAutomaton(inner, fold)
		s.sortInnerKeys()
	}

	if slices.ContainsFunc(s.entries, func(e entry) bool { return e.certainty == 0 }) {
		s.programs = make([]atomic.Pointer[glob.Program], len(patterns))
		s.addTrigrams()
	}
	return s
}

// fill appends the chains for the keys that stand in one place, and links them into x. It returns
// those keys in the order that package literal needs.
func (s *index) fill(x *keyTable, keys []key, where place) (distinct []string) {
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
		e := entry{pattern: patterns[i], last: last, certainty: keys[patterns[i]].certainty(s.fold)}
		e.isPlain = glob.IsPlainText(s.patterns[e.pattern])
		s.entries = append(s.entries, e)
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

func (s *index) sortInnerKeys() {
	s.byFirstPattern = make([]int32, len(s.inner.links))
	for key := range s.byFirstPattern {
		s.byFirstPattern[key] = int32(key)
	}
	slices.SortFunc(s.byFirstPattern, func(a, b int32) int { return cmp.Compare(s.firstPattern(a), s.firstPattern(b)) })
}

// firstPattern returns the earliest pattern that has an inner key.
func (s *index) firstPattern(key int32) int32 { return s.entries[s.inner.links[key].chain].pattern }
