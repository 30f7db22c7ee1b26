package chars

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Budget keeps an optimistic search linear. The search checks candidates one
// by one, which is fast unless the checks read the same text again and again.
// When the budget runs out, it yields to a method that never reads twice.
type Budget int64

// Spend accounts for a check that read so many bytes, with the search so many
// bytes past its start. It reports whether the search may go on.
func (b *Budget) Spend(read, progress int) bool {
	const rereads, allowance = 4, 256
	*b += Budget(read)
	return *b <= allowance+rereads*Budget(progress)
}

// Index returns the offset of the first needle in s, or -1. The needle is not
// empty. It takes linear time.
func Index(s, needle string) int {
	if len(needle) == 1 && needle[0] < utf8.RuneSelf {
		return strings.IndexByte(s, needle[0])
	}
	if len(s) < len(needle) {
		return -1
	}
	var sieve scan.Sieve
	at, hits := sieve.Literal(needle, len(s)).Next(s, 0)
	if hits == 0 {
		return -1
	}
	return search(s, needle, &sieve, at, hits, false)
}

// LastIndex is Index for the last needle. It searches ever larger windows from
// the end, so its cost goes by the distance from there.
func LastIndex(s, needle string) int {
	sieve := new(scan.Sieve).Literal(needle, len(s))
	for from, size := len(s), 2*scan.Block+len(needle); from > 0; size += min(size, from) {
		to := scan.Start(s, from+min(len(needle), len(s)-from))
		from = scan.Start(s, max(from-size, 0))
		at, hits := sieve.Next(s[from:to], 0)
		if i := search(s[from:to], needle, sieve, at, hits, true); i >= 0 {
			return from + i
		}
	}
	return -1
}

// search returns the offset of the first or last needle in s, or -1, given the
// sieve's first hits.
func search(s, needle string, sieve *scan.Sieve, at int, hits uint64, last bool) int {
	var budget Budget
	var tuner scan.Tuner
	found := -1
	for ; hits != 0; at, hits = sieve.Next(s, at+scan.Block) {
		for ; hits != 0; hits &= hits - 1 {
			i := scan.Lowest(at, hits)
			read, ok := Prefix(s[i:], needle, Exact)
			if !ok || !scan.IsStart(s, i) {
				tuner.Alarm(sieve, needle, s, i)
			} else if found = i; !last {
				return i
			}
			if !budget.Spend(read, i) {
				i = scan.Start(s, i)
				if end := NewNeedle(UTF8.Runes(needle), Exact).End(UTF8, s, i, len(s), last); end >= 0 {
					return end - len(needle)
				}
				return found
			}
		}
	}
	return found
}

// A Needle is found in one pass, by the method of Knuth, Morris and Pratt.
type Needle struct {
	chars []rune
	fold  Fold
	// border[n] is the longest proper prefix of chars[:n] that is also its
	// suffix: what still matches when "abab" goes wrong is "ab".
	border []int
}

// NewNeedle prepares one or more characters, which are folded.
func NewNeedle(chars []rune, fold Fold) *Needle {
	n := &Needle{chars: chars, fold: fold, border: make([]int, len(chars)+1)}
	for i := 1; i < len(chars); i++ {
		n.border[i+1] = n.advance(n.border[i], chars[i])
	}
	return n
}

// advance returns how many characters match once r follows those matched.
func (n *Needle) advance(matched int, r rune) int {
	for matched == len(n.chars) || n.chars[matched] != r {
		if matched == 0 {
			return 0
		}
		matched = n.border[matched]
	}
	return matched + 1
}

// End returns the offset after the first or last needle in s[from:to], or -1.
func (n *Needle) End(e Encoding, s string, from, to int, last bool) int {
	end := -1
	matched := 0
	for i := from; i < to && (last || end < 0); {
		r, size := e.Decode(s, i)
		i += size

		matched = n.advance(matched, n.fold.Apply(r))
		if matched == len(n.chars) {
			end = i
		}
	}
	return end
}
