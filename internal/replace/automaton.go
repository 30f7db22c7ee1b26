package replace

import (
	"sync"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/chars"
)

// An automaton is that of Aho and Corasick for the reversed keys. Run backward,
// its node at a position knows every key that starts there, and so the winner.
// Run forward it would know the keys that end there, and have to read again to
// settle between them.
type automaton struct {
	edges
	nodes []node
	fold  chars.Fold
}

// A lazyAutomaton is built when first needed, which for most mappings is never.
type lazyAutomaton struct {
	once  sync.Once
	built *automaton
	size  atomic.Int64 // in bytes
}

func (l *lazyAutomaton) get(pairs []pair, fold chars.Fold) *automaton {
	l.once.Do(func() {
		l.built = newAutomaton(pairs, fold)
		l.size.Store(int64(chars.SizeOf(l.built.slots) + chars.SizeOf(l.built.nodes)))
	})
	return l.built
}

type node struct {
	fallback int32 // the node for the longest proper suffix of this one's path
	winner   int32 // the earliest pair here or at any fallback, or none
}

// newAutomaton adds the keys level by level, so that the fallback of a new
// node, which lies higher, is complete.
func newAutomaton(pairs []pair, fold chars.Fold) *automaton {
	a := &automaton{edges: newEdges(len(pairs)), nodes: []node{{winner: none}}, fold: fold}
	type cursor struct {
		rest       string
		pair, node int32
	}
	cursors := make([]cursor, len(pairs))
	for i, p := range pairs {
		cursors[i] = cursor{rest: p[0], pair: int32(i)}
	}
	for len(cursors) > 0 {
		level := cursors
		cursors = cursors[:0]
		for _, c := range level {
			r, size := chars.DecodeLast(c.rest)
			c.rest, c.node = c.rest[:len(c.rest)-size], a.extend(c.node, r)
			if n := &a.nodes[c.node]; c.rest != "" {
				cursors = append(cursors, c)
			} else if n.winner == none || c.pair < n.winner {
				n.winner = c.pair
			}
		}
	}
	return a
}

// extend returns the child of a node, making it if need be.
func (a *automaton) extend(parent int32, r rune) int32 {
	child := a.add(parent, uint64(r)).to
	if int(child) == len(a.nodes) {
		var fallback int32
		if parent != 0 {
			fallback = a.step(a.nodes[parent].fallback, r)
		}
		a.nodes = append(a.nodes, node{fallback, a.nodes[fallback].winner})
	}
	return child
}

func (a *automaton) step(from int32, r rune) int32 {
	for {
		if e := a.slot(from, uint64(r)); e.to != 0 || from == 0 {
			return e.to
		}
		from = a.nodes[from].fallback
	}
}

// appendWinners appends, last first and without its end, the winning match at
// each position of s from start up to end.
func (a *automaton) appendWinners(found []match, s string, start, end int) []match {
	for at := int32(0); len(s) > start; {
		r, size := chars.DecodeLast(s)
		at, s = a.step(at, a.fold.Apply(r)), s[:len(s)-size]
		if winner := a.nodes[at].winner; winner != none && len(s) < end {
			found = append(found, match{Start: len(s), Pair: winner})
		}
	}
	return found
}
