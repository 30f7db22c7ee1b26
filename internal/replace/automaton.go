package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
)

// An automaton is the linear-time fallback of the finder: an Aho-Corasick automaton for the
// reversed keys. It is built only when verifying exceeds its budget, as it does with the keys
// "aa…ab" and "a" on "aaa…".
//
// It runs backward over the text. Its state at a position then knows every key that starts
// there, and so the one that wins. Run forward it would know the keys that end there, and would
// have to read text again to choose among them.
type automaton struct {
	edges map[edge]int32 // the edges to all but each node's first child; node 0 is the root
	nodes []node
	fold  chars.Fold
}

type edge struct {
	from int32
	char rune
}

// edgeBytes is the most memory that an entry of edges takes, when the map is at its emptiest.
const edgeBytes = 40

func (a *automaton) size() int { return edgeBytes*len(a.edges) + chars.SizeOf(a.nodes) }

type node struct {
	char    rune  // the label of the edge to child
	child   int32 // the first child, or 0; most nodes have no other
	failure int32 // the failure link: the node for the longest proper suffix of this one's path
	winner  int32 // the earliest pair that ends here or along the failure links, or None
	forks   bool  // it has other children, in edges
}

// newAutomaton adds the keys level by level. The failure link of a new node leads to a
// shallower one, which is then already complete.
func newAutomaton(pairs []pair, fold chars.Fold) *automaton {
	a := &automaton{edges: map[edge]int32{}, nodes: []node{{winner: literal.None}}, fold: fold}

	// A cursor has the part of a key that is yet to be added, and the node for the part that
	// has been.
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

// extend returns the child of parent for r, and creates it if there is none.
func (a *automaton) extend(parent int32, r rune) int32 {
	if child := a.child(parent, r); child != 0 {
		return child
	}

	var failure int32
	if parent != 0 {
		failure = a.step(a.nodes[parent].failure, r)
	}
	child := int32(len(a.nodes))
	a.nodes = append(a.nodes, node{failure: failure, winner: a.nodes[failure].winner})

	if n := &a.nodes[parent]; n.child == 0 {
		n.char, n.child = r, child
	} else {
		n.forks = true
		a.edges[edge{parent, r}] = child
	}
	return child
}

// child returns the child of parent for r, or 0.
func (a *automaton) child(parent int32, r rune) int32 {
	switch n := &a.nodes[parent]; {
	case n.char == r:
		return n.child
	case n.forks:
		return a.edges[edge{parent, r}]
	}
	return 0
}

// step returns the state after reading r. It follows failure links until a node has a child for
// r.
func (a *automaton) step(from int32, r rune) int32 {
	for {
		if to := a.child(from, r); to != 0 || from == 0 {
			return to
		}
		from = a.nodes[from].failure
	}
}

// appendWinners appends the winning match at each position from start up to end that has one.
// The matches come last first, and their End is not set.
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
