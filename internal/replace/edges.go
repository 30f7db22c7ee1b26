package replace

import (
	"math/bits"
	"math/rand/v2"
)

// none stands for no pair.
const none = -1

// An edge leads from a node, over a label, to another. Node 0 is the root.
type edge struct {
	label    uint64
	from, to int32 // to is 0 in a free slot

	// The trie keeps what it knows of the node here, which saves it a load.
	pair   int32 // whose key ends at the node, or none
	stride uint8 // the bytes in the labels that leave the node; 0 if none does
}

// edges is a hash table that holds all the edges of a tree. Unlike a table per
// node, its size does not depend on the alphabet.
type edges struct {
	slots []edge
	count int32
	seed  uint64 // random, so that no choice of keys makes them collide
}

func newEdges(expected int) edges {
	return edges{slots: make([]edge, slotsFor(expected)), seed: rand.Uint64()}
}

// slotsFor keeps a table at most half full, and a small one much emptier: a
// collision costs more than the memory does.
func slotsFor(count int) int { return 1 << bits.Len(uint(2*count+min(4*count, 1<<10))) }

// slot returns an edge, or else the free slot for it.
func (t *edges) slot(from int32, label uint64) *edge {
	high, low := bits.Mul64(label^t.seed, uint64(from)<<32+0x9E3779B97F4A7C15)
	for i := int(high ^ low); ; i++ {
		if e := &t.slots[i&(len(t.slots)-1)]; e.label == label && e.from == from || e.to == 0 {
			return e
		}
	}
}

// add returns an edge, making it and a new node if need be. It may move the others.
func (t *edges) add(from int32, label uint64) *edge {
	e := t.slot(from, label)
	if e.to != 0 {
		return e
	}
	t.count++
	if old, size := t.slots, slotsFor(int(t.count)); size > len(old) {
		t.slots = make([]edge, size)
		for _, e := range old {
			if e.to != 0 {
				*t.slot(e.from, e.label) = e
			}
		}
		e = t.slot(from, label)
	}
	*e = edge{label: label, from: from, to: t.count, pair: none}
	return e
}
