package glob

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/literal"
)

// candidates collects the first patterns of some chains, each once.
type candidates struct {
	few   [16]int32
	count int
	many  *crowd // in place of few, once that is full
}

type crowd struct {
	firsts []int32
	seen   []uint64 // a bit for each of the firsts
}

var crowds = sync.Pool{New: func() any { return new(crowd) }}

// add takes one of so many patterns, and reports whether it is new.
func (c *candidates) add(first int32, patterns int) bool {
	if c.many == nil {
		if slices.Contains(c.few[:c.count], first) {
			return false
		}
		if c.count < len(c.few) {
			c.few[c.count] = first
			c.count++
			return true
		}
		c.many = crowds.Get().(*crowd)
		words := patterns/64 + 1
		c.many.firsts, c.many.seen = c.many.firsts[:0], slices.Grow(c.many.seen[:0], words)[:words]
		clear(c.many.seen)
		for _, earlier := range c.few {
			c.add(earlier, patterns)
		}
	}
	word, bit := &c.many.seen[first/64], uint64(1)<<(first%64)
	if *word&bit != 0 {
		return false
	}
	*word, c.many.firsts = *word|bit, append(c.many.firsts, first)
	return true
}

// release returns the crowd to the pool, unless it is huge.
func (c *candidates) release() {
	if c.many != nil && cap(c.many.firsts)+2*cap(c.many.seen) <= 1<<18 {
		crowds.Put(c.many)
	}
}

// A heap merges chains. It has the next pattern of each, the earliest first.
type heap []int32

func (c *candidates) heap() heap {
	h := c.few[:c.count]
	if c.many != nil {
		h = c.many.firsts
	}
	if len(h) > 1 {
		slices.Sort(h)
	}
	return h
}

// advance moves on in the earliest chain.
func (h heap) advance(next []int32) heap {
	if h[0] = next[h[0]]; h[0] == literal.None {
		h[0], h = h[len(h)-1], h[:len(h)-1]
	}
	for i, child := 0, 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1] < h[child] {
			child++
		}
		if h[i] < h[child] {
			break
		}
		h[i], h[child] = h[child], h[i]
	}
	return h
}
