package cache

import (
	"hash/maphash"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/replace"
)

const (
	maxCompiled      = 512
	maxCompiledBytes = 32 << 20

	// A value is compiled once its uses have cost about what compiling does. A
	// mapping gets there sooner, since each use has to parse its list.
	patternSightings = 8
	mappingSightings = 2
)

// A source is all that a compiled value depends on.
type source struct {
	text    string
	reading int // how a list is read; -1 for a pattern
	fold    chars.Fold
}

// A compilation is a pattern or a mapping.
type compilation struct {
	source
	pattern *glob.Program
	mapping *replace.Replacer
	size    int // as counted in bytes
}

// weigh returns the memory that e takes, with an eighth for the allocator's rounding.
func (e *compilation) weigh() int {
	size := 256 + len(e.text)
	if e.pattern != nil {
		size += glob.MaxSize(e.text, maxCompiledBytes)
	} else {
		size += e.mapping.Size()
	}
	return size + size/8
}

// compilations keeps the compiled forms of the sources that come up repeatedly.
type compilations struct {
	seed   maphash.Seed
	kept   map[uint64]*compilation
	bytes  int
	latest *compilation

	// sightings counts the sources that are not kept, by their hashes alone.
	sightings [maxCompiled / 2][2]sighting
}

type sighting struct {
	tag   uint16
	count uint8
}

// Pattern returns the compiled form of a pattern, or nil if it is not worth one.
func (c *Cache) Pattern(text string, fold chars.Fold) *glob.Program {
	if c == nil {
		return nil
	}
	e, fresh := c.compiled.find(source{text, -1, fold}, patternSightings)
	if e == nil {
		return nil
	}
	if fresh {
		program := glob.Compile(e.text, fold)
		e.pattern = &program
		c.compiled.keep(e)
	}
	return e.pattern
}

// Mapping is Pattern for a list of pairs, which parse reads or refuses. Lists
// that it may read differently have different readings, from 0 up. Call
// Reweigh after using the result.
func (c *Cache) Mapping(list string, reading int, fold chars.Fold, parse func(list string) ([][2]string, bool)) *replace.Replacer {
	if c == nil {
		return nil
	}
	e, fresh := c.compiled.find(source{list, reading, fold}, mappingSightings)
	if e == nil {
		return nil
	}
	if fresh {
		pairs, ok := parse(e.text)
		if !ok {
			return nil
		}
		e.mapping = replace.Compile(pairs, fold)
		c.compiled.keep(e)
	}
	return e.mapping
}

// Reweigh accounts for what the latest mapping has built while in use.
func (c *Cache) Reweigh() {
	if e := c.compiled.latest; e != nil && e.weigh() != e.size {
		c.compiled.keep(e)
	}
}

func (c *compilations) hash(s source) uint64 {
	if c.kept == nil {
		c.seed, c.kept = maphash.MakeSeed(), map[uint64]*compilation{}
	}
	return maphash.String(c.seed, s.text) + (uint64(s.reading)<<8+uint64(s.fold))*0x9E3779B97F4A7C15
}

// find returns the entry for s, or a fresh one to fill and keep if s has now
// been seen often enough, or else nil.
func (c *compilations) find(s source, dueAfter uint8) (e *compilation, fresh bool) {
	if c.latest != nil && c.latest.source == s {
		return c.latest, false
	}
	if len(s.text) > maxCompiledBytes/2 {
		return nil, false
	}
	h := c.hash(s)
	if e := c.kept[h]; e != nil && e.source == s {
		c.latest = e
		return e, false
	}
	if !c.sight(h, dueAfter) {
		return nil, false
	}
	// The caller's string may be part of a far larger one.
	return &compilation{source: source{strings.Clone(s.text), s.reading, s.fold}}, true
}

// sight counts a hash. Two can share a place, so that a pair that alternates
// does not keep each other out.
func (c *compilations) sight(h uint64, dueAfter uint8) (due bool) {
	place, tag := &c.sightings[h%uint64(len(c.sightings))], uint16(h>>48)
	if place[0].tag != tag {
		if place[0], place[1] = place[1], place[0]; place[0].tag != tag {
			place[0] = sighting{tag: tag}
		}
	}
	place[0].count = (place[0].count + 1) % dueAfter
	return place[0].count == 0
}

// keep remembers e if it can fit, and drops others at random to make room.
func (c *compilations) keep(e *compilation) {
	h := c.hash(e.source)
	c.drop(h)
	if c.latest, e.size = nil, e.weigh(); e.size > maxCompiledBytes {
		return
	}
	for other := range c.kept {
		if len(c.kept) < maxCompiled && c.bytes+e.size <= maxCompiledBytes {
			break
		}
		c.drop(other)
	}
	c.latest, c.kept[h], c.bytes = e, e, c.bytes+e.size
}

func (c *compilations) drop(h uint64) {
	if e := c.kept[h]; e != nil {
		c.bytes -= e.size
		delete(c.kept, h)
	}
}
