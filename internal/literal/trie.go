package literal

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// None stands for no key.
const None = -1

// A Trie tells which of its keys is the longest at a position.
//
// Each step takes as many bytes as every key still in question has left, up to
// eight, and all edges share one hash table. Once only a few keys are in
// question they are compared in turn, a word at a time: it is a burst trie. For
// "light", "lighter", "lightning" and many others, the root may have the edge
// "light", to a list of "ning", "er" and "".
type Trie struct {
	root  node
	edges []edge
	seed  uint64 // random, so that no choice of keys makes edges collide
	rests []rest // by key
	fold  chars.Fold

	// strays is nil unless some key has a stray byte, and so may match within a character.
	strays *strays
}

// strays has what it takes to fall back from such a match to a shorter one.
type strays struct {
	keys     []string
	prefixes []int32
}

// A node has edges, or else a list of keys.
type node struct {
	id     int32 // with edges, what they come from; with a list, its first key
	key    int32 // with edges, the key that ends here, or None
	stride uint8 // the bytes in each label; 0 with a list
	listed uint8 // the keys in the list
}

type edge struct {
	label uint64
	from  int32 // 0 in a free slot
	to    node
}

// A rest is what a key has after the path to its list.
type rest struct {
	word, mask uint64 // of the first eight bytes
	text       string
}

// maxListed is the most keys in a list.
const maxListed = 4

// A branch is keys[first:end], which start with the same depth bytes, and the edge
// that leads to them.
type branch struct {
	edge
	first, end, depth int
}

// NewTrie numbers the keys by their order.
func NewTrie(keys []string, fold chars.Fold) Trie {
	t := Trie{seed: rand.Uint64(), rests: make([]rest, len(keys)), fold: fold}
	if slices.ContainsFunc(keys, func(key string) bool { return !utf8.ValidString(key) }) {
		t.strays = &strays{keys, Prefixes(keys)}
	}

	// The branches are a queue: those before i have their nodes.
	branches := make([]branch, 1, len(keys)+1)
	branches[0].end = len(keys)
	for i := 0; i < len(branches); i++ {
		if b := branches[i]; b.end-b.first <= maxListed {
			branches[i].to = t.list(keys, b)
		} else {
			branches = split(branches, i, keys)
		}
	}

	t.root = branches[0].to
	t.edges = make([]edge, tableSize(len(branches)-1))
	for _, b := range branches[1:] {
		*t.slot(b.from, b.label) = b.edge
	}
	return t
}

// list returns the node that lists the keys of a branch.
func (t *Trie) list(keys []string, b branch) node {
	for k := b.first; k < b.end; k++ {
		text := keys[k][b.depth:]
		t.rests[k] = rest{scan.PaddedWord(text), scan.Below(8 * min(len(text), 8)), text}
	}
	return node{id: int32(b.first), listed: uint8(b.end - b.first)}
}

// split gives branches[i] a node with edges, and appends a branch for each of those.
func split(branches []branch, i int, keys []string) []branch {
	b := branches[i]
	n := node{id: int32(i + 1), key: None}
	if len(keys[b.end-1]) == b.depth { // a prefix of the others comes last
		b.end--
		n.key = int32(b.end)
	}

	stride := 8
	for _, key := range keys[b.first:b.end] {
		stride = min(stride, len(key)-b.depth)
	}
	n.stride = uint8(stride)
	branches[i].to = n

	// The keys are in order, so those with the same label are neighbours.
	for k := b.first; k < b.end; k++ {
		label := lowBytes(scan.PaddedWord(keys[k][b.depth:]), n.stride)
		if k == b.first || label != branches[len(branches)-1].label {
			branches = append(branches, branch{edge{label: label, from: n.id}, k, k, b.depth + stride})
		}
		branches[len(branches)-1].end++
	}
	return branches
}

// tableSize returns the slots for some edges. The table is at most two thirds full,
// and a small one much emptier: there a collision costs more than the memory does.
func tableSize(edges int) int {
	const (
		fitsNearCache = 1 << 11 // slots
		fitsFarCache  = 1 << 16
	)
	return edges + edges/2 + min(2*edges, fitsFarCache) + min(4*edges, fitsNearCache)
}

// Size returns the bytes that t refers to, beside the text of its keys.
func (t *Trie) Size() int {
	size := chars.SizeOf(t.edges) + chars.SizeOf(t.rests)
	if t.strays != nil {
		size += chars.SizeOf(t.strays.keys) + chars.SizeOf(t.strays.prefixes)
	}
	return size
}

// lowBytes keeps the first n bytes of a word, for n from 1 to 8.
func lowBytes(w uint64, n uint8) uint64 { return w & (^uint64(0) >> ((64 - 8*n) & 63)) }

// slot returns an edge, or else the free slot for it, by linear probing.
func (t *Trie) slot(from int32, label uint64) *edge {
	const spread = 0x9E3779B97F4A7C15
	high, low := bits.Mul64(label^t.seed, uint64(from)<<32+spread)
	i, _ := bits.Mul64(high^low, uint64(len(t.edges)))
	for {
		if e := &t.edges[i]; e.label == label && e.from == from || e.from == 0 {
			return e
		}
		i++
		if i == uint64(len(t.edges)) {
			i = 0
		}
	}
}
