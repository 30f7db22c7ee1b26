package replace

import (
	"math/bits"
	"math/rand/v2"
)

// none stands for no pair.
const none = -1

// An edge leads from a node, over a character, to another. Node 0 is the root.
type edge struct {
	id   uint64 // 0 for a free slot
	to   int32
	pair int32
}

// edges is a hash table that holds all the edges of a tree. Unlike a table per
// node, its size does not depend on the alphabet.
type edges struct {
	slots      []edge
	used       int
	multiplier uint64 // random, so that no choice of keys makes them collide
	shift      uint8
}

func newEdges(expected int) edges {
	order := bits.Len(uint(2*expected + 7))
	return edges{slots: make([]edge, 1<<order), multiplier: rand.Uint64() | 1, shift: uint8(64 - order)}
}

func edgeID(from int32, r rune) uint64 { return uint64(from)<<32 | uint64(r+1) }

// slot returns the edge with an id, or else the free slot for it.
func (t *edges) slot(id uint64) *edge {
	h := id * t.multiplier
	for i := int((h ^ h>>32) * t.multiplier >> (t.shift & 63)); ; i = (i + 1) & (len(t.slots) - 1) {
		if e := &t.slots[i]; e.id == id || e.id == 0 {
			return e
		}
	}
}

// add returns the edge with an id, and whether it had to be made. It may move
// the other edges.
func (t *edges) add(id uint64) (e *edge, made bool) {
	if e = t.slot(id); e.id != 0 {
		return e, false
	}
	if 2*t.used >= len(t.slots) {
		old := *t
		*t = newEdges(old.used)
		for _, e := range old.slots {
			if e.id != 0 {
				*t.slot(e.id) = e
			}
		}
		t.used, e = old.used, t.slot(id)
	}
	t.used++
	e.id = id
	return e, true
}
