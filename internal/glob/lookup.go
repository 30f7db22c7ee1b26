package glob

import (
	"math"

	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file matches a subject against a List. The prefilter and the trie find the patterns'
// literals, a queue merges their chains into ascending order, and each pattern in it is tried.

// An order tells whether a lookup has to give its matches in ascending order.
type order bool

const (
	inOrder  order = true
	anyOrder order = false
)

// fewPatterns is the most patterns that are simply tried in turn on a short subject, which is
// faster than searching for their literals.
const fewPatterns = 4

// noBarrier is larger than the index of any pattern.
const noBarrier = math.MaxInt32

// A lookup goes through the patterns that may match one subject.
//
// It reads the subject only as far as the next pattern needs, and each byte at most once,
// except near the end. It never tries a pattern whose literal is absent.
type lookup struct {
	*List
	cursor literal.Cursor
	queue  patternQueue
	unseen int // the literals of floating[:unseen] have been seen
}

// lookUp yields the indices of the patterns that match.
func (l *List) lookUp(s string, o order, yield func(int) bool) {
	isShort := len(s) <= literal.ShortText
	if l.chains == nil || isShort && len(l.programs) <= fewPatterns {
		for i := range l.programs {
			if l.programs[i].Match(s) && !yield(i) {
				return
			}
		}
		return
	}

	var low, high uint64
	if isShort {
		low, high = l.prefilter.Short(s)
		if low|high == 0 && l.noLiteral == literal.None {
			return
		}
	}

	var k lookup // set field by field, which saves copying it
	k.List = l
	if l.noLiteral != literal.None {
		k.queue.add(l.noLiteral, len(l.programs))
	}
	if isShort {
		k.note(s, 0, low)
		k.note(s, scan.Block, high)
		k.try(s, noBarrier, yield)
	} else {
		k.search(s, o, yield)
	}
	k.queue.release()
}

// search yields the patterns that match a long subject. It reads the end of the subject, and
// then growing chunks from the start. After each chunk it tries the patterns that no unseen
// literal can precede.
func (k *lookup) search(s string, o order, yield func(int) bool) {
	const growth = 4

	head := len(s) // the anchored literals are all seen once this much is read
	end := len(s)  // the literals from here on are seen before the rest
	if k.reach < len(s)/2 {
		head = k.reach
		end -= k.reach
		for k.cursor.Skip(end); k.cursor.Reached() < len(s); {
			k.read(s, literal.MaxChunk)
		}
		k.cursor = literal.Cursor{}
	}

	for size := literal.ShortText; ; size = min(growth*size, literal.MaxChunk) {
		k.read(s, size)

		// Each pattern before the barrier is in the queue by now, or cannot match.
		barrier := k.firstUnseen()
		switch reached := k.cursor.Reached(); {
		case reached >= end:
			barrier = noBarrier
		case reached < head:
			barrier = 0
		}

		limit := barrier
		if o == anyOrder {
			limit = noBarrier
		}
		if !k.try(s, limit, yield) || barrier == noBarrier {
			return
		}
	}
}

// firstUnseen returns the earliest floating chain whose literal has not been seen.
func (k *lookup) firstUnseen() int32 {
	for ; k.unseen < len(k.floating); k.unseen++ {
		if chain := k.floating[k.unseen]; !k.queue.has(chain) {
			return chain
		}
	}
	return noBarrier
}

// read advances the cursor by up to a number of positions, and queues the chains whose literals
// it finds.
func (k *lookup) read(s string, positions int) {
	var blocks [8]scan.Candidates
	for _, block := range k.prefilter.Next(&k.cursor, s, positions, blocks[:]) {
		k.note(s, block.At, block.Mask)
	}
}

// note verifies a block of candidates, and queues the chains whose literals stand there.
func (k *lookup) note(s string, at int, candidates uint64) {
	for ; candidates != 0; candidates &= candidates - 1 {
		i := scan.Lowest(at, candidates)
		key, _, _ := k.trie.Longest(s, i, nil)
		if key == literal.None && len(s) > literal.ShortText {
			k.prefilter.FalsePositive(&k.cursor, s, i)
		}

		// The key's prefixes stand here too. If the key was seen before, so were they.
		for key != literal.None && k.queue.add(k.chains[key], len(k.programs)) {
			key = k.prefixes[key]
		}
	}
}

// try matches the queued patterns whose index is below limit, in order. It reports whether
// yield wants more.
func (k *lookup) try(s string, limit int32, yield func(int) bool) bool {
	for k.queue.waiting > 0 {
		i := k.queue.heap()[0]
		if i >= limit {
			break
		}
		if k.programs[i].Match(s) && !yield(int(i)) {
			return false
		}
		k.queue.advance(k.next[i])
	}
	return true
}
