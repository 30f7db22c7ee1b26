package replace

import "github.com/tclstring/tclstring/internal/chars"

// A trie tells which key wins at a position.
//
// A key that starts with an earlier key can never win, and is left out. Among
// the others, the longest that matches is the earliest.
//
// A branch ends as soon as only one key is left on it: such an edge leads to
// no node, and its key is compared whole. Any other edge has the pair whose key
// ends with it, or none.
type trie struct {
	edges
	pairs []pair
	fold  bool
}

const leaf = 0

func newTrie(pairs []pair, fold bool) trie {
	t := trie{newEdges(len(pairs) * 5 / 4), pairs, fold}
	nodes := int32(1)
	for i := range pairs {
		nodes = t.insert(int32(i), nodes)
	}
	return t
}

// insert adds a pair to a trie of so many nodes, and returns their new number.
func (t *trie) insert(pair, nodes int32) int32 {
	key := t.pairs[pair][0]
	for node, depth := int32(0), 0; ; {
		r, size := chars.Decode(key[depth:])
		depth += size
		e, made := t.add(edgeID(node, r))
		if made {
			e.pair = pair
			return nodes
		}
		earlier := e.pair
		if earlier != none && len(t.pairs[earlier][0]) == depth {
			return nodes
		}
		if e.pair = none; depth == len(key) {
			e.pair = pair
		}
		if node = e.to; node == leaf { // the earlier key moves one edge down
			node, e.to = nodes, nodes
			nodes++
			r, _ := chars.Decode(t.pairs[earlier][0][depth:])
			below, _ := t.add(edgeID(node, r))
			below.pair = earlier
		}
		if depth == len(key) {
			return nodes
		}
	}
}

// match returns the pair that wins at the start of s, the size of its match or
// 0, and how much of s was read.
func (t *trie) match(s string) (pair int32, size, read int) {
	for node := int32(0); read < len(s); {
		r, n := chars.Decode(s[read:])
		if t.fold {
			r = chars.Fold(r)
		}
		read += n
		e := t.slot(edgeID(node, r))
		if e.id == 0 {
			break
		}
		if node = e.to; node == leaf {
			n, ok := chars.Prefix(s, t.pairs[e.pair][0], t.fold)
			if ok {
				return e.pair, n, n
			}
			return pair, size, max(read, n)
		}
		if e.pair != none {
			pair, size = e.pair, read
		}
	}
	return pair, size, read
}
