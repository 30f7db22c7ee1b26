package chars

import (
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// This file searches for a needle in a host's encoding. Most needles have only one encoded
// form, and go straight to scan.Index. For any other, the encoded forms of its first few
// characters serve as the prefilter, and each candidate is verified character by character. If
// verifying exceeds its budget, the search falls back to Knuth-Morris-Pratt.

// Index returns the offset of the first needle from s[from] on, or -1. The needle is not empty.
// The time is linear in the needle and in the distance to it.
func (e Encoding) Index(s string, from int, needle string) int {
	if e.IsLiteral(needle, Exact) {
		if i := scan.Index(s[from:], needle); i >= 0 {
			return from + i
		}
		return -1
	}

	// Search growing windows, so that an early match is found without scanning all of s for the
	// other encoded form. They overlap by the longest form of the needle.
	overlap := 2 * len(needle)
	for size := 2*scan.Block + overlap; from < len(s); size += min(size, len(s)) {
		next := e.Start(s, from+min(size, len(s)-from))
		to := e.Start(s, next+min(overlap+utf8.UTFMax, len(s)-next))
		if i := e.findIn(s, from, to, needle, false); i >= 0 {
			return i
		}
		from = next
	}
	return -1
}

// LastIndex returns the offset of the last needle that lies within s[:end], or -1.
func (e Encoding) LastIndex(s string, end int, needle string) int {
	if e.IsLiteral(needle, Exact) {
		return scan.LastIndex(s[:end], needle)
	}

	overlap := 2*len(needle) + utf8.UTFMax
	return scan.SearchBackward(end, overlap, func(start, stop int) int {
		to := end
		if end-stop > overlap {
			to = e.Start(s, stop+overlap)
		}
		return e.findIn(s, e.Start(s, start), to, needle, true)
	})
}

// findIn returns the offset of the first or last needle between two offsets, or -1.
func (e Encoding) findIn(s string, from, to int, needle string, last bool) int {
	var bufs [2][maxPrefix + surrogatePairSize]byte
	short, long := e.prefixForms(bufs[0][:0], bufs[1][:0], needle)
	nextShort, nextLong := -1, -1 // the next candidate for each form, or to; stale once before i

	var budget scan.Budget
	found := -1
	for i := from; ; {
		if nextShort < i {
			nextShort = e.indexPrefix(s, i, to, short)
		}
		if short == long {
			nextLong = nextShort
		} else if nextLong < i {
			nextLong = e.indexPrefix(s, i, to, long)
		}
		i = min(nextShort, nextLong)
		if i >= to {
			return found
		}

		end, ok := e.matchAt(s, i, to, needle)
		if ok && !last {
			return i
		}
		if ok {
			found = i
		}
		if budget.Spend(end-i, i-from) > 0 {
			return max(found, e.findKMP(s, i, to, needle, last))
		}

		_, size := e.Decode(s, i)
		i += size
	}
}

// maxPrefix is the most bytes of plain UTF-8 in a form that prefixForms returns.
const maxPrefix = 16

// prefixForms returns the two encoded forms of a needle's first characters: some plain UTF-8,
// followed by at most one surrogate pair or NUL. The forms may be equal, or empty. It may write
// them to the two buffers.
func (e Encoding) prefixForms(shortBuf, longBuf []byte, needle string) (short, long string) {
	if e == Bytes {
		prefix := needle[:min(len(needle), maxPrefix)]
		return prefix, prefix
	}

	for i := 0; ; {
		if i == len(needle) || i > maxPrefix-utf8.UTFMax {
			return needle[:i], needle[:i]
		}
		r, size := e.DecodeWhole(needle[i:])
		switch {
		case r > utf8.MaxRune || utf16.IsSurrogate(r):
			return needle[:i], needle[:i]
		case Size(r) == utf8.UTFMax || r == 0 && e == Modified:
			shortBuf, _ = Units.AppendChar(append(shortBuf, needle[:i]...), r)
			longBuf, _ = Modified.AppendChar(append(longBuf, needle[:i]...), r)
			return String(shortBuf), String(longBuf)
		}
		i += size
	}
}

// indexPrefix returns the first candidate for a prefix in s[from:to], or else to. The candidate
// is the offset of a character.
func (e Encoding) indexPrefix(s string, from, to int, prefix string) int {
	if prefix == "" {
		return from
	}
	for {
		i := scan.FirstCandidate(s[from:to], prefix)
		if i < 0 {
			return to
		}
		from += i
		if s[from] == prefix[0] { // a character starts here: a prefix starts with no continuation byte
			return from
		}
		from++
	}
}

// matchAt reports whether the needle stands at s[i:to], and how far it read.
func (e Encoding) matchAt(s string, i, to int, needle string) (end int, ok bool) {
	for j := 0; j < len(needle); {
		if i >= to {
			return i, false
		}
		got, gotSize := e.Decode(s, i)
		want, wantSize := e.Decode(needle, j)
		if got != want {
			return i, false
		}
		i, j = i+gotSize, j+wantSize
	}
	return i, true
}

// findKMP is the linear-time fallback of findIn. It reads each character once.
func (e Encoding) findKMP(s string, from, to int, needle string, last bool) int {
	runes := e.Runes(needle)
	end := e.KMPMatchEnd(scan.NewKMP(runes), Exact, s, from, to, last)
	if end < 0 {
		return -1
	}
	return e.SkipBack(s, end, len(runes))
}

// KMPMatchEnd returns the offset after the first or last match of n in s[from:to], or -1. The
// characters of n are already folded.
func (e Encoding) KMPMatchEnd(n *scan.KMP[rune], fold Fold, s string, from, to int, last bool) int {
	end := -1
	matched := 0
	for i := from; i < to && (last || end < 0); {
		r, size := e.Decode(s, i)
		i += size

		matched = n.Advance(matched, fold.Apply(r))
		if matched == n.Len() {
			end = i
		}
	}
	return end
}
