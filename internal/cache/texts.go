package cache

import (
	"math"
	"math/bits"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
)

// Costs, in bytes walked.
const (
	shortText     = 64  // a shorter string is never kept
	shortWalk     = 32  // a shorter walk costs less than updating the admission counters
	indexBaseCost = 256 // the cost of a character index, however short its text is
)

// Costs, in full walks of a text.
const (
	walksPerIndex = 16 // the cost of building its character index
	fewWalks      = 3  // more than a script spends on a string that it edits once
)

// texts keeps a character index for each string that is walked repeatedly.
//
// A string is known by its address, since comparing it would cost as much as walking it. While
// a string is kept, its memory can neither change nor be reused. So any string that lies within
// that memory is a substring of it, and any that starts within it and goes further is the end of
// an extension of it. One index serves them all, which keeps loops that cut or append linear.
type texts struct {
	// kept is sorted by encoding and then by address. Within an encoding no text lies inside
	// another, so their ends are sorted too.
	kept      []text
	bytes     int
	most      bounds
	admission admissionCounters

	// leader is the string that has been walked most without being admitted yet, if it has been walked
	// twice. Holding it keeps its address from being reused, so its counter can outlast a collection.
	leader counted

	clock   uint64 // counts the uses
	renewed uint64 // the clock at the latest renewal of the lease
}

// A counted is a string with its admission counter.
type counted struct {
	s string
	counter
	used uint64 // the clock at the latest use
}

type text struct {
	s         string
	encoding  chars.Encoding
	charIndex *chars.CharIndex
	size      int    // the bytes that it is counted as
	used      uint64 // the clock at the latest use
}

func (t *text) start() uintptr { return chars.Address(t.s) }
func (t *text) end() uintptr   { return chars.Address(t.s) + uintptr(len(t.s)) }

// CharIndex returns a character index with s selected, or nil if the caller is to walk s
// instead. walk is about the bytes that the caller would read without an index, and counts
// toward admitting s. The index is valid until the next call.
func (c *Cache) CharIndex(e chars.Encoding, s string, walk int64) *chars.CharIndex {
	if c == nil || walk < shortWalk || len(s) < shortText || e == chars.Bytes {
		return nil
	}
	t := c.texts()
	t.clock++

	// Of the texts that start no later than s, the last one ends furthest. So only that text
	// can contain s, or be extended by it.
	address := chars.Address(s)
	i := t.countUpTo(e, address)
	var prefix *text // the kept text that s extends
	whole := s       // the memory from the start of prefix to the end of s
	if i > 0 && t.kept[i-1].encoding == e {
		near := &t.kept[i-1]
		if address+uintptr(len(s)) <= near.end() {
			near.used = t.clock
			from := int(address - near.start())
			near.charIndex.Select(from, from+len(s))
			return near.charIndex
		}
		if joined, overlap := chars.Union(near.s, s); overlap && len(joined) <= t.most.bytes {
			prefix, whole = near, joined
		}
	}

	// A short extension costs less than the walk that it spares. A long one has to be admitted
	// like any other string: a whole file extends its own first line.
	walk = min(walk, int64(len(s)))
	isCheap := prefix != nil && walksPerIndex*int64(len(whole)-len(prefix.s)) <= walk
	if !isCheap && !t.due(s, walk) {
		return nil
	}

	var charIndex *chars.CharIndex
	if prefix == nil {
		charIndex = t.keep(i, &chars.CharIndex{Encoding: e, SingleGoroutine: true}, s)
	} else {
		charIndex = t.keep(i-1, prefix.charIndex, whole)
		charIndex.Select(len(whole)-len(s), len(whole))
	}

	if c.lease.collected.Load() { // building the index may have taken longer than the lease lasts
		c.renew(t)
	}
	return charIndex
}

