package globset

import (
	"math"
	"math/bits"

	"github.com/tclstring/tclstring/internal/glob"
)

// This file is the filter that spares trying most patterns of a chain. In real lists,
// hundreds of patterns share each literal, and differ in which others they combine it with. So an
// entry has the hashes of a few trigrams from the pattern's literals, and the pattern is tried only
// if the subject has them all.

const (
	trigramSize = 3  // bytes
	hashBits    = 13 // so that the trigrams of a line have few of all hashes
)

// trigramHashes has the hashes for one pattern, the rarest first. Those that it has no use for are 0,
// which every subject is taken to have.
type trigramHashes [3]uint16

// eachHash visits the hash of each trigram of a text.
func eachHash(text string, visit func(hash uint16)) {
	const (
		spread      = 0x9E3779B1
		trigramMask = 1<<(8*trigramSize) - 1
	)

	var latest uint32 // bytes
	for i := range len(text) {
		latest = latest<<8 | uint32(text[i])
		if i+1 >= trigramSize {
			visit(uint16((latest & trigramMask) * spread >> (32 - hashBits)))
		}
	}
}

// addTrigrams gives hashes to the entries. It takes them in groups of whole chains, which a short
// chain shares with its neighbours.
func (s *index) addTrigrams() {
	const leastGroup = 64 // entries: fewer say little about which trigrams are rare

	const countersPerEntry = 32
	c := trigramChooser{counts: make([]uint16, 1<<min(bits.Len(uint(len(s.entries)*countersPerEntry)), hashBits))}
	first := 0
	for i, e := range s.entries {
		if e.last && (i+1-first >= leastGroup || i+1 == len(s.entries)) {
			c.choose(s.entries[first:i+1], s.patterns)
			first = i + 1
		}
	}
}

// A trigramChooser picks the trigrams that are rarest within a group, and so tell its patterns apart.
type trigramChooser struct {
	counts   []uint16 // by the low bits of a hash; the length is a power of two
	literals []glob.Literal
}

func (c *trigramChooser) count(hash uint16) *uint16 { return &c.counts[int(hash)&(len(c.counts)-1)] }

func (c *trigramChooser) choose(group []entry, patterns []string) {
	clear(c.counts)
	for _, e := range group {
		for _, l := range c.literalsOf(e, patterns) {
			eachHash(l.Text, func(hash uint16) { *c.count(hash) = min(*c.count(hash), math.MaxUint16-2) + 1 })
		}
	}

	c.counts[0] = math.MaxUint16 // so that any other hash takes the place of an unused one
	for i, e := range group {
		group[i].trigrams = c.rarest(c.literalsOf(e, patterns))
	}
}

// literalsOf returns the literals to hash for an entry, which are valid until the next call.
func (c *trigramChooser) literalsOf(e entry, patterns []string) []glob.Literal {
	if e.certainty != 0 {
		return nil
	}
	c.literals = glob.AppendLiterals(c.literals[:0], patterns[e.pattern])
	return c.literals
}

// rarest returns the rarest hashes of some literals. It takes at most one from each, since a
// subject that has one trigram of a literal often has the others too.
func (c *trigramChooser) rarest(literals []glob.Literal) (hashes trigramHashes) {
	for _, l := range literals {
		best, least := uint16(0), c.counts[0]
		eachHash(l.Text, func(hash uint16) {
			if count := *c.count(hash); count < least {
				best, least = hash, count
			}
		})

		// Insert it in order, and move the commoner ones down.
		for i := range hashes {
			if *c.count(best) < *c.count(hashes[i]) {
				hashes[i], best = best, hashes[i]
			}
		}
	}
	return hashes
}

// A trigramSet has the hashes of one subject's trigrams. A hash is in the set if its mark is the
// current one, so the set is emptied by changing that.
type trigramSet struct {
	marks   [1 << hashBits]uint8
	current uint8
}

// fill makes q the set for a text.
func (q *trigramSet) fill(text string) {
	q.current++
	if q.current == 0 {
		clear(q.marks[:])
		q.current++
	}

	current := q.current
	q.marks[0] = current
	eachHash(text, func(hash uint16) { q.marks[hash] = current })
}

func (q *trigramSet) hasAll(hashes *trigramHashes) bool {
	has := func(hash uint16) bool { return q.marks[hash%(1<<hashBits)] == q.current }
	return has(hashes[0]) && has(hashes[1]) && has(hashes[2])
}
