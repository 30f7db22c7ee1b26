package glob

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
)

// A patternQueue is a priority queue of the patterns that a lookup has to try. It takes each
// chain of a List at most once, and merges the chains into ascending order. A min-heap holds
// the next pattern of each chain.
type patternQueue struct {
	seen    int // the chains that have been added
	waiting int // the chains that are still in the heap

	// Most lookups see only a few chains, which need no allocation.
	fewSeen [16]int32
	fewHeap [16]int32
	many    *overflow // replaces the two arrays once they are full
}

// An overflow holds the state of a patternQueue that has seen many chains.
type overflow struct {
	seen []uint64 // a bit for each pattern
	heap []int32
}

var overflows = sync.Pool{New: func() any { return new(overflow) }}

// has reports whether a chain has been added.
func (q *patternQueue) has(chain int32) bool {
	if q.many == nil {
		return slices.Contains(q.fewSeen[:q.seen], chain)
	}
	return q.many.seen[chain/64]>>(chain%64)&1 != 0
}

func (q *patternQueue) heap() []int32 {
	if q.many == nil {
		return q.fewHeap[:q.waiting]
	}
	return q.many.heap[:q.waiting]
}

// add queues a chain, and reports whether it is new. patterns is the number of patterns in the
// List.
func (q *patternQueue) add(chain int32, patterns int) bool {
	if q.has(chain) {
		return false
	}
	if q.many == nil && q.seen == len(q.fewSeen) {
		q.moveToOverflow(patterns)
	}

	if q.many == nil {
		q.fewSeen[q.seen] = chain
		q.fewHeap[q.waiting] = chain
	} else {
		q.many.mark(chain)
		q.many.heap = append(q.many.heap[:q.waiting], chain)
	}
	q.seen++
	q.waiting++

	h := q.heap()
	for i := len(h) - 1; i > 0 && h[i] < h[(i-1)/2]; i = (i - 1) / 2 {
		h[i], h[(i-1)/2] = h[(i-1)/2], h[i]
	}
	return true
}

func (q *patternQueue) moveToOverflow(patterns int) {
	many := overflows.Get().(*overflow)
	words := patterns/64 + 1
	many.seen = slices.Grow(many.seen[:0], words)[:words]
	clear(many.seen)

	for _, chain := range q.fewSeen {
		many.mark(chain)
	}
	many.heap = append(many.heap[:0], q.fewHeap[:q.waiting]...)
	q.many = many
}

func (o *overflow) mark(chain int32) { o.seen[chain/64] |= 1 << (chain % 64) }

// advance removes the earliest pattern, and queues next, which follows it in its chain. next
// may be literal.None.
func (q *patternQueue) advance(next int32) {
	h := q.heap()
	if next == literal.None {
		q.waiting--
		next, h = h[q.waiting], h[:q.waiting]
	}

	// Sift next down from the top of the heap.
	for i := 0; i < len(h); {
		child := 2*i + 1
		if child+1 < len(h) && h[child+1] < h[child] {
			child++
		}
		if child >= len(h) || next < h[child] {
			h[i] = next
			return
		}
		h[i] = h[child]
		i = child
	}
}

// release returns the overflow to the pool, unless it is huge.
func (q *patternQueue) release() {
	const maxPooled = 1 << 20 // bytes
	if q.many != nil && chars.SizeOf(q.many.seen)+chars.SizeOf(q.many.heap) <= maxPooled {
		overflows.Put(q.many)
	}
}