// countUpTo returns the number of kept texts that sort no later than the given encoding and
// address.
func (t *texts) countUpTo(e chars.Encoding, address uintptr) int {
	low, high := 0, len(t.kept)
	for low < high {
		middle := int(uint(low+high) / 2)
		if k := &t.kept[middle]; k.encoding < e || k.encoding == e && k.start() <= address {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// due counts a walk of s, and reports whether s is now to get a character index.
func (t *texts) due(s string, walk int64) bool {
	if weightOf(s) > t.most.bytes {
		return false
	}

	// The key is the string's rough size and address. Those stay the same for many steps of a
	// loop that extends the string or cuts it down. A string may share its key with its own suffix.
	// Whichever is admitted is served from then on, and so leaves the counter to the other.
	scale := bits.Len(uint(len(s))) - 1
	middle := uint64(chars.Address(s)) + uint64(len(s)/2)
	key := middle>>scale*64 + uint64(scale)

	// While the cache is not full, a few walks are reason enough. To evict another text, the
	// walks must have cost as much as building the index does.
	walks := int64(fewWalks)
	if len(t.kept) == t.most.count || t.bytes+weightOf(s)+len(s)/8 > t.most.bytes {
		walks = walksPerIndex
	}
	price := walks*int64(len(s)) + indexBaseCost
	total := t.admission.charge(key, walk, price)

	leads := key == t.leader.key || total > max(t.leader.total, walk)
	switch {
	case leads && total < price && t.bytes+weightOf(s) <= t.most.bytes:
		t.leader = counted{s, counter{key, total}, t.clock}
	case key == t.leader.key:
		t.leader = counted{}
	}
	return total >= price
}

// weightOf returns the bytes that keeping a string counts as, without its index. They allow for the
// allocator's rounding and for the entry.
func weightOf(s string) int {
	const entry, page = 320, 8 << 10
	return len(s) + min(len(s)/4, page) + entry
}

// keep extends a character index to s, and returns it. Unless s is too large, it is stored at
// kept[i], in place of the texts that lie within it.
func (t *texts) keep(i int, charIndex *chars.CharIndex, s string) *chars.CharIndex {
	charIndex.Extend(s)
	fresh := text{s, charIndex.Encoding, charIndex, weightOf(s) + charIndex.Size(), t.clock}
	if fresh.size > t.most.bytes {
		t.dropIf(func(k *text) bool { return k.charIndex == charIndex }) // the text that s extends
		return charIndex
	}

	end := i
	for end < len(t.kept) && t.kept[end].encoding == fresh.encoding && t.kept[end].end() <= fresh.end() {
		t.bytes -= t.kept[end].size
		end++
	}
	t.kept = slices.Replace(t.kept, i, end, fresh)
	t.bytes += fresh.size
	t.evict()
	return charIndex
}

// evict drops texts until they are within their bounds. The one in use goes last.
func (t *texts) evict() {
	if t.leader.s != "" && t.bytes+weightOf(t.leader.s) > t.most.bytes {
		t.leader = counted{}
	}
	for len(t.kept) > t.most.count || t.bytes > t.most.bytes {
		least := t.leastUseful()
		t.dropIf(func(k *text) bool { return k.charIndex == least })
	}
}

// leastUseful returns the index to evict: the one with the longest idle time for each byte of
// its text.
func (t *texts) leastUseful() (least *chars.CharIndex) {
	most := -1.0
	for _, k := range t.kept {
		if idleness := float64(t.clock-k.used) / float64(len(k.s)); idleness > most {
			least, most = k.charIndex, idleness
		}
	}
	return least
}

// forgetUnused follows a collection. That may have freed strings whose addresses others now get, so their
// counters are void. And the host has probably let go of most texts, so only those of its current loop stay.
// Any other is admitted again if it comes back. That keeps loops linear, since a collection normally comes
// only after about as many bytes were allocated as the texts have.
func (t *texts) forgetUnused() {
	const currentLoop = 16 // uses

	isUnused := func(used uint64) bool { return used < t.renewed || t.clock-used >= currentLoop }
	t.dropIf(func(k *text) bool { return isUnused(k.used) })
	t.kept = slices.Clone(t.kept) // a copy has no spare capacity

	t.admission = admissionCounters{}
	if t.leader.s == "" || isUnused(t.leader.used) {
		t.leader = counted{}
	} else {
		t.admission.charge(t.leader.key, t.leader.total, math.MaxInt64)
	}
	t.renewed = t.clock
}

func (t *texts) dropIf(unwanted func(*text) bool) {
	left := t.kept[:0]
	for i := range t.kept {
		if k := &t.kept[i]; unwanted(k) {
			t.bytes -= k.size
		} else {
			left = append(left, *k)
		}
	}
	clear(t.kept[len(left):])
	t.kept = left
}
