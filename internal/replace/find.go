package replace

import (
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file finds the matches in a text of any length. The prefilter gives candidates a chunk
// at a time, and the trie verifies them. If that exceeds its scan.Budget by enough to pay for
// the Aho-Corasick automaton, the automaton takes the next stretch of the text. That keeps the
// search linear, and bounds the cost of a prefilter that does not fit the text.

// A match is an occurrence of a key, to be replaced.
type match = scan.Edit

// A finder goes through the matches in a text, from left to right. Its Replacer has at least
// one key.
type finder struct {
	*Replacer
	text          string
	next          int // the matches that start before this offset are all found, and end by it
	budget        scan.Budget
	usesAutomaton bool // verifying has exceeded the budget

	scanned     int // the prefilter has given every candidate before this offset
	blocks      [16]scan.Candidates
	first, last int // blocks[first:last] have the candidates that are yet to be verified
}

func (f *finder) done() bool { return f.next >= len(f.text) }

// find appends the next matches, until found has about most or the text ends.
func (f *finder) find(found []match, most int) []match {
	found = slices.Grow(found, max(most-len(found), 0))
	for len(found) < most && !f.done() {
		found = f.step(found, most)
	}
	return found
}

// step appends the matches in the next chunk of the text, until found has about most. found
// must have that capacity.
func (f *finder) step(found []match, most int) []match {
	if f.usesAutomaton {
		return f.fallBack(found)
	}

	if f.first == f.last {
		f.refill()
	}
	if f.trie.WantsFolded(f.blocks[f.first:f.last]) {
		found = f.verifyInFolded(found, most)
	} else {
		found = f.verify(found, most, nil)
	}
	if f.first == f.last {
		f.next = max(f.next, f.scanned)
	}
	return found
}

// refill takes the next candidates from the prefilter.
func (f *finder) refill() {
	from, positions := max(f.scanned, f.next), literal.MaxChunk
	if f.longKey != "" {
		i := scan.Index(f.text[from:], f.longKey)
		if i < 0 {
			f.first, f.last, f.scanned = 0, 0, len(f.text)
			return
		}
		from, positions = from+i, literal.ShortText
	}

	blocks, next := f.prefilter.Next(f.text, from, positions, f.blocks[:])
	f.first, f.last, f.scanned = 0, len(blocks), next
}

// verifyInFolded folds the text around the candidates in f.blocks, and then verifies them.
// It is a function of its own, so that only this path pays for clearing the buffer.
func (f *finder) verifyInFolded(found []match, most int) []match {
	var buf [literal.MaxFolded]byte
	folded := f.trie.Fold(&buf, f.text, f.blocks[f.first:f.last])
	return f.verify(found, most, &folded)
}

// verify verifies the candidates in f.blocks and appends the matches, until found has most or the
// automaton is to take over.
func (f *finder) verify(found []match, most int, folded *literal.FoldedText) []match {
	if f.trie.HasCharTable() {
		return f.verifyByTable(found, most, folded)
	}

	n := len(found)
	found = found[:most]
	for ; f.first < f.last; f.first++ {
		block := &f.blocks[f.first]
		for candidates := block.Mask; candidates != 0; candidates &= candidates - 1 {
			i := scan.Lowest(block.At, candidates)
			if i < f.next {
				continue
			}
			if n == most {
				block.Mask = candidates
				return found
			}

			key, size, steps := f.trie.Walk(f.text, i, folded)
			n += f.accept(&found[n], i, key, size)
			if f.fallback.TakesOver(f.budget.Spend(steps, f.next)) {
				f.usesAutomaton = true
				return found[:n]
			}
		}
	}
	return found[:n]
}

// verifyByTable is the form of verify for a trie with a character table. The table settles runs of
// candidates, and the candidate that ends a run is verified by itself.
func (f *finder) verifyByTable(found []match, most int, folded *literal.FoldedText) []match {
	n := len(found)
	found = found[:most]
	for {
		var finished int
		n, finished = f.trie.SettleByTable(found, n, f.text, f.blocks[f.first:f.last])
		f.first += finished
		if f.first == f.last || n == most {
			break
		}

		i := scan.Lowest(f.blocks[f.first].At, f.blocks[f.first].Mask)
		key, size, steps := f.trie.Longest(f.text, i, folded)
		n += f.accept(&found[n], i, key, size)
		if f.fallback.TakesOver(f.budget.Spend(steps, f.next)) {
			f.usesAutomaton = true
			break
		}

		// Remove that candidate, and those inside its match.
		end := i + max(size, 1)
		for b := f.first; b < f.last && f.blocks[b].At < end; b++ {
			f.blocks[b].Mask &^= scan.Below(end - f.blocks[b].At)
		}
	}

	if n > 0 {
		f.next = max(f.next, found[n-1].End)
	}
	return found[:n]
}

// accept moves past the candidate at offset i, and writes its match to m. It returns the number of
// matches, which is 0 if key is literal.None.
func (f *finder) accept(m *match, i int, key int32, size int) int {
	f.next = i + size
	if key == literal.None {
		return 0
	}
	m.Start, m.End, m.Pair = i, f.next, key
	return 1
}

// fallBack appends the matches in the next stretch of the text, which the automaton finds. The
// prefilter then gets another try, since the text may change.
func (f *finder) fallBack(found []match) []match {
	s := f.text
	kept := len(found)
	end := f.fallback.Backward(s, f.next, func(i int, key int32) {
		found = append(found, match{Start: i, Pair: key})
	})

	// Keep the winners that do not overlap an earlier match. This overwrites the list in place.
	winners := found[kept:]
	found = found[:kept]
	slices.Reverse(winners)
	for _, m := range winners {
		if m.Start >= f.next {
			f.next = m.Start + f.matchSize(s[m.Start:], m.Pair)
			found = append(found, match{Start: m.Start, End: f.next, Pair: m.Pair})
		}
	}

	f.next = max(f.next, end)
	f.first, f.last, f.scanned = 0, 0, f.next
	f.usesAutomaton = false
	f.budget.Restart(f.next)
	return found
}

// matchSize returns the size of the match of a pair's key, which is known to start s.
func (r *Replacer) matchSize(s string, pair int32) int {
	key := r.pairs[pair][0]
	if r.fold == chars.Exact {
		return len(key)
	}
	size, _ := chars.Prefix(s, key, r.fold)
	return size
}
