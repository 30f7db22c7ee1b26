package replace

import (
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// A finder goes through the matches in a text, from left to right.
type finder struct {
	*Replacer
	text   string
	next   int // matches do not start before this offset
	budget chars.Budget
	steady bool // the budget has run out
	pauses bool // after each stretch of the text, so that it is copied while it is at hand

	cursor      literal.Cursor
	blocks      [16]scan.Hits
	first, last int // blocks[first:last] have the positions that are left to check
}

func (f *finder) done() bool { return f.next >= len(f.text) }

// find appends the next matches, until found has about the most given.
func (f *finder) find(found []match, most int) []match {
	found = f.forward(slices.Grow(found, max(most-len(found), 0)), most)
	for f.steady && !f.done() && len(found) < most {
		found = f.backwardBlock(found)
	}
	return found
}

// forward checks positions until the text ends, found has the most given, the
// budget runs out, or it pauses. found has room for those.
func (f *finder) forward(found []match, most int) []match {
	for start := f.next; len(found) < most && !f.steady; {
		switch reached := f.cursor.Reached(); {
		case f.first < f.last && f.checker.trie != nil:
			found = f.checkTrie(found, most)
		case f.first < f.last:
			found = f.checkChars(found, most)
		case reached >= len(f.text) || len(f.pairs) == 0:
			f.next = len(f.text)
			return found
		case f.pauses && reached-start >= literal.Stretch/2:
			f.next = max(f.next, reached)
			return found
		default:
			f.refill()
		}
	}
	return found
}

// refill takes the filter's next positions.
func (f *finder) refill() {
	f.cursor.Skip(f.next)
	f.first, f.last = 0, len(f.filter.Next(&f.cursor, f.text, f.blocks[:]))
}

// checkTrie is forward for the positions in hand.
func (f *finder) checkTrie(found []match, most int) []match {
	for n := len(found); f.first < f.last; f.first++ {
		h := &f.blocks[f.first]
		for hits := h.Mask; hits != 0; hits &= hits - 1 {
			i := scan.Lowest(h.At, hits)
			if i < f.next {
				continue
			}
			if n == most {
				h.Mask = hits
				return found
			}
			key, size, work := f.checker.trie.Longest(f.text, i)
			if f.next = i + size; key != literal.None {
				found = found[:n+1]
				found[n].Start, found[n].End, found[n].Pair = i, i+size, key
				n++
			} else {
				f.filter.Alarm(&f.cursor, f.text, i)
			}
			if work > 1 && !f.budget.Spend(work, i) {
				f.steady = true
				return found
			}
		}
	}
	return found
}

// checkChars is checkTrie for a charTable.
func (f *finder) checkChars(found []match, most int) []match {
	t, n := f.checker.byChar, len(found)
	for found = found[:most]; f.first < f.last && n < most; {
		h := &f.blocks[f.first]
		if n, h.Mask = t.checkQuickly(found, n, f.text, h.At, h.Mask); h.Mask == 0 {
			f.first++
		} else if n < most {
			i := scan.Lowest(h.At, h.Mask)
			r, size := chars.Decode(f.text[i:])
			h.Mask &= h.Mask - 1
			if entry := t.lookUp(r); entry != 0 {
				found[n] = match{Start: i, End: i + size, Pair: entry - 1}
				n++
			}
		}
	}
	if n > 0 {
		f.next = max(f.next, found[n-1].End)
	}
	return found[:n]
}

// backwardBlock appends the matches that start in the next block of the text.
// The block is at least as long as any match, so that reading that far past
// its end at most doubles the work.
func (f *finder) backwardBlock(found []match) []match {
	s, kept := f.text, len(found)
	end := scan.Start(s, f.next+min(max(f.reach+4, 256), len(s)-f.next))
	window := s[:scan.Start(s, end+min(f.reach, len(s)-end))]
	found = f.backward.get(f.pairs, f.fold).appendWinners(found, window, f.next, end)
	winners := found[kept:]
	slices.Reverse(winners)
	found = found[:kept]
	for _, m := range winners {
		if m.Start >= f.next {
			size, _ := chars.Prefix(s[m.Start:], f.pairs[m.Pair][0], f.fold)
			f.next = m.Start + size
			found = append(found, match{Start: m.Start, End: f.next, Pair: m.Pair})
		}
	}
	f.next = max(f.next, end)
	return found
}
