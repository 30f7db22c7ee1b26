package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
)

// An automaton is that of Aho and Corasick for the reversed keys. Run backward,
// its node at a position knows every key that starts there, and so the winner.
// Run forward it would know the keys that end there, and have to read again to
// settle between them.
type automaton struct {
	edges map[edge]int32 // to the children after the first; node 0 is the root
	nodes []node
	fold  chars.Fold
}

type edge struct {
	from int32
	char rune
}

// edgeBytes is the most that a map takes for each, at its emptiest.
const edgeBytes = 40

func (a *automaton) size() int { return edgeBytes*len(a.edges) + chars.SizeOf(a.nodes) }

type node struct {
	char     rune  // that leads to child
	child    int32 // the first, or 0; most nodes have no other
	fallback int32 // the node for the longest proper suffix of this one's path
	winner   int32 // the earliest pair here or at any fallback, or None
	forks    bool  // it has other children
}

// newAutomaton adds the keys level by level, so that the fallback of a new
// node, which lies higher, is complete.
func newAutomaton(pairs []pair, fold chars.Fold) *automaton {
	a := &automaton{edges: map[edge]int32{}, nodes: []node{{winner: literal.None}}, fold: fold}

	// A cursor has the part of a key that is yet to be added, and the node for the rest.
	type cursor struct {
		left       string
		pair, node int32
	}
	cursors := make([]cursor, len(pairs))
	for i, p := range pairs {
		cursors[i] = cursor{left: p[0], pair: int32(i)}
	}

	for len(cursors) > 0 {
		level := cursors
		cursors = cursors[:0]
		for _, c := range level {
			r, size := chars.DecodeLast(c.left)
			c.left = c.left[:len(c.left)-size]
			c.node = a.extend(c.node, r)
			if c.left != "" {
				cursors = append(cursors, c)
				continue
			}
			if n := &a.nodes[c.node]; n.winner == literal.None || c.pair < n.winner {
				n.winner = c.pair
			}
		}
	}
	return a
}

// extend returns the child of a node, making it if need be.
func (a *automaton) extend(parent int32, r rune) int32 {
	if child := a.child(parent, r); child != 0 {
		return child
	}

	var fallback int32
	if parent != 0 {
		fallback = a.step(a.nodes[parent].fallback, r)
	}
	child := int32(len(a.nodes))
	a.nodes = append(a.nodes, node{fallback: fallback, winner: a.nodes[fallback].winner})

	if n := &a.nodes[parent]; n.child == 0 {
		n.char, n.child = r, child
	} else {
		n.forks = true
		a.edges[edge{parent, r}] = child
	}
	return child
}

// child returns that of a node for a character, or 0.
func (a *automaton) child(parent int32, r rune) int32 {
	switch n := &a.nodes[parent]; {
	case n.char == r:
		return n.child
	case n.forks:
		return a.edges[edge{parent, r}]
	}
	return 0
}

// step returns the node for the longest path that the path to a node and then r ends with.
func (a *automaton) step(from int32, r rune) int32 {
	for {
		if to := a.child(from, r); to != 0 || from == 0 {
			return to
		}
		from = a.nodes[from].fallback
	}
}

// appendWinners appends, last first and without its end, the winning match at
// each position of s from start up to end.
func (a *automaton) appendWinners(found []match, s string, start, end int) []match {
	for at := int32(0); len(s) > start; {
		r, size := chars.DecodeLast(s)
		s = s[:len(s)-size]
		at = a.step(at, a.fold.Apply(r))

		if winner := a.nodes[at].winner; winner != literal.None && len(s) < end {
			found = append(found, match{Start: len(s), Pair: winner})
		}
	}
	return found
}
