package tclstring

import (
	"hash/maphash"
	"strings"

	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/replace"
)

// A policy says which compiled values a Command keeps.
type policy struct {
	dueAfter uint8 // sightings
	maxBytes int   // of source text, in all
}

// A value is compiled once its uses have cost about what compiling does. A
// mapping gets there sooner, since each use has to parse its list.
var (
	patternPolicy = policy{8, 64 << 10}
	mappingPolicy = policy{2, 2 << 20}
)

// A source is all that a compiled value depends on.
type source struct {
	text    string
	dialect Dialect
	fold    bool
}

// clone detaches the text from the caller's string, which may be part of a far
// larger one.
func (s source) clone() source {
	s.text = strings.Clone(s.text)
	return s
}

type compiled interface {
	glob.Program | replace.Replacer
}

const maxCompilations = 256

// compilations keeps the compiled forms of the sources that come up repeatedly.
type compilations[T compiled] struct {
	seed   maphash.Seed
	kept   map[uint64]*compilation[T]
	bytes  int
	latest *compilation[T]

	// sightings counts the sources that are not kept, by their hashes alone.
	sightings [maxCompilations / 2][2]sighting
}

type compilation[T compiled] struct {
	source source
	value  *T
}

type sighting struct {
	tag   uint16
	count uint8
}

func (c *compilations[T]) hash(s source) uint64 {
	if c.seed == (maphash.Seed{}) {
		c.seed = maphash.MakeSeed()
	}
	h := maphash.String(c.seed, s.text) + uint64(s.dialect)<<1
	if s.fold {
		h++
	}
	return h
}

// find returns the compiled form of s. If there is none, due reports whether it
// is time to keep one.
func (c *compilations[T]) find(s source, p policy) (value *T, due bool) {
	if c.latest != nil && c.latest.source == s {
		return c.latest.value, false
	}
	if len(s.text) > p.maxBytes {
		return nil, false
	}
	h := c.hash(s)
	if entry := c.kept[h]; entry != nil && entry.source == s {
		c.latest = entry
		return entry.value, false
	}
	return nil, c.sight(h, p.dueAfter)
}

// sight counts a hash. Two can share a place, so that a pair that alternates
// does not keep each other out.
func (c *compilations[T]) sight(h uint64, dueAfter uint8) (due bool) {
	place, tag := &c.sightings[h%uint64(len(c.sightings))], uint16(h>>48)
	if place[0].tag != tag {
		if place[0], place[1] = place[1], place[0]; place[0].tag != tag {
			place[0] = sighting{tag: tag}
		}
	}
	place[0].count = (place[0].count + 1) % dueAfter
	return place[0].count == 0
}

// keep remembers and returns a value, dropping others at random to make room.
func (c *compilations[T]) keep(s source, value *T, p policy) *T {
	if c.kept == nil {
		c.kept = map[uint64]*compilation[T]{}
	}
	h := c.hash(s)
	c.drop(h)
	for other := range c.kept {
		if len(c.kept) < maxCompilations && c.bytes+len(s.text) <= p.maxBytes {
			break
		}
		c.drop(other)
	}
	c.latest = &compilation[T]{s, value}
	c.kept[h] = c.latest
	c.bytes += len(s.text)
	return value
}

func (c *compilations[T]) drop(h uint64) {
	if entry := c.kept[h]; entry != nil {
		c.bytes -= len(entry.source.text)
		delete(c.kept, h)
	}
}
