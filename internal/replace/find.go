package replace

import (
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A finder goes through the matches in a text, from left to right.
type finder struct {
	*Replacer
	text string
	stop int // matches start before this offset
	next int // and not before this one

	at   int    // the block of candidates in hand
	hits uint64 // those of it that are left

	budget chars.Budget
	steady bool // the budget has run out
}

func (f *finder) done() bool { return f.next >= f.stop }

// find appends the next matches, until found has about the most given.
func (f *finder) find(found []match, most int) []match {
	found = f.forward(found, most)
	for !f.done() && len(found) < most {
		found = f.backwardBlock(found)
	}
	return found
}

// candidates finds the next block of positions where a key may start, as
// scan.Sieve.Next does.
func (r *Replacer) candidates(s string, from int) (at int, hits uint64) {
	if r.engine == manyKeys || r.engine == noKeys {
		return nextPrefixes(r.prefixes, s, from)
	}
	return r.sieve.Next(s, from)
}

// forward checks candidates until the text ends, found has the most
// given, or the budget runs out.
func (f *finder) forward(found []match, most int) []match {
	s, at, hits, next := f.text, f.at, f.hits, f.next
	for hits != 0 && !f.steady && len(found) < most {
		if i := scan.Lowest(at, hits); i >= f.stop {
			hits = 0
			break
		} else if f.byByte != nil {
			if n := f.byByte[s[i]]; n != 0 {
				next = i + 1
				found = append(found, match{i, next, n - 1})
			}
		} else if i >= next && chars.IsBoundary(s, i) {
			pair, size, read := f.trie.match(s[i:])
			if next = i + size; size > 0 {
				found = append(found, match{i, next, pair})
			}
			f.steady = !f.budget.Spend(read, i)
		}
		if hits &= hits - 1; hits == 0 && at+scan.Block < f.stop {
			at, hits = f.candidates(s, max(at+scan.Block, next))
		}
	}
	if hits == 0 {
		next = max(next, f.stop)
	}
	f.at, f.hits, f.next = at, hits, next
	return found
}

// backwardBlock appends the matches that start in the next block of the text.
// The block is at least as long as any match, so that reading that far past
// its end at most doubles the work.
func (f *finder) backwardBlock(found []match) []match {
	f.once.Do(func() { f.backward = newAutomaton(f.pairs, f.fold) })
	s, kept := f.text, len(found)
	end := scan.Start(s, f.next+min(max(f.reach+4, 256), f.stop-f.next))
	found = f.backward.appendWinners(found, s[:scan.Start(s, end+min(f.reach, len(s)-end))], f.next, end)
	winners := found[kept:]
	slices.Reverse(winners)
	found = found[:kept]
	for _, m := range winners {
		if m.start >= f.next {
			size, _ := chars.Prefix(s[m.start:], f.pairs[m.pair][0], f.fold)
			f.next = m.start + size
			found = append(found, match{m.start, f.next, m.pair})
		}
	}
	f.next = max(f.next, end)
	return found
}
