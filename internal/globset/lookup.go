package globset

import (
	"math"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file goes through the chains of the keys that a subject has, and tries their patterns.
// ends.go and search.go find those keys.

// A goal tells which matches a lookup has to give.
type goal uint8

const (
	anyMatch   goal = iota
	firstMatch      // the earliest pattern
	everyMatch      // in the order of the patterns
)

// While a subject is only partly read, the barrier is the index of the earliest pattern that may
// still enter the queue. To keep the order, only the patterns before it can be tried. noBarrier
// is larger than any index, and so lets every queued pattern be tried.
const noBarrier = math.MaxInt32

// shortSubject is the most bytes in a subject that is folded and hashed as a whole. A longer one is
// read only as far as the answer needs.
const shortSubject = 2048

// A lookup holds the state of matching one subject. Lookups are pooled, so the subject is no part
// of one: it would then escape to the heap.
type lookup struct {
	*Set
	queue queue
	tries int // the patterns that have been tried
	search

	// These are filled on first need, and only for a short subject.
	isFolded, isHashed bool
	folded             []byte
	qgrams             qgramSet
}

var lookups = sync.Pool{New: func() any { return new(lookup) }}

// lookUp yields the indices of the patterns that match.
func (s *Set) lookUp(subject string, g goal, yield func(int) bool) {
	e := noEnds
	if s.heads.trie != nil || s.tails.trie != nil {
		var answer int
		if e, answer = s.walkEnds(subject, g); answer >= 0 {
			yield(answer)
			return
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
	if scanned == len(subject) && len(blocks) == 0 && e == noEnds && s.programs == nil {
		return
	}

	k := lookups.Get().(*lookup)
	k.begin(s, e)
	if scanned == len(subject) {
		k.verify(subject, blocks)
		k.try(subject, noBarrier, yield)
	} else {
		k.searchLong(subject, g, yield)
	}
	k.release()
}

// begin queues the chains that need no search: those of the longest head and tail and of their
// prefixes, and that of the patterns without a key.
func (k *lookup) begin(s *Set, e ends) {
	k.Set = s
	if s.programs != nil {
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

	k.Set = nil
	k.queue = k.queue[:0]
	k.tries = 0
	k.search.reset()
	k.isFolded, k.isHashed = false, false
	if chars.SizeOf(k.queue)+k.search.size() <= maxPooled {
		lookups.Put(k)
	}
}

// enqueue queues the first entry of a chain, from entry i on, that the q-grams do not rule out.
func (k *lookup) enqueue(i int32) {
	entries := k.entries
	if k.isHashed {
		for ; !k.qgrams.hasAll(&entries[i].qgrams); i++ {
			if entries[i].last {
				return
			}
		}
	}
	k.queue.push(candidate{entries[i].pattern, i})
}

// try matches the queued patterns whose index is below limit, in order. It reports whether
// yield wants more.
func (k *lookup) try(subject string, limit int32, yield func(int) bool) bool {
	for len(k.queue) > 0 && k.queue[0].pattern < limit {
		c := k.queue.pop()
		e := &k.entries[c.entry]
		matches := e.isCertain(subject) || k.passesFilter(subject, e) && k.matches(subject, c)
		if matches && !yield(int(c.pattern)) {
			return false
		}
		if !e.last {
			k.enqueue(c.entry + 1)
		}
	}
	return true
}

// passesFilter reports whether the subject may have the q-grams of an entry. Hashing a subject costs
// about as much as trying a pattern does, so the first try goes without.
func (k *lookup) passesFilter(subject string, e *entry) bool {
	if k.tries == 0 || e.qgrams[0] == 0 || len(subject) > shortSubject {
		return true
	}
	if !k.isHashed {
		k.qgrams.fill(k.foldedSubject(subject))
		k.isHashed = true
	}
	return k.qgrams.hasAll(&e.qgrams)
}

func (k *lookup) matches(subject string, c candidate) bool {
	k.tries++
	switch {
	case int(c.entry) < len(k.programs):
		return k.programs[c.entry].Match(subject)
	case len(subject) > shortSubject:
		return glob.Match(k.patterns[c.pattern], subject, k.fold)
	}
	return glob.Match(k.patterns[c.pattern], k.foldedSubject(subject), chars.Exact)
}

// foldedSubject returns the subject, which is short, folded as the patterns are.
func (k *lookup) foldedSubject(subject string) string {
	if k.fold == chars.Exact {
		return subject
	}
	if !k.isFolded {
		k.folded, _ = k.fold.Append(k.folded[:0], subject)
		k.isFolded = true
	}
	return chars.String(k.folded)
}
