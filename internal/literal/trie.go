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
	root   node
	edges  []edge
	seed   uint64 // random, so that no choice of keys makes edges collide
	rests  []rest // by key
	fold   chars.Fold
	strays bool // some key has one, so its bytes may match within a character
}

// A node has edges, or else a list of keys.
type node struct {
	id     int32 // with edges, what they come from; with a list, its first key
	key    int32 // with edges, the key that ends here, or None
	stride uint8 // the bytes in each label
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

// The most keys in a list. One at the root saves hashing altogether.
const maxListed, maxAtRoot = 4, 8

// NewTrie numbers the keys by their order.
func NewTrie(keys []string, fold chars.Fold) Trie {
	t := Trie{seed: rand.Uint64(), rests: make([]rest, len(keys)), fold: fold}
	// A branch is keys[first:end], which have the same depth bytes at the start.
	type branch struct {
		edge
		first, end, depth int
	}
	branches := []branch{{end: len(keys)}}
	t.strays = slices.ContainsFunc(keys, func(key string) bool { return !utf8.ValidString(key) })
	for i := 0; i < len(branches); i++ {
		b := branches[i]
		if n := b.end - b.first; n <= maxListed || i == 0 && n <= maxAtRoot {
			branches[i].to = node{id: int32(b.first), listed: uint8(n)}
			for k := b.first; k < b.end; k++ {
				text := keys[k][b.depth:]
				t.rests[k] = rest{scan.PaddedWord(text), scan.Below(8 * min(len(text), 8)), text}
			}
			continue
		}
		n, stride := node{id: int32(i + 1), key: None}, 8
		if len(keys[b.end-1]) == b.depth {
			b.end--
			n.key = int32(b.end)
		}
		for _, key := range keys[b.first:b.end] {
			stride = min(stride, len(key)-b.depth)
		}
		n.stride = uint8(stride)
		branches[i].to = n
		for k := b.first; k < b.end; k++ {
			label := firstBytes(scan.PaddedWord(keys[k][b.depth:]), n.stride)
			if k == b.first || label != branches[len(branches)-1].label {
				if len(branches) == cap(branches) {
					branches = slices.Grow(branches, len(keys))
				}
				branches = append(branches, branch{edge{label: label, from: n.id}, k, k, b.depth + stride})
			}
			branches[len(branches)-1].end++
		}
	}
	// The table is at most two thirds full, and a small one much emptier: a collision
	// costs more than the memory does.
	count := len(branches) - 1
	t.root, t.edges = branches[0].to, make([]edge, count+count/2+min(2*count, 1<<16)+min(4*count, 1<<11))
	for _, b := range branches[1:] {
		*t.slot(b.from, b.label) = b.edge
	}
	return t
}

// Size returns the bytes that t refers to, beside its keys.
func (t *Trie) Size() int { return chars.SizeOf(t.edges) + chars.SizeOf(t.rests) }

// firstBytes keeps the first n bytes of a word, for n from 1 to 8.
func firstBytes(w uint64, n uint8) uint64 { return w & (^uint64(0) >> ((64 - 8*n) & 63)) }

// slot returns an edge, or else the free slot for it.
func (t *Trie) slot(from int32, label uint64) *edge {
	high, low := bits.Mul64(label^t.seed, uint64(from)<<32+0x9E3779B97F4A7C15)
	for i, _ := bits.Mul64(high^low, uint64(len(t.edges))); ; i++ {
		if e := &t.edges[i]; e.label == label && e.from == from || e.from == 0 {
			return e
		}
		if i+1 == uint64(len(t.edges)) {
			i = ^uint64(0)
		}
	}
}
