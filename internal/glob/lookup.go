package glob

import (
	"math"

	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file finds the patterns of a List that match a subject, in three steps.
//
//  1. The prefilter and the trie search the subject for the literals, of which each pattern
//     requires one.
//  2. For each literal that is found, the patterns that require it go into a priority queue.
//     Those patterns are called its chain.
//  3. The queued patterns are matched against the subject, the earliest first.
//
// On a long subject the steps take turns, so that an early match spares reading the rest.
// list.go defines the terms "chain", "anchored" and "floating".

// An order tells whether a lookup has to give its matches in ascending order.
type order bool

const (
	inOrder  order = true
	anyOrder order = false
)

// While a subject is only partly read, the barrier is the index of the earliest pattern that may
// still enter the queue. To keep the order, only the patterns before it can be tried. noBarrier
// is larger than any index, and so lets every queued pattern be tried.
const noBarrier = math.MaxInt32

// A lookup goes through the patterns that may match one subject.
//
// It never tries a pattern whose literal is absent. It reads the subject only as far as the next
// pattern needs. The last bytes are read first, for the anchored literals, and only those may be
// read twice.
type lookup struct {
	*List
	scanned int // the literals that start before this offset have been queued
	budget  scan.Budget
	queue   patternQueue
	unseen  int // an index into floating; the chains before it have all been queued
}

// lookUp yields the indices of the patterns that match. The List must have at least one literal.
func (l *List) lookUp(s string, o order, yield func(int) bool) {
	// A line is scanned whole, before anything is set up, since most lines have no candidate.
	var buf [literal.Line / scan.Block]scan.Candidates
	blocks := buf[:0]
	scanned := 0
	if len(s) <= literal.ShortText {
		buf[0].Mask, buf[1].Mask = l.prefilter.Short(s)
		if buf[0].Mask|buf[1].Mask != 0 {
			buf[1].At = scan.Block
			blocks = buf[:2]
		}
		scanned = len(s)
	} else if len(s) <= literal.Line {
		blocks, scanned = l.prefilter.Next(s, 0, literal.Line, buf[:])
	}
	if scanned == len(s) && len(blocks) == 0 && l.noLiteral == literal.None {
		return
	}

	var k lookup // set field by field, which saves copying it
	k.List = l
	if l.noLiteral != literal.None {
		k.queue.add(l.noLiteral, len(l.programs))
	}
	if scanned == len(s) {
		k.verify(s, blocks)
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
		for k.moveTo(end); k.scanned < len(s); {
			k.read(s, literal.MaxChunk)
		}
		k.moveTo(0)
	}

	for size := scan.Block; ; size = min(growth*size, literal.MaxChunk) {
		k.read(s, size)

		// Each pattern before the barrier is in the queue by now, or cannot match.
		barrier := k.firstUnseen()
		switch {
		case k.scanned >= end:
			barrier = noBarrier
		case k.scanned < head:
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

// moveTo makes the search go on from an offset, with a fresh budget.
func (k *lookup) moveTo(offset int) {
	k.scanned = offset
	k.budget.Restart(offset)
}

// read advances the search by about a number of positions, and queues the chains whose literals
// it finds.
func (k *lookup) read(s string, positions int) {
	var buf [8]scan.Candidates
	blocks, next := k.prefilter.Next(s, k.scanned, positions, buf[:])
	k.scanned = next
	k.verify(s, blocks)
}

// verify queues the chains whose literals stand at the candidates. If that exceeds the budget,
// the automaton takes the next stretch of s, and the search goes on after that.
func (k *lookup) verify(s string, blocks []scan.Candidates) {
	for _, block := range blocks {
		for candidates := block.Mask; candidates != 0; candidates &= candidates - 1 {
			i := scan.Lowest(block.At, candidates)
			key, _, steps := k.trie.Longest(s, i, nil)
			k.note(key)

			if key != literal.None {
				steps += literal.CandidateSteps // the automaton passes a literal that is already noted
			}
			if k.fallback.TakesOver(k.budget.Spend(steps, i)) {
				k.moveTo(k.fallback.Backward(s, i, func(_ int, key int32) { k.note(key) }))
				return
			}
		}
	}
}

// note queues the chain of a key that has been seen, which may be literal.None.
func (k *lookup) note(key int32) {
	// The key's prefixes stand there too. If the key was seen before, so were they.
	for key != literal.None && k.queue.add(k.chains[key], len(k.programs)) {
		key = k.prefixes[key]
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
