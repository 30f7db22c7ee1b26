package cache

import (
	"hash/maphash"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// This file caches compiled patterns and mappings, by their text.

// The price of compiling, in uses of the uncompiled value. Each such use of a mapping has to parse its
// list, which soon outweighs the fixed cost of compiling if the list is long.
const (
	patternPrice     = 8
	mappingPrice     = 7
	longMappingPrice = 2

	longList = 1 << 10 // bytes
)

// entryBytes is the memory that a compilation takes in addition to its text and its compiled
// form.
const entryBytes = 256

// A source is all that a compiled value depends on.
type source struct {
	text string
	reading
}

// A reading has the options under which a text is compiled.
type reading struct {
	isList  bool
	fold    chars.Fold
	grammar syntax.Grammar // for a pattern, nothing but the encoding
}

// A compilation is a compiled pattern or mapping, with its source.
type compilation struct {
	source
	pattern *transcode.Pattern
	mapping *transcode.Mapping
	size    int // the bytes that it is counted as
}

// weigh returns the memory that e takes, with a quarter for the allocator's rounding. It counts no
// further than is needed to exceed the given bytes.
func (e *compilation) weigh(enough int) int {
	size := entryBytes + len(e.text)
	if e.isList {
		size += e.mapping.Size()
	} else {
		size += e.pattern.MaxSize(enough)
	}
	return size + size/4
}

// compilations keeps the compiled forms of the sources that come up repeatedly.
type compilations struct {
	seed      maphash.Seed
	kept      map[uint64]*compilation // by hash; if two collide, the later stays
	bytes     int
	most      bounds
	latest    *compilation // the most recently used, which is found without hashing
	admission admissionCounters
}

// Pattern returns the compiled form of a pattern, or nil if the pattern has not yet been used
// often enough.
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
	c.keep(fresh)
	return fresh.pattern
}

// Mapping returns the compiled form of a list of pairs, or nil if the list is malformed or has
// not yet been used often enough. Call Reweigh after using the result.
func (c *Cache) Mapping(g *syntax.Grammar, list string, fold chars.Fold) *transcode.Mapping {
	if c == nil {
		return nil
	}
	src := source{list, reading{isList: true, fold: fold, grammar: *g}}
	if known := c.compiled.find(&src); known != nil {
		return known.mapping
	}

	price := int64(mappingPrice)
	if len(list) >= longList {
		price = longMappingPrice
	}
	fresh := c.compiled.start(&src, price)
	if fresh == nil {
		return nil
	}
	pairs, err := g.AppendPairs(nil, fresh.text)
	if err != nil {
		return nil
	}
	fresh.mapping = transcode.CompileMapping(g.Encoding, pairs, fold)
	c.keep(fresh)
	return fresh.mapping
}

// Reweigh counts the automaton that the latest mapping may have built while in use. If that makes
// the mapping too large to keep, it loses the automaton, since most calls do without one.
func (c *Cache) Reweigh() {
	e := c.compiled.latest
	if e == nil || e.weigh(c.compiled.most.bytes) == e.size {
		return
	}

	if e.weigh(c.compiled.most.bytes) > c.compiled.most.bytes {
		e.mapping.Shrink()
	}
	c.keep(e)
}

// keep stores e, which takes its room from the texts if it must.
func (c *Cache) keep(e *compilation) {
	c.compiled.keep(e)
	c.fitTexts()
}

func (c *compilations) hash(s *source) uint64 {
	if c.kept == nil {
		c.seed = maphash.MakeSeed()
		c.kept = map[uint64]*compilation{}
	}

	// The hash leaves out the rest of the grammar, since one Command seldom mixes dialects.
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

// start counts a use of s. If s is now admitted, it returns an empty compilation for the caller
// to fill and keep. Otherwise it returns nil.
func (c *compilations) start(s *source, price int64) *compilation {
	if len(s.text) > c.most.bytes/2 || c.admission.charge(c.hash(s), 1, price) < price {
		return nil
	}
	// The text is copied, since it may be a substring of a far larger string, or only lent.
	return &compilation{source: source{strings.Clone(s.text), s.reading}}
}

// keep stores e, unless it is too large. It evicts others at random to stay within the bounds.
func (c *compilations) keep(e *compilation) {
	h := c.hash(&e.source)
	c.drop(h)
	c.latest = nil

	e.size = e.weigh(c.most.bytes)
	if e.size > c.most.bytes {
		return
	}
	for other := range c.kept {
		if len(c.kept) < c.most.count && c.bytes+e.size <= c.most.bytes {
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
