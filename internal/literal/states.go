package literal

import (
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// The states of an Automaton are the nodes of a trie of the reversed keys, numbered by depth
// from the root, which is 0. An edge is labelled with a class of characters: each character of
// the keys forms a class with its case variants, and all other characters are class 0. The
// shallowest states, in which a search spends nearly all its time, also have their transitions
// in a table, as in a DFA.
type states struct {
	classes *charTable
	nodes   []state
	edges   map[transition]int32 // to all but each node's first child
	longest []int32              // by state: the longest key that starts where it is reached, or None
	reach   int                  // the most bytes in a match

	// table has a column for each class, and in it the next state for each of the first inTable
	// states. asciiColumns tells where the column for a character of ASCII starts.
	table        []int32
	inTable      int32
	asciiColumns [utf8.RuneSelf]int32
}

type state struct {
	class   int32 // the label of the edge to child
	child   int32 // the first child, or 0; most nodes have no other
	failure int32 // the failure link: the node for the longest proper suffix of this one's path
	forks   bool  // it has other children, in edges
}

type transition struct{ from, class int32 }

// These bound the entries in the table, which take four bytes each. Without the bound for each
// state, a few keys from a large alphabet would get the largest table.
const (
	maxTable        = 1 << 20
	entriesPerState = 16
	spareEntries    = 1 << 16
)

// edgeBytes is the most memory that an entry of edges takes, when the map is at its emptiest.
const edgeBytes = 40

func (t *states) size() int {
	size := t.classes.size() + edgeBytes*len(t.edges)
	return size + chars.SizeOf(t.nodes) + chars.SizeOf(t.longest) + chars.SizeOf(t.table)
}

// newStates adds the keys level by level. The failure link of a new node leads to a shallower
// one, which is then already complete.
func newStates(keys []string, fold chars.Fold) *states {
	t := &states{
		classes: newCharTable(),
		nodes:   []state{{}},
		edges:   map[transition]int32{},
		longest: []int32{None},
	}

	// A cursor has the part of a key that is yet to be added, and the node for the part that
	// has been.
	type cursor struct {
		left      string
		key, node int32
	}
	cursors := make([]cursor, len(keys))
	for i, key := range keys {
		cursors[i] = cursor{left: key, key: int32(i)}
		t.reach = max(t.reach, chars.LongestMatch(len(key), fold))
	}

	classes := int32(1)
	for len(cursors) > 0 {
		level := cursors
		cursors = cursors[:0]
		for _, c := range level {
			r, size := chars.DecodeLast(c.left)
			if t.classes.lookUp(r) == 0 {
				t.classes.add(r, fold, classes)
				classes++
			}

			c.left = c.left[:len(c.left)-size]
			c.node = t.extend(c.node, t.classes.lookUp(r))
			if c.left == "" {
				t.longest[c.node] = c.key
			} else {
				cursors = append(cursors, c)
			}
		}
	}

	t.tabulate(classes)
	return t
}

// extend returns the child of parent for a class, and creates it if there is none.
func (t *states) extend(parent, class int32) int32 {
	if child := t.child(parent, class); child != 0 {
		return child
	}

	var failure int32
	if parent != 0 {
		failure = t.step(t.nodes[parent].failure, class)
	}
	child := int32(len(t.nodes))
	t.nodes = append(t.nodes, state{failure: failure})
	t.longest = append(t.longest, t.longest[failure])

	if n := &t.nodes[parent]; n.child == 0 {
		n.class, n.child = class, child
	} else {
		n.forks = true
		t.edges[transition{parent, class}] = child
	}
	return child
}

// tabulate fills the table, for as many states as fit, and gives these their final numbers.
func (t *states) tabulate(classes int32) {
	entries := min(spareEntries+entriesPerState*int64(len(t.nodes)), maxTable)
	count := int32(min(int64(len(t.nodes)), entries/int64(classes)))
	number := t.renumber(count)

	t.table = make([]int32, count*classes)
	for from, n := range t.nodes[:count] {
		t.table[n.class*count+number[from]] = number[n.child]
	}
	for edge, child := range t.edges {
		if edge.from < count {
			t.table[edge.class*count+number[edge.from]] = number[child]
		}
	}

	longest := slices.Clone(t.longest)
	for i := range t.nodes {
		t.nodes[i].failure = number[t.nodes[i].failure]
		t.longest[number[i]] = longest[i]
	}

	// Without a child, a state goes where its failure link does, which is known by then.
	for class := range classes {
		column := t.table[class*count:][:count]
		for from, n := range t.nodes[:count] {
			if column[number[from]] == 0 {
				column[number[from]] = column[n.failure]
			}
		}
	}

	for r := range t.asciiColumns {
		t.asciiColumns[r] = t.classes.lookUp(rune(r)) * count
	}
	t.inTable = count
}

// renumber returns a new number for each node, which differs from the old only among the first
// count. A search that gets deep follows one key, so there each node's first child comes next to
// it, and is likely to be in the same line of the processor's cache.
func (t *states) renumber(count int32) []int32 {
	const shallow = 8192 // nodes, which stay together since a search keeps coming back to them

	number := make([]int32, len(t.nodes))
	next := int32(shallow)
	for first := range int32(len(t.nodes)) {
		if first < shallow || first >= count {
			number[first] = first
		}
		for n := first; n >= shallow && n < count && number[n] == 0; n = t.nodes[n].child {
			number[n] = next
			next++
		}
	}
	return number
}

// child returns the child of parent for a class, or 0.
func (t *states) child(parent, class int32) int32 {
	switch n := &t.nodes[parent]; {
	case n.class == class:
		return n.child
	case n.forks:
		return t.edges[transition{parent, class}]
	}
	return 0
}

// step returns the state after reading a character of a class. It follows failure links until
// a state is in the table, or has a child for the class.
func (t *states) step(from, class int32) int32 {
	for from >= t.inTable {
		if to := t.child(from, class); to != 0 || from == 0 {
			return to
		}
		from = t.nodes[from].failure
	}
	return t.table[class*t.inTable+from]
}
