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
	cursor literal.Cursor
	budget chars.Budget
	steady bool // the budget has run out
}

// start readies a finder that has only its Replacer and its text. Those are set
// where it is declared, since the text would move to the heap if set through a pointer.
func (f *finder) start() {
	if f.cursor.Start(&f.filter); len(f.pairs) == 0 {
		f.next = len(f.text)
	}
}

func (f *finder) done() bool { return f.next >= len(f.text) }

// find appends the next matches, until found has about the most given.
func (f *finder) find(found []match, most int) []match {
	found = f.forward(slices.Grow(found, max(most-len(found), 0)), most)
	for !f.done() && len(found) < most {
		found = f.backwardBlock(found)
	}
	return found
}

// forward checks positions until the text ends, found has the most given, or
// the budget runs out. found has room for those.
func (f *finder) forward(found []match, most int) []match {
	for len(found) < most && !f.steady {
		h := f.cursor.Next(f.text, f.next)
		switch {
		case h == nil:
			f.next = len(f.text)
			return found
		case f.checker.byChar == nil:
			found = f.checkTrie(found, most, h)
		default:
			if found = f.checker.byChar.check(found, most, f.text, h); len(found) == most {
				f.next = found[most-1].End
			}
		}
	}
	return found
}

// checkTrie is charTable.check for the trie.
func (f *finder) checkTrie(found []match, most int, h *scan.Hits) []match {
	s, hits := f.text, h.Mask
	for ; hits != 0 && len(found) < most && !f.steady; hits &= hits - 1 {
		i := scan.Lowest(h.At, hits)
		if i < f.next {
			continue
		}
		key, size, work := int32(literal.None), 0, 0
		if scan.IsStart(s, i) {
			key, size, work = f.checker.trie.Longest(s[i:])
			f.next = i + size
		}
		if key != literal.None {
			found = append(found, match{Start: i, End: f.next, Pair: key})
		} else {
			f.cursor.Alarm(s, i)
		}
		f.steady = !f.budget.Spend(work, i)
	}
	h.Mask = hits
	return found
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
