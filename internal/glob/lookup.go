package glob

import (
	"math"

	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// An order is that in which a lookup has to give its matches.
type order bool

const (
	inOrder  order = true
	anyOrder order = false
)

// fewPatterns are tried on a short subject faster than a search for their literals is set up.
const fewPatterns = 4

// noBarrier is past every pattern.
const noBarrier = math.MaxInt32

// A lookup goes through the patterns that may match one subject.
//
// It reads each byte of the subject once at most, but for its end, and only as
// far as the next pattern needs. It never tries a pattern whose literal is absent.
type lookup struct {
	*List
	cursor literal.Cursor
	queue  patternQueue
	unseen int // floating[:unseen] have been seen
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

// search is lookUp for a long subject. It reads the end, and then ever larger
// stretches from the start, trying after each what it can.
func (k *lookup) search(s string, o order, yield func(int) bool) {
	const growth = 4

	head := len(s) // the literals of heads and tails are noted once this much is read
	end := len(s)  // all literals from here on are noted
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

		// The patterns before the barrier are candidates by now, or cannot match.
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

// read notes the literals at the cursor, among some positions.
func (k *lookup) read(s string, positions int) {
	var blocks [8]scan.Candidates
	for _, h := range k.prefilter.Next(&k.cursor, s, positions, blocks[:]) {
		k.note(s, h.At, h.Mask)
	}
}

// note makes candidates of the chains whose literals stand at some hits.
func (k *lookup) note(s string, at int, candidates uint64) {
	for ; candidates != 0; candidates &= candidates - 1 {
		i := scan.Lowest(at, candidates)
		key, _, _ := k.trie.Longest(s, i)
		if key == literal.None && len(s) > literal.ShortText {
			k.prefilter.FalsePositive(&k.cursor, s, i)
		}

		// The prefixes of a key that was seen before were seen with it.
		for key != literal.None && k.queue.add(k.chains[key], len(k.programs)) {
			key = k.prefixes[key]
		}
	}
}

// try tries the candidates before a limit, in order, and reports whether the lookup goes on.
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
