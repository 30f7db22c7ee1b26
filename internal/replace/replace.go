// Package replace is the engine of Tcl's string map.
//
// Mapping a text is finding its matches, adding up the size of the result, and
// writing it. To find them, a filter proposes positions and each is checked.
// Should the checks get too costly, an automaton takes over that runs backward
// and reads each character once.
package replace

import (
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A pair is a key and its value.
type pair = [2]string

// An engine is a way to find matches, named for the keys that it serves.
type engine uint8

const (
	noKeys        engine = iota
	manyKeys             // tables of hashed prefixes, then the trie
	fewKeys              // a sieve, then the trie
	handfulOfKeys        // a sieve, then a list
	byteKeys             // a sieve, then a table by byte
	byteSwaps            // byteKeys whose values are bytes too
)

// A Replacer is a compiled mapping. It is safe for concurrent use.
type Replacer struct {
	pairs  []pair // with folded keys if fold is set, and no empty ones
	fold   bool
	engine engine
	reach  int // the most bytes that a match can have

	// One of these proposes positions,
	sieve     scan.Sieve
	twoSieves *sievePair
	prefixes  prefixTables

	// and one of these checks them.
	byByte *[256]int32 // 1 + the index of the byte's pair, or 0
	list   keyList
	trie   trie

	backward func() *automaton // builds it when first needed
}

// Compile prepares a mapping, and keeps no reference to the slice.
func Compile(pairs []pair, fold bool) *Replacer {
	r := &Replacer{pairs: make([]pair, 0, len(pairs)), fold: fold}
	sizes := make([]int, 0, len(pairs)) // of each key's shortest match
	for _, p := range pairs {
		key := p[0]
		if key == "" {
			continue
		}
		if fold {
			key = chars.FoldString(key)
		}
		fewest, most := chars.Extent(key, fold)
		r.pairs, sizes, r.reach = append(r.pairs, pair{key, p[1]}), append(sizes, fewest), max(r.reach, most)
	}
	switch r.engine = r.choose(); r.engine {
	case noKeys:
	case byteKeys, byteSwaps:
		r.sieve, r.byByte = indexBytes(r.pairs, fold)
	default:
		r.chooseFilter(sizes)
		r.backward = sync.OnceValue(func() *automaton { return newAutomaton(r.pairs, fold) })
		if r.engine == handfulOfKeys {
			r.list = newKeyList(r.pairs)
		} else {
			r.trie = newTrie(r.pairs)
		}
	}
	return r
}

// chooseFilter builds the filter for keys whose shortest matches have some sizes.
// Without vectors, a sieve is only quick for one key.
func (r *Replacer) chooseFilter(sizes []int) {
	switch n := len(r.pairs); {
	case n == 1 || scan.Vector() && r.engine != manyKeys:
		r.sieve = newSieve(r.pairs, r.fold)
	case n == 2:
		r.twoSieves = &sievePair{newSieve(r.pairs[:1], r.fold), newSieve(r.pairs[1:], r.fold)}
	default:
		r.prefixes = newPrefixTables(r.pairs, sizes, r.fold)
	}
}

// choose picks the engine.
func (r *Replacer) choose() engine {
	const (
		handful = 8
		few     = 32 // with more in its eight buckets, a sieve passes too much
	)
	bytes, swaps := r.reach == 1, true
	for _, p := range r.pairs {
		bytes, swaps = bytes && p[0][0] < utf8.RuneSelf, swaps && len(p[1]) == 1
	}
	switch n := len(r.pairs); {
	case n == 0:
		return noKeys
	case bytes && swaps:
		return byteSwaps
	case bytes:
		return byteKeys
	case n <= handful && !r.fold:
		return handfulOfKeys
	case n <= few:
		return fewKeys
	}
	return manyKeys
}
