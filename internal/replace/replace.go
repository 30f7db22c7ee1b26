// Package replace is the engine of Tcl's string map.
//
// Mapping a text is finding its matches, adding up the size of the result, and
// writing it. To find them, a filter proposes positions and a checker settles
// each. Should the checks get too costly, an automaton takes over that runs
// backward and reads each character once.
package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
)

// A Replacer is a compiled mapping. It is safe for concurrent use, and the zero
// Replacer has no keys.
type Replacer struct {
	pairs   []pair  // as contenders returns them
	origins []int32 // their indices in the mapping as it was given
	fold    chars.Fold
	reach   int // the most bytes that a match can have
	size    int // in bytes, without backward

	filter   literal.Filter
	checker  checker
	backward *lazyAutomaton
}

// A checker tells which key wins at a position. It is one of two kinds, and no
// interface for the reason that literal.Filter is none.
type checker struct {
	byChar *charTable    // for keys of one character
	trie   *literal.Trie // for any others
}

// Compile prepares a mapping, and keeps no reference to the slice.
func Compile(pairs []pair, fold chars.Fold) *Replacer {
	r := &Replacer{fold: fold, backward: new(lazyAutomaton)}
	r.pairs, r.origins = contenders(pairs, fold)
	for _, p := range r.pairs {
		_, most := chars.Extent(p[0], fold)
		r.reach, r.size = max(r.reach, most), r.size+len(p[0])+len(p[1])+32
	}
	if len(r.pairs) > 0 {
		r.filter, r.checker = choose(r.pairs, fold)
	}
	r.size += 512 + chars.SizeOf(r.pairs) + chars.SizeOf(r.origins) + r.filter.Size() + r.checker.size()
	return r
}

// choose picks the engine.
func choose(pairs []pair, fold chars.Fold) (literal.Filter, checker) {
	keys, single := make([]string, len(pairs)), true
	for i, p := range pairs {
		r, size := chars.Decode(p[0])
		keys[i], single = p[0], single && size == len(p[0]) && r <= utf8.MaxRune
	}
	if single {
		return literal.NewCharFilter(keys, fold), checker{byChar: newCharTable(pairs, fold)}
	}
	trie := literal.NewTrie(keys, fold)
	return literal.NewFilter(keys, fold), checker{trie: &trie}
}

func (c checker) size() int {
	switch {
	case c.byChar != nil:
		return c.byChar.size()
	case c.trie != nil:
		return c.trie.Size()
	}
	return 0
}

// Size returns the bytes that r takes, with what it has built on first need.
func (r *Replacer) Size() int { return r.size + int(r.backward.size.Load()) }
