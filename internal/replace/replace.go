// Package replace is the engine of Tcl's string map.
//
// Mapping a text means finding its matches, adding up the size of the result, and writing it.
// To find the matches, a prefilter gives candidates and a verifier tells which key stands at
// each. If verifying exceeds its budget, an Aho-Corasick automaton takes over, which reads each
// character once.
package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Replacer is a compiled mapping. It is safe for concurrent use, and the zero
// Replacer has no keys.
type Replacer struct {
	pairs   []pair  // the reachable keys, folded and in descending order, with their values
	origins []int32 // their indices in the mapping as it was given
	fold    chars.Fold
	longest int // the bytes in the longest key
	size    int // in bytes, without the automaton

	// longKey is the only key, if that is long and varied, as a URL is. Such a key has parts that
	// near misses share, and one key is no sample by which to avoid them. So scan.Index leads the
	// way, which probes both ends and tunes itself.
	longKey string

	prefilter  literal.Prefilter
	firstBytes literal.FirstBytes // in place of the prefilter, for the shortest texts
	trie       *literal.Trie
	fallback   *literal.Automaton // nil if the character table verifies every key
	byByte     *byteTable         // nil unless each key is one byte and each value is short

	// These are for streams.
	open   openBytes
	groups *sizeGroup // nil if the keys have similar sizes
}

// The bytes that a Replacer takes in addition to the parts whose sizes it adds up.
const (
	fixedBytes = 2560
	pairBytes  = 32
)

// Compile prepares a mapping, and keeps no reference to the slice.
func Compile(pairs []pair, fold chars.Fold) Replacer {
	r := Replacer{fold: fold}
	var keys []string
	keys, r.origins = reachableKeys(pairs, fold)

	r.pairs = make([]pair, len(keys))
	for i, key := range keys {
		value := pairs[r.origins[i]][1]
		r.pairs[i] = pair{key, value}
		r.size += pairBytes + len(key) + len(value)
		r.longest = max(r.longest, len(key))
	}

	if isOneKey(r.pairs, fold) && isVaried(keys[0]) {
		r.longKey = keys[0]
	}
	r.size += fixedBytes + chars.SizeOf(r.pairs) + chars.SizeOf(r.origins)
	if len(keys) > 0 {
		r.prepareSearch(keys)
	}
	return r
}

// prepareSearch builds the prefilters and the verifiers for the keys of r.pairs.
func (r *Replacer) prepareSearch(keys []string) {
	r.prefilter = literal.NewPrefilter(keys, r.fold)
	r.firstBytes.AddKeys(r.pairs, r.fold)
	r.open = openBytesOf(r.pairs, r.longest, r.fold)

	var groupBytes int
	r.groups, groupBytes = newSizeGroups(r.pairs, r.fold)

	r.trie = literal.NewTrie(keys, r.fold)
	if r.trie.Walks() {
		r.fallback = literal.NewAutomaton(keys, r.fold)
	} else {
		r.byByte = newByteTable(r.pairs, r.fold)
	}
	r.size += groupBytes + r.prefilter.Size() + r.trie.Size()
}

// isVaried reports whether a key has many different bytes.
func isVaried(key string) bool {
	const many = 12
	set := scan.ByteSetOf(key)
	return set.Len() >= many
}

// swaps returns the table for a mapping from bytes to bytes, or nil for any other mapping.
func (r *Replacer) swaps() *swaps {
	if r.byByte == nil {
		return nil
	}
	return r.byByte.swaps
}

// Size returns the bytes that r takes, with its automaton if that has been built.
func (r *Replacer) Size() int {
	if r.fallback == nil {
		return r.size
	}
	return r.size + r.fallback.Size()
}

// Shrink releases the automaton, if that has been built.
func (r *Replacer) Shrink() {
	if r.fallback != nil {
		r.fallback.Drop()
	}
}
