// Package replace is the engine of Tcl's string map.
//
// Mapping a text means finding its matches, adding up the size of the result, and writing it.
// To find the matches, a prefilter gives candidates and a verifier tells which key stands at
// each. If verifying exceeds its budget, an Aho-Corasick automaton takes over, which reads each
// character once.
package replace

import (
	"sync"
	"unicode/utf8"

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
	reach   int // the most bytes in a match, which can exceed longest when case is ignored
	size    int // in bytes, without the verifier

	// longKey is the only key, if that is long and varied, as a URL is. Such a key has parts that
	// near misses share, and one key is no sample by which to avoid them. So scan.Index leads the
	// way, which probes both ends and tunes itself.
	longKey string

	prefilter literal.Prefilter
	verifier  verifier
	lazy      *lazy
}

// A verifier tells which key wins at a candidate. It has either a character table or a trie. It
// is a struct, since a call through an interface would make the text escape to the heap.
type verifier struct {
	byChar   *literal.CharTable // for keys of one character
	byByte   *byteTable         // in addition to byChar, if each key is one byte and each value is short
	trie     *literal.Trie      // for any other keys
	fallback *literal.Automaton // in addition to trie
}

// lazy has the table of bytes for streams, which is built on first need.
type lazy struct {
	keyBytesOnce sync.Once
	keyBytes     *keyBytes
}

// The bytes that a Replacer takes in addition to the parts whose sizes it adds up.
const (
	fixedBytes = 2048
	pairBytes  = 32
)

// Compile prepares a mapping, and keeps no reference to the slice.
func Compile(pairs []pair, fold chars.Fold) Replacer {
	r := Replacer{fold: fold, lazy: new(lazy)}
	var keys []string
	keys, r.origins = reachableKeys(pairs, fold)

	r.pairs = make([]pair, len(keys))
	for i, key := range keys {
		value := pairs[r.origins[i]][1]
		r.pairs[i] = pair{key, value}
		r.size += pairBytes + len(key) + len(value)
		r.longest = max(r.longest, len(key))
	}
	r.reach = chars.LongestMatch(r.longest, fold)

	if isOneKey(r.pairs, fold) && isVaried(keys[0]) {
		r.longKey = keys[0]
	}
	if len(keys) > 0 {
		r.prefilter, r.verifier = choose(keys, r.pairs, fold)
	}
	r.size += fixedBytes + chars.SizeOf(r.pairs) + chars.SizeOf(r.origins)
	r.size += r.prefilter.Size()
	return r
}

// isVaried reports whether a key has many different bytes.
func isVaried(key string) bool {
	const many = 12
	set := scan.ByteSetOf(key)
	return set.Len() >= many
}

// choose picks the prefilter and the verifier. keys are the keys of pairs.
func choose(keys []string, pairs []pair, fold chars.Fold) (literal.Prefilter, verifier) {
	for _, key := range keys {
		if r, size := chars.Decode(key); size < len(key) || r > utf8.MaxRune {
			trie := literal.NewTrie(keys, fold)
			return literal.NewPrefilter(keys, fold), verifier{trie: &trie, fallback: literal.NewAutomaton(keys, fold)}
		}
	}

	table := literal.NewCharTable(keys, fold)
	return literal.NewCharPrefilter(keys, fold), verifier{byChar: table, byByte: newByteTable(pairs, fold)}
}

// swaps returns the table for a mapping from bytes to bytes, or nil for any other mapping.
func (v *verifier) swaps() *swaps {
	if v.byByte == nil {
		return nil
	}
	return v.byByte.swaps
}

func (v *verifier) size() int {
	switch {
	case v.byChar != nil:
		return v.byChar.Size()
	case v.trie != nil:
		return v.trie.Size() + v.fallback.Size()
	}
	return 0
}

// Size returns the bytes that r takes, with what it has built on first need.
func (r *Replacer) Size() int { return r.size + r.verifier.size() }

func (r *Replacer) keyBytes() *keyBytes {
	l := r.lazy
	if l == nil {
		return newKeyBytes(nil, chars.Exact)
	}
	l.keyBytesOnce.Do(func() { l.keyBytes = newKeyBytes(r.pairs, r.fold) })
	return l.keyBytes
}
