package cache

import (
	"hash/maphash"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// The bounds on what is kept.
const (
	maxCompiled      = 512
	maxCompiledBytes = 32 << 20
)

// What compiling costs, in uses of a value that is not compiled. A mapping gets
// there sooner, since each use has to parse its list.
const (
	patternPrice = 8
	mappingPrice = 2
)

// entryBytes is what a compilation takes beside its text and its compiled form.
const entryBytes = 256

// A source is all that a compiled value depends on.
type source struct {
	text string
	reading
}

// A reading is how a text is read.
type reading struct {
	isList  bool
	fold    chars.Fold
	grammar syntax.Grammar // for a pattern, nothing but the encoding
}

// A compilation is a pattern or a mapping.
type compilation struct {
	source
	pattern *transcode.Pattern
	mapping *transcode.Mapping
	size    int // as counted in bytes
}

// weigh returns the memory that e takes, with a quarter for the allocator's rounding.
func (e *compilation) weigh() int {
	size := entryBytes + len(e.text)
	if e.isList {
		size += e.mapping.Size()
	} else {
		size += e.pattern.MaxSize(maxCompiledBytes)
	}
	return size + size/4
}

// compilations keeps the compiled forms of the sources that come up repeatedly.
type compilations struct {
	seed      maphash.Seed
	kept      map[uint64]*compilation // by hash; of two that collide, the later
	bytes     int
	latest    *compilation // found without a hash
	admission admissionCounters
}

// Pattern returns the compiled form of a pattern, or nil if it is not worth one.
func (c *Cache) Pattern(e chars.Encoding, pattern string, fold chars.Fold) *transcode.Pattern {
	if c == nil {
		return nil
	}
	src := source{pattern, reading{fold: fold, grammar: syntax.Grammar{Encoding: e}}}
	if known := c.compiled.find(&src); known != nil {
		return known.pattern
	}

	fresh := c.compiled.start(&src, patternPrice)
	if fresh == nil {
		return nil
	}
	fresh.pattern = transcode.CompilePattern(e, fresh.text, fold)
	c.compiled.keep(fresh)
	return fresh.pattern
}

// Mapping is Pattern for a list of pairs, and also nil if that is malformed. Call
// Reweigh after using the result.
func (c *Cache) Mapping(g *syntax.Grammar, list string, fold chars.Fold) *transcode.Mapping {
	if c == nil {
		return nil
	}
	src := source{list, reading{isList: true, fold: fold, grammar: *g}}
	if known := c.compiled.find(&src); known != nil {
		return known.mapping
	}

	fresh := c.compiled.start(&src, mappingPrice)
	if fresh == nil {
		return nil
	}
	pairs, err := g.AppendPairs(nil, fresh.text)
	if err != nil {
		return nil
	}
	fresh.mapping = transcode.CompileMapping(g.Encoding, pairs, fold)
	c.compiled.keep(fresh)
	return fresh.mapping
}

// Reweigh accounts for what the latest mapping has built while in use.
func (c *Cache) Reweigh() {
	if e := c.compiled.latest; e != nil && e.weigh() != e.size {
		c.compiled.keep(e)
	}
}

func (c *compilations) hash(s *source) uint64 {
	if c.kept == nil {
		c.seed = maphash.MakeSeed()
		c.kept = map[uint64]*compilation{}
	}

	// Readings that differ in nothing else are too rare to need telling apart.
	h := maphash.String(c.seed, s.text)
	h = h*spread + uint64(s.fold)
	h = h*spread + uint64(s.grammar.Encoding)
	if s.isList {
		h = ^h
	}
	return h
}

// find returns the compilation that is kept for s, or nil.
func (c *compilations) find(s *source) *compilation {
	if c.latest != nil && c.latest.source == *s {
		return c.latest
	}
	e := c.kept[c.hash(s)]
	if e == nil || e.source != *s {
		return nil
	}
	c.latest = e
	return e
}

// start charges a use of s. If that is due, it returns a compilation to fill and
// keep, and else nil.
func (c *compilations) start(s *source, price int64) *compilation {
	if len(s.text) > maxCompiledBytes/2 || !c.admission.charge(c.hash(s), 1, price) {
		return nil
	}
	// The caller's string may be part of a far larger one, or only lent.
	return &compilation{source: source{strings.Clone(s.text), s.reading}}
}

// keep remembers e if it can fit, and drops others at random to make room.
func (c *compilations) keep(e *compilation) {
	h := c.hash(&e.source)
	c.drop(h)
	c.latest = nil

	e.size = e.weigh()
	if e.size > maxCompiledBytes {
		return
	}
	for other := range c.kept {
		if len(c.kept) < maxCompiled && c.bytes+e.size <= maxCompiledBytes {
			break
		}
		c.drop(other)
	}

	c.kept[h] = e
	c.bytes += e.size
	c.latest = e
}

func (c *compilations) drop(h uint64) {
	if e := c.kept[h]; e != nil {
		c.bytes -= e.size
		delete(c.kept, h)
	}
}
