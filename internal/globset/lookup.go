package globset

import (
	"math"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file goes through the chains of the keys that a subject has, and tries their patterns.
// ends.go and search.go find those keys, and try.go tries one pattern.

// A goal tells which matches a lookup has to give.
type goal uint8

const (
	anyMatch   goal = iota
	firstMatch      // the earliest pattern
	everyMatch      // in the order of the patterns
)

// allPatterns is larger than the index of any pattern.
const allPatterns = math.MaxInt32

// A lookup holds the state of matching one subject. Lookups are pooled, so the subject is no part
// of one: it would then escape to the heap.
type lookup struct {
	*index
	queue queue
	found int
	search
	trials
}

var lookups = sync.Pool{New: func() any { return new(lookup) }}

// An outcome is what a lookup has found, and the work that it has done.
type outcome struct {
	found          int // the match, or -1, unless the goal is everyMatch
	tries, scanned int // the patterns that were tried, and the bytes of a long subject that were searched
}

// lookUp finds the patterns that match. It yields their indices if the goal is everyMatch, and otherwise
// yield is nil.
func (s *index) lookUp(subject string, g goal, yield func(int) bool) outcome {
	e := noEnds
	if s.heads.trie != nil || s.tails.trie != nil {
		var answer int
		if e, answer = s.walkEnds(subject, g); answer >= 0 {
			return outcome{found: answer}
		}
	}

	// A line is scanned whole, before anything is set up, since most lines have no key.
	var buf [literal.Line / scan.Block]scan.Candidates
	blocks := buf[:0]
	scanned := len(subject)
	switch {
	case s.inner.trie == nil:
	case len(subject) <= literal.ShortText:
		buf[0].Mask, buf[1].Mask = s.prefilter.Short(subject)
		if buf[0].Mask|buf[1].Mask != 0 {
			buf[1].At = scan.Block
			blocks = buf[:2]
		}
	case len(subject) <= literal.Line:
		blocks, scanned = s.prefilter.Next(subject, 0, literal.Line, buf[:])
	default:
		scanned = 0
	}
	if scanned == len(subject) && len(blocks) == 0 && e == noEnds && !s.hasKeyless {
		return outcome{found: -1}
	}

	k := lookups.Get().(*lookup)
	k.begin(s, e)
	if scanned == len(subject) {
		k.verify(subject, blocks)
		k.try(subject, allPatterns, yield)
	} else {
		k.searchLong(subject, g, yield)
	}
	result := outcome{k.found, k.tries, k.scanned}
	k.release()
	return result
}

// begin queues the chains that need no search: those of the longest head and tail and of their
// prefixes, and that of the patterns without a key.
func (k *lookup) begin(s *index, e ends) {
	k.index, k.found = s, -1
	if s.hasKeyless {
		k.enqueue(0)
	}
	for key := e.head; key != literal.None; key = s.heads.links[key].prefix {
		k.enqueue(s.heads.links[key].chain)
	}
	for key := e.tail; key != literal.None; key = s.tails.links[key].prefix {
		k.enqueue(s.tails.links[key].chain)
	}
}

// release returns k to the pool, unless it has grown large.
func (k *lookup) release() {
	const maxPooled = 1 << 20 // bytes

	k.index = nil
	k.queue = k.queue[:0]
	k.search.reset()
	k.trials.reset()
	if chars.SizeOf(k.queue)+k.search.size()+cap(k.folded) <= maxPooled {
		lookups.Put(k)
	}
}

// enqueue queues the chain that starts at entry i.
func (k *lookup) enqueue(i int32) { k.queue.push(candidate{k.entries[i].pattern, i}) }

// try matches the queued patterns whose index is below limit, in order. It reports whether
// more matches are wanted.
func (k *lookup) try(subject string, limit int32, yield func(int) bool) bool {
	for len(k.queue) > 0 && k.queue[0].pattern < limit {
		// Follow the earliest chain for as long as no other has an earlier pattern.
		i := k.queue[0].entry
		for stop := min(limit, k.queue.secondPattern()); i >= 0 && k.entries[i].pattern < stop; i = k.after(i) {
			e := &k.entries[i]
			if (e.isCertain(subject) || k.matches(subject, e)) && (yield == nil || !yield(int(e.pattern))) {
				k.found = int(e.pattern)
				return false
			}
		}

		if i < 0 {
			k.queue.dropFirst()
		} else {
			k.queue.replaceFirst(candidate{k.entries[i].pattern, i})
		}
	}
	return true
}

// after returns the next entry in a chain that the trigrams do not rule out, or -1.
func (k *lookup) after(i int32) int32 {
	for !k.entries[i].last {
		i++
		if !k.isHashed || k.trigrams.hasAll(&k.entries[i].trigrams) {
			return i
		}
	}
	return -1
}
