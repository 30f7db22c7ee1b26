package replace

import (
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file finds the matches in a text of any length. The prefilter gives candidates a chunk
// at a time, and the trie or the character table verifies them. If the trie exceeds its
// scan.Budget, the rest of the text goes to the Aho-Corasick automaton, which keeps the search
// linear.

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

	cursor      literal.Cursor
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
		return f.backwardBlock(found)
	}

	if f.first == f.last {
		f.refill()
	}
	switch trie := f.verifier.trie; {
	case trie == nil:
		found = f.verifyChars(found, most)
	case trie.WantsFolded(f.blocks[f.first:f.last]):
		found = f.verifyInFolded(found, most)
	default:
		found = f.verifyByTrie(found, most, nil)
	}
	if f.first == f.last {
		f.next = max(f.next, f.cursor.Reached())
	}
	return found
}

// refill takes the next candidates from the prefilter.
func (f *finder) refill() {
	f.cursor.Skip(f.next)
	f.first = 0
	f.last = len(f.prefilter.Next(&f.cursor, f.text, literal.MaxChunk, f.blocks[:]))
}

// verifyInFolded folds the text around the candidates in f.blocks, and then verifies them.
// It is a function of its own, so that only this path pays for clearing the buffer.
func (f *finder) verifyInFolded(found []match, most int) []match {
	var buf [literal.MaxFolded]byte
	folded := f.verifier.trie.Fold(&buf, f.text, f.blocks[f.first:f.last])
	return f.verifyByTrie(found, most, &folded)
}

// verifyByTrie verifies the candidates in f.blocks and appends the matches, until found has
// most or the budget runs out.
func (f *finder) verifyByTrie(found []match, most int, folded *literal.FoldedText) []match {
	for n := len(found); f.first < f.last; f.first++ {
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

			key, size, steps := f.verifier.trie.Longest(f.text, i, folded)
			f.next = i + size
			if key == literal.None {
				f.prefilter.FalsePositive(&f.cursor, f.text, i)
			} else {
				found = found[:n+1]
				found[n].Start, found[n].End, found[n].Pair = i, i+size, key
				n++
			}

			// One step for each position is within any budget.
			if steps > 1 && !f.budget.Spend(steps, i) {
				f.usesAutomaton = true
				return found
			}
		}
	}
	return found
}

// verifyChars verifies the candidates in f.blocks with the character table and appends the
// matches, until found has most. Matches of one character cannot overlap, so it needs no
// budget.
func (f *finder) verifyChars(found []match, most int) []match {
	n := len(found)
	found = found[:most]
	for f.first < f.last && n < most {
		block := &f.blocks[f.first]
		n, block.Mask = f.verifier.byChar.verifyQuickly(found, n, f.text, block.At, block.Mask)

		switch {
		case block.Mask == 0:
			f.first++
		case n < most:
			i := scan.Lowest(block.At, block.Mask)
			block.Mask &= block.Mask - 1
			if key, size := f.verifier.byChar.verify(f.text, i); key != literal.None {
				found[n] = match{Start: i, End: i + size, Pair: key}
				n++
			}
		}
	}

	if n > 0 {
		f.next = max(f.next, found[n-1].End)
	}
	return found[:n]
}

// minBlock is the fewest bytes that the automaton takes at a time.
const minBlock = 256

// backwardBlock appends the matches that start in the next block of the text.
// The block is at least as long as any match, so that reading that far past
// its end at most doubles the work.
func (f *finder) backwardBlock(found []match) []match {
	s := f.text
	size := max(f.reach+utf8.UTFMax, minBlock)
	end := scan.Start(s, f.next+min(size, len(s)-f.next))
	window := s[:scan.Start(s, end+min(f.reach, len(s)-end))]

	kept := len(found)
	found = f.automaton().appendWinners(found, window, f.next, end)
	winners := found[kept:]
	slices.Reverse(winners)

	// Keep the winners that do not overlap an earlier match. This overwrites the list in place.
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
