package globset

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file searches a subject for the inner keys, with the prefilter, the trie and the automaton
// of package literal. On a long subject, searching and trying patterns take turns, so that an early
// match spares reading the rest.

// A search is the part of a lookup that finds the inner keys.
type search struct {
	scanned int // the keys that start before this offset have been seen
	budget  scan.Budget
	waiting int // an index into byFirstPattern; the keys before it have all been seen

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

// searchLong yields the patterns that match a long subject. It reads growing chunks, and after each it
// tries the queued patterns. To keep their order, it tries only those that come before every pattern
// whose key may still be found.
func (k *lookup) searchLong(subject string, g goal, yield func(int) bool) {
	const growth = 4

	for size := scan.Block; ; size = min(growth*size, literal.MaxChunk) {
		var buf [8]scan.Candidates
		var blocks []scan.Candidates
		blocks, k.scanned = k.prefilter.Next(subject, k.scanned, size, buf[:])
		k.verify(subject, blocks)

		waiting := int32(allPatterns)
		if k.scanned < len(subject) {
			waiting = k.firstWaiting()
		}
		limit := waiting
		if g == anyMatch {
			limit = allPatterns
		}
		if !k.try(subject, limit, yield) || waiting == allPatterns {
			return
		}
	}
}

// firstWaiting returns the earliest pattern whose inner key has not been seen, or allPatterns.
func (k *lookup) firstWaiting() int32 {
	for ; k.waiting < len(k.byFirstPattern); k.waiting++ {
		if key := k.byFirstPattern[k.waiting]; !k.hasSeen(key) {
			return k.firstPattern(key)
		}
	}
	return allPatterns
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
