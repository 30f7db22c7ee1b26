package replace

import (
	"cmp"
	"sort"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file finds the first undecided position in the text that a stream holds: the first from
// which the rest of the text is the start of a longer key. It does so by binary search in the
// sorted keys.

// undecided returns the first offset in text where more input could change the match, and sets
// t.growing to the keys that may match there. t.found has the matches that stand if no more
// input comes.
func (t *stream) undecided(text, unfinished string) int {
	const comparedPerSearched = 256 // bytes that are compared in the time that searching one takes

	g := t.groups
	if g == nil {
		g = &sizeGroup{pairs: t.pairs, firstBytes: &t.firstBytes, longest: t.longest, open: t.open}
	}

	at := len(text)
	for ; g != nil; g = g.longer {
		var compared int64
		at, compared = t.firstOpen(g, text, unfinished, at)
		t.budget -= compared / comparedPerSearched
	}

	if at < len(text) {
		t.growing = prefix{pairs: t.pairs}
		t.growing.narrow(t.foldText(text[at:]))
	}
	return at
}

// firstOpen returns the first offset before end at which a key of g is open, or else end. It passes over
// the offsets inside a match. It also returns the bytes that it has compared with keys.
func (t *stream) firstOpen(g *sizeGroup, text, unfinished string, end int) (at int, compared int64) {
	// Repetitive text agrees with a long key at many offsets, and for many bytes. Each byte
	// may be compared this often, and then the rest is held for a later round.
	const mostComparisons = 4096

	from := scan.Start(text, max(len(text)-chars.LongestMatch(g.longest, t.fold), 0))
	from += g.open.lastClosed(text[from:])
	budget := mostComparisons * int64(len(text)-from)
	found := t.found

	var rest string // text[restAt:], folded as the keys are
	restAt := -1

	for at = g.firstBytes.Next(text, from); at < end; at = g.firstBytes.Next(text, at+1) {
		for len(found) > 0 && found[0].End <= at {
			found = found[1:]
		}
		if len(found) > 0 && found[0].Start < at || !scan.IsStart(text, at) {
			continue
		}

		if restAt < 0 || t.fold == chars.Exact {
			rest = t.foldText(text[at:])
		} else {
			rest = rest[chars.UTF8.Skip(rest, 0, scan.Count(text[restAt:at])):]
		}
		restAt = at
		if len(rest) >= g.longest {
			continue
		}
		if compared > budget && len(rest) > shortHold {
			break
		}

		p := prefix{pairs: g.pairs}
		p.narrow(rest)
		isOpen := p.goesOn(unfinished, t.fold)
		compared += p.compared
		if isOpen {
			break
		}
	}
	return min(at, end), compared
}

// A prefix stands for a folded text of size bytes, and holds the pairs whose keys start with
// that text. They are adjacent, since the keys are in descending order.
type prefix struct {
	pairs    []pair
	size     int
	compared int64 // the bytes that were compared to find them
}

// narrow appends more to the text, and drops the keys that do not go on with it.
func (p *prefix) narrow(more string) {
	// order compares more with the bytes that key i has after the text.
	order := func(i int) int {
		rest := p.pairs[i][0][p.size:]
		same := 0
		if rest != "" && more != "" && rest[0] == more[0] {
			same = scan.Mismatch(rest, more, false)
		}
		p.compared += int64(same) + 1
		switch same {
		case len(more):
			return 0
		case len(rest):
			return -1
		}
		return cmp.Compare(rest[same], more[same])
	}

	p.pairs = p.pairs[sort.Search(len(p.pairs), func(i int) bool { return order(i) <= 0 }):]
	if len(p.pairs) > 0 && order(0) < 0 { // the usual case, which spares the second search
		p.pairs = nil
	}
	p.pairs = p.pairs[:sort.Search(len(p.pairs), func(i int) bool { return order(i) < 0 })]
	p.size += len(more)
}

// with returns a copy of p that is narrowed by more, and adds the work to p.compared.
func (p *prefix) with(more string) prefix {
	longer := *p
	longer.narrow(more)
	p.compared = longer.compared
	return longer
}

// goesOn reports whether some key is longer than the text, and can go on with the bytes of an
// unfinished character.
func (p *prefix) goesOn(unfinished string, fold chars.Fold) bool {
	if len(p.pairs) == 0 || len(p.pairs[0][0]) == p.size { // a key comes before its prefixes
		return false
	}
	if len(p.with(unfinished).pairs) > 0 {
		return true
	}

	// The bytes may turn out to be stray bytes, and a key may end with the first few of them.
	for n := 1; n < len(unfinished); n++ {
		q := p.with(unfinished[:n])
		if len(q.pairs) > 0 && len(q.pairs[len(q.pairs)-1][0]) == q.size {
			return true
		}
	}
	return p.goesOnWithCapital(unfinished, fold)
}

// goesOnWithCapital reports whether the unfinished bytes may become a capital with whose folded
// form some key goes on.
func (p *prefix) goesOnWithCapital(unfinished string, fold chars.Fold) bool {
	var buf [utf8.UTFMax]byte
	var lead byte
	var afterLead prefix // adjacent capitals fold to the same lead byte, which usually no key has
	for _, capital := range fold.Capitals(unfinished) {
		folded := chars.String(chars.Append(buf[:0], fold.Apply(capital)))
		if folded[0] != lead {
			lead = folded[0]
			afterLead = p.with(folded[:1])
		}
		if len(afterLead.pairs) > 0 && len(p.with(folded).pairs) > 0 {
			return true
		}
	}
	return false
}
