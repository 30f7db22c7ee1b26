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
	switch {
	case r.sieved():
		return r.sieve.Next(s, from)
	case r.twoSieves != nil:
		return r.twoSieves.next(s, from)
	case r.prefixes != nil:
		return r.prefixes.next(s, from)
	}
	return from, 0
}

func (r *Replacer) sieved() bool {
	return r.engine != noKeys && r.twoSieves == nil && r.prefixes == nil
}

// forward checks candidates until the text ends, found has the most given, or
// the budget runs out.
func (f *finder) forward(found []match, most int) []match {
	for f.hits != 0 && !f.steady && len(found) < most {
		switch f.hits &= scan.Below(f.stop - f.at); f.engine {
		case byteKeys, byteSwaps:
			found = f.checkBytes(found, most)
		case handfulOfKeys:
			found = f.checkList(found, most)
		default:
			found = f.checkTrie(found, most)
		}
		if f.hits == 0 && f.at+scan.Block < f.stop {
			f.at, f.hits = f.candidates(f.text, max(f.at+scan.Block, f.next))
		}
	}
	if f.hits == 0 {
		f.next = max(f.next, f.stop)
	}
	return found
}

// checkBytes checks the candidates in hand against the table.
func (f *finder) checkBytes(found []match, most int) []match {
	s, byByte, at, hits, next := f.text, f.byByte, f.at, f.hits, f.next
	for ; hits != 0 && len(found) < most; hits &= hits - 1 {
		i := scan.Lowest(at, hits)
		if n := byByte[s[i]]; n != 0 {
			next = i + 1
			found = append(found, match{Start: i, End: next, Pair: n - 1})
		}
	}
	f.hits, f.next = hits, next
	return found
}

// checkTrie checks the candidates in hand against the trie.
func (f *finder) checkTrie(found []match, most int) []match {
	for ; f.hits != 0 && len(found) < most && !f.steady; f.hits &= f.hits - 1 {
		i := scan.Lowest(f.at, f.hits)
		if i < f.next || !scan.IsStart(f.text, i) {
			continue
		}
		var pair int32
		var steps int
		if f.fold != chars.Exact {
			pair, f.next, steps = f.trie.matchFolded(f.text, f.fold, i)
		} else {
			pair, f.next, steps = f.trie.match(f.text, i)
		}
		if f.next > i {
			found = append(found, match{Start: i, End: f.next, Pair: pair})
		}
		if !f.budget.Spend(2*steps, i) {
			f.steady = true
		}
	}
	return found
}

// backwardBlock appends the matches that start in the next block of the text.
// The block is at least as long as any match, so that reading that far past
// its end at most doubles the work.
func (f *finder) backwardBlock(found []match) []match {
	s, kept := f.text, len(found)
	end := scan.Start(s, f.next+min(max(f.reach+4, 256), f.stop-f.next))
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
