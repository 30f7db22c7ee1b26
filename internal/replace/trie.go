package replace

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A trie tells which key wins at a position.
//
// A key that starts with an earlier key can never win, and is left out. Among
// the others, the longest that matches is the earliest.
//
// Each step takes as many bytes as every key still in question has left, up to
// eight. For "light", "lighter" and "lightning", the root's one edge is "light",
// which leads on to "er" and "ni", and the last to "ng".
type trie struct {
	edges
	stride uint8 // of the root
}

// newTrie adds the keys level by level, since a node's stride depends on all
// the keys that reach it.
func newTrie(pairs []pair) trie {
	t := trie{edges: newEdges(len(pairs)), stride: 8}
	type cursor struct {
		rest       string
		label      uint64 // with from, the edge just taken
		from, pair int32
	}
	cursors := make([]cursor, len(pairs))
	for i, p := range pairs {
		cursors[i] = cursor{rest: p[0], from: none, pair: int32(i)}
		t.stride = uint8(min(int(t.stride), len(p[0])))
	}
	for len(cursors) > 0 {
		level := cursors
		cursors = cursors[:0]
		for _, c := range level {
			node, stride := int32(0), t.stride
			if c.from != none {
				e := t.slot(c.from, c.label)
				node, stride = e.to, e.stride
			}
			c = cursor{c.rest[stride:], firstBytes(scan.PaddedWord(c.rest), stride), node, c.pair}
			key := pairs[c.pair][0]
			switch e := t.add(c.from, c.label); {
			case e.pair != none && scan.IsStart(key, len(key)-len(c.rest)):
			case c.rest == "":
				e.pair = c.pair
			default:
				if left := uint8(min(len(c.rest), 8)); e.stride == 0 || left < e.stride {
					e.stride = left
				}
				cursors = append(cursors, c)
			}
		}
	}
	return t
}

// firstBytes keeps the first n bytes of a word, for n from 1 to 8.
func firstBytes(w uint64, n uint8) uint64 { return w & (^uint64(0) >> ((64 - 8*n) & 63)) }

// match returns the pair that wins at s[start:], the end of its match or else
// start, and the number of steps taken.
func (t *trie) match(s string, start int) (pair int32, end, steps int) {
	end = start
	for i, node, stride := start, int32(0), t.stride; stride != 0 && int(stride) <= len(s)-i; steps++ {
		e := t.slot(node, firstBytes(scan.PaddedWord(s[i:]), stride))
		if e.to == 0 {
			break
		}
		if i, node, stride = i+int(stride), e.to, e.stride; e.pair != none && scan.IsStart(s, i) {
			pair, end = e.pair, i
		}
	}
	return pair, end, steps
}

// matchFolded is match for folded keys.
func (t *trie) matchFolded(s string, fold chars.Fold, start int) (pair int32, end, steps int) {
	end = start
	for at, node, stride := (place{start, 0}), int32(0), t.stride; stride != 0; steps++ {
		label, ok := at.read(s, fold, stride)
		e := t.slot(node, label)
		if !ok || e.to == 0 {
			break
		}
		if node, stride = e.to, e.stride; e.pair != none && at.taken == 0 {
			pair, end = e.pair, at.char
		}
	}
	return pair, end, steps
}

// A place is a position in the folded form of a text, which is never written out.
type place struct {
	char  int // the offset of a character in the text
	taken int // how many bytes of its folded form lie behind
}

// read takes the next n folded bytes, if there are so many.
func (p *place) read(s string, fold chars.Fold, n uint8) (label uint64, ok bool) {
	if w := firstBytes(scan.PaddedWord(s[p.char:]), n); w&scan.Highs == 0 {
		p.char += int(n)
		return scan.LowerWord(w), p.char <= len(s)
	}
	for got := 0; p.char < len(s); {
		r, size := chars.Decode(s[p.char:])
		encoded, folded := chars.Encode(fold.Apply(r))
		label |= encoded >> (8 * p.taken) << (8 * got)
		if got += folded - p.taken; got > int(n) {
			p.taken = folded - (got - int(n))
			return firstBytes(label, n), true
		}
		if p.char, p.taken = p.char+size, 0; got == int(n) {
			return label, true
		}
	}
	return 0, false
}
