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

// openBytes are the bytes that some key has before its last, in either case if that is ignored.
// Any other byte of ASCII is a closing byte: no match extends past it. In a log, the line end
// usually is one.
type openBytes struct{ scan.ByteSet }

func openBytesOf(keys []string, fold chars.Fold) (b openBytes) {
	for _, key := range keys {
		for _, c := range []byte(key[:len(key)-1]) {
			b.Add(c)
		}
	}

	for c := byte('a'); fold != chars.Exact && c <= 'z'; c++ {
		if b.Has(c) {
			b.Add(c ^ scan.CaseBit)
		}
	}
	return b
}

func (b *openBytes) closes(c byte) bool { return c < utf8.RuneSelf && !b.Has(c) }

// firstClosed returns the offset after the first closing byte of s, or 0.
func (b *openBytes) firstClosed(s string) int {
	for i := range len(s) {
		if b.closes(s[i]) {
			return i + 1
		}
	}
	return 0
}

// lastClosed returns the offset after the last closing byte of s, or 0.
func (b *openBytes) lastClosed(s string) int {
	n := len(s)
	for n > 0 && !b.closes(s[n-1]) {
		n--
	}
	return n
}

// undecided returns the first offset in text where more input could change the match, and sets
// t.growing to the keys that may match there. t.found has the matches that stand if no more
// input comes.
func (t *stream) undecided(text, unfinished string) int {
	const (
		// Repetitive text agrees with a long key at many offsets, and for many bytes. Each byte
		// may be compared this often, and then the rest is held for a later round.
		mostComparisons = 4096

		comparedPerSearched = 256 // bytes that are compared in the time that searching one takes
	)

	at := scan.Start(text, max(len(text)-t.reach, 0))
	rest := t.foldText(text[at:]) // text[at:], folded as the keys are
	budget := mostComparisons * int64(len(rest))
	found := t.found

	var compared int64
	for at < len(text) && (compared <= budget || len(rest) <= shortHold) {
		for len(found) > 0 && found[0].End <= at {
			found = found[1:]
		}

		covered := len(found) > 0 && found[0].Start < at
		if !covered && len(rest) < t.longest && t.firstBytes.Has(text, at) {
			p := prefix{pairs: t.pairs}
			p.narrow(rest)
			grows := p.goesOn(unfinished, t.fold)
			compared += p.compared
			if grows {
				t.growing = p
				break
			}
		}

		_, size := chars.Decode(text[at:])
		_, foldedSize := chars.Decode(rest)
		at, rest = at+size, rest[foldedSize:]
	}
	t.budget -= compared / comparedPerSearched
	return at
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
		same := scan.Mismatch(rest, more, false)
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
