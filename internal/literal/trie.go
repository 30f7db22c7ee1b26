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

// A Trie verifies candidates: it tells which of its keys is the longest at a position.
//
// It is a burst trie. An edge is labelled with up to eight bytes, as many as every key below it
// has left, and all edges share one hash table. A node with only a few keys below it has no
// edges, but lists them, and they are compared in turn. For "light", "lighter", "lightning" and
// many others, the root may have the edge "light", which leads to a list of "ning", "er" and
// "".
//
// If some keys are one character, a character table comes first, and settles most candidates.
// If all are, the Trie has nothing but that table.
type Trie struct {
	first firstCharacters

	root  node
	edges []edge
	seed  uint64 // random, so that no choice of keys makes edges collide
	keys  []string
	rests []rest // indexed by key
	fold  chars.Fold

	suitsFolded bool // the keys may be verified in a FoldedText

	// prefixes is nil unless some key has a stray byte. The bytes of such a key may match part of
	// a valid character, which does not count. The next to try is then the key's longest prefix
	// among the keys.
	prefixes []int32
}

// A node has edges, or else a list of keys.
type node struct {
	id     int32 // with edges, the number that they have as from; with a list, its first key
	key    int32 // with edges, the key that ends here, or None
	stride uint8 // the bytes in each label; 0 with a list
	listed uint8 // the keys in the list
}

type edge struct {
	label uint64
	from  int32 // 0 in a free slot
	to    node
}

// A rest has the first eight bytes of a key after the path to its list, and a mask for those that
// the key has.
type rest struct{ word, mask uint64 }

// maxListed is the most keys in a list.
const maxListed = 4

// A branch is a node under construction: keys[first:end], which share their first depth bytes,
// and the edge that leads to them.
type branch struct {
	edge
	first, end, depth int
}

// NewTrie returns the trie of some keys. A key is known by its index in the slice, which the trie
// keeps.
func NewTrie(keys []string, fold chars.Fold) *Trie {
	t := &Trie{fold: fold}
	if suitsCharTable(keys) {
		t.first = newFirstCharacters(keys, fold)
	}
	if !t.Walks() {
		return t
	}

	t.addNodes(keys)
	t.suitsFolded = suitsFolded(keys, fold)
	if slices.ContainsFunc(keys, hasStrays) {
		t.prefixes = Prefixes(keys)
	}
	return t
}

// NewByteTrie returns a trie that compares bytes, whether or not they form characters.
func NewByteTrie(keys []string) *Trie {
	t := new(Trie)
	t.addNodes(keys)
	return t
}

// Walks reports whether some candidates take more than a lookup in the character table. If
// none does, verifying never exceeds its budget.
func (t *Trie) Walks() bool { return !t.HasCharTable() || t.first.bigrams != nil }

func hasStrays(key string) bool { return !utf8.ValidString(key) }

// addNodes builds the nodes and the edges, breadth first.
func (t *Trie) addNodes(keys []string) {
	t.seed = rand.Uint64()
	t.keys = keys
	t.rests = make([]rest, len(keys))

	// The branches are a queue: those before i have their nodes.
	branches := make([]branch, 1, len(keys)+1)
	branches[0].end = len(keys)
	for i := 0; i < len(branches); i++ {
		if b := branches[i]; b.end-b.first <= maxListed {
			branches[i].to = t.list(keys, b)
		} else {
			branches = t.split(branches, i, keys)
		}
	}

	t.root = branches[0].to
	t.edges = make([]edge, tableSize(len(branches)-1))
	for _, b := range branches[1:] {
		*t.slot(b.from, b.label) = b.edge
	}
}

// list returns the node that lists the keys of a branch.
func (t *Trie) list(keys []string, b branch) node {
	for k := b.first; k < b.end; k++ {
		text := keys[k][b.depth:]
		t.rests[k] = rest{scan.PaddedWord(text), scan.Below(8 * min(len(text), 8))}
	}
	return node{id: int32(b.first), listed: uint8(b.end - b.first)}
}

// split gives branches[i] a node with edges, and appends a branch for each of those.
func (t *Trie) split(branches []branch, i int, keys []string) []branch {
	b := branches[i]
	n := node{id: int32(i + 1), key: None}
	if len(keys[b.end-1]) == b.depth { // a prefix of the others comes last
		b.end--
		n.key = int32(b.end)
	}

	// The character table finds the keys of one character, so they do not limit the root's stride.
	// Any that are shorter than the stride get no edge.
	stride := 8
	for _, key := range keys[b.first:b.end] {
		if b.depth > 0 || !t.HasCharTable() || !isCharacter(key) {
			stride = min(stride, len(key)-b.depth)
		}
	}
	n.stride = uint8(stride)
	branches[i].to = n

	// The keys are in order, so those with the same label are neighbours.
	for k := b.first; k < b.end; k++ {
		if len(keys[k]) < b.depth+stride {
			continue
		}

		label := lowBytes(scan.PaddedWord(keys[k][b.depth:]), n.stride)
		if last := &branches[len(branches)-1]; last.from != n.id || last.label != label {
			branches = append(branches, branch{edge{label: label, from: n.id}, k, k, b.depth + stride})
		}
		branches[len(branches)-1].end++
	}
	return branches
}

// tableSize returns the slots in the hash table for a number of edges. The table is at most two
// thirds full. A small one is much emptier, since there a collision costs more than the memory
// does.
func tableSize(edges int) int {
	const (
		fitsNearCache = 1 << 11 // slots
		fitsFarCache  = 1 << 16
	)
	return edges + edges/2 + min(2*edges, fitsFarCache) + min(4*edges, fitsNearCache)
}

// Size returns the bytes that t refers to, without the text of its keys.
func (t *Trie) Size() int {
	size := t.first.table.size() + chars.SizeOf(t.first.bigrams)
	size += chars.SizeOf(t.edges) + chars.SizeOf(t.rests)
	return size + chars.SizeOf(t.keys) + chars.SizeOf(t.prefixes)
}

// lowBytes keeps the first n bytes of a word, for n from 1 to 8.
func lowBytes(w uint64, n uint8) uint64 { return w & (^uint64(0) >> ((64 - 8*n) & 63)) }

// spread is an odd multiplier for hashing, which carries every bit of a word into the high ones.
const spread = 0x9E3779B97F4A7C15

// slot returns the slot that holds an edge, or else the free slot where it belongs. It uses
// linear probing.
func (t *Trie) slot(from int32, label uint64) *edge {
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
