package globset

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file searches a subject for the inner keys, with the prefilter, the trie and the automaton
// of package literal. On a long subject, searching and trying patterns take turns, so that an early
// match spares reading the rest. lookup.go defines the barrier that keeps the matches in order.

// A search is the part of a lookup that finds the inner keys.
type search struct {
	scanned int // the keys that start before this offset have been seen
	budget  scan.Budget
	waiting int // an index into waitList; the keys before it have all been seen

	seenBits []uint64 // by key
	seenKeys []int32  // the same keys, by which the bits are cleared
}

func (s *search) reset() {
	for _, key := range s.seenKeys {
		s.seenBits[key/64] = 0
	}
	s.seenKeys = s.seenKeys[:0]
	s.scanned, s.budget, s.waiting = 0, 0, 0
}

func (s *search) size() int { return chars.SizeOf(s.seenBits) + chars.SizeOf(s.seenKeys) }

func (s *search) hasSeen(key int32) bool {
	return int(key/64) < len(s.seenBits) && s.seenBits[key/64]>>(key%64)&1 != 0
}

func (s *search) markSeen(key int32) {
	if missing := int(key/64) + 1 - len(s.seenBits); missing > 0 {
		s.seenBits = append(s.seenBits, make([]uint64, missing)...)
	}
	s.seenBits[key/64] |= 1 << (key % 64)
	s.seenKeys = append(s.seenKeys, key)
}

// searchLong yields the patterns that match a long subject. It reads growing chunks, and after each
// it tries the patterns that no unseen key can precede.
func (k *lookup) searchLong(subject string, g goal, yield func(int) bool) {
	const growth = 4

	credit := len(subject)
	for size := scan.Block; ; size = min(growth*size, literal.MaxChunk) {
		var buf [8]scan.Candidates
		var blocks []scan.Candidates
		blocks, k.scanned = k.prefilter.Next(subject, k.scanned, size, buf[:])
		k.verify(subject, blocks)

		if g == anyMatch && !k.try(subject, noBarrier, yield) {
			return
		}

		barrier := int32(noBarrier)
		if k.scanned < len(subject) {
			barrier = k.barrier(&credit)
		}
		if !k.try(subject, barrier, yield) || barrier == noBarrier {
			return
		}
	}
}

// barrier returns the first pattern of the earliest chain whose key has not been seen.
//
// It does not wait for a key that can only stand near an end, but queues its chain. credit bounds
// that work by the cost of reading the subject, in bytes.
func (k *lookup) barrier(credit *int) int32 {
	const bytesPerTry = 256 // are searched in about the time that a pattern's ends are tried

	for ; k.waiting < len(k.waitList); k.waiting++ {
		w := k.waitList[k.waiting]
		if k.hasSeen(w.key) {
			continue
		}
		if w.nearEnd == 0 || int(w.nearEnd) > *credit/bytesPerTry {
			return k.entries[k.inner.links[w.key].chain].pattern
		}
		*credit -= int(w.nearEnd) * bytesPerTry
		k.markSeen(w.key)
		k.enqueue(k.inner.links[w.key].chain)
	}
	return noBarrier
}

// verify queues the chains whose keys stand at the candidates. If the automaton takes over, it
// reads the next stretch of the subject, and the search goes on after that.
func (k *lookup) verify(subject string, blocks []scan.Candidates) {
	for _, block := range blocks {
		for candidates := block.Mask; candidates != 0; candidates &= candidates - 1 {
			i := scan.Lowest(block.At, candidates)
			key, _, steps := k.inner.trie.Longest(subject, i, nil)
			if key != literal.None {
				k.note(key)
				steps += literal.CandidateSteps // a key may be found again and again, to no use
			}

			if k.fallback.TakesOver(k.budget.Spend(steps, i)) {
				k.scanned = k.fallback.Backward(subject, i, func(_ int, key int32) { k.note(key) })
				k.budget.Restart(k.scanned)
				return
			}
		}
	}
}

// note queues the chains of a key that has been found, and of its prefixes among the keys.
func (k *lookup) note(key int32) {
	for ; key != literal.None && !k.hasSeen(key); key = k.inner.links[key].prefix {
		k.markSeen(key)
		k.enqueue(k.inner.links[key].chain)
	}
}
