// Package replace is the engine of Tcl's string map.
//
// Mapping a text is finding its matches, adding up the size of the result, and
// writing it. To find them, a filter proposes positions and each is checked.
// Should the checks get too costly, an automaton takes over that runs backward
// and reads each character once.
package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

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

const (
	handful = 8
	few     = 32 // with more in its eight buckets, a sieve passes too much
)

// A Replacer is a compiled mapping. It is safe for concurrent use.
type Replacer struct {
	pairs  []pair // as contenders returns them
	fold   chars.Fold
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

	backward *lazyAutomaton
	size     int // in bytes, without backward
}

// Compile prepares a mapping, and keeps no reference to the slice.
func Compile(pairs []pair, fold chars.Fold) *Replacer {
	r := &Replacer{pairs: contenders(pairs, fold), fold: fold}
	for _, p := range r.pairs {
		_, most := chars.Extent(p[0], fold)
		r.reach, r.size = max(r.reach, most), r.size+len(p[0])+len(p[1])+32
	}
	switch r.engine = r.choose(); r.engine {
	case noKeys:
	case byteKeys, byteSwaps:
		r.sieve, r.byByte = indexBytes(r.pairs, fold)
	default:
		r.chooseFilter()
		r.backward = new(lazyAutomaton)
		if r.engine == handfulOfKeys {
			r.list = newKeyList(r.pairs)
		} else {
			r.trie = newTrie(r.pairs)
		}
	}
	r.size += 4096 + chars.SizeOf(r.pairs) + chars.SizeOf(r.trie.slots)
	for _, t := range r.prefixes {
		r.size += len(t.marks)
	}
	return r
}

// Size returns the bytes that r takes, with what it has built on first need.
func (r *Replacer) Size() int {
	if r.backward == nil {
		return r.size
	}
	return r.size + int(r.backward.size.Load())
}

// chooseFilter builds the filter. Without vectors, a sieve is only quick for one key.
func (r *Replacer) chooseFilter() {
	switch n := len(r.pairs); {
	case n == 1 || scan.Vector() && r.engine != manyKeys:
		r.sieve = newSieve(r.pairs, r.fold)
	case n == 2:
		r.twoSieves = &sievePair{newSieve(r.pairs[:1], r.fold), newSieve(r.pairs[1:], r.fold)}
	default:
		r.prefixes = newPrefixTables(r.pairs, r.fold)
	}
}

// choose picks the engine.
func (r *Replacer) choose() engine {
	valid, swaps := true, true
	for _, p := range r.pairs {
		valid, swaps = valid && utf8.ValidString(p[0]), swaps && len(p[1]) == 1
	}
	switch n, bytes := len(r.pairs), valid && r.reach == 1; {
	case n == 0:
		return noKeys
	case bytes && swaps:
		return byteSwaps
	case bytes:
		return byteKeys
	case n <= handful && valid && r.fold == chars.Exact:
		return handfulOfKeys
	case n <= few:
		return fewKeys
	}
	return manyKeys
}
