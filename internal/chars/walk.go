package chars

import "github.com/tclstring/tclstring/internal/scan"

// This file counts and skips characters. Both rest on one fact: in every
// encoding, n characters take at least n bytes.

// bulk is the number of characters from which skipping by counting beats decoding each.
const bulk = 16

// Length returns the number of characters in the UTF-8 text s.
func Length(s string) int { return scan.Count(s) }

// Count returns the number of characters from one offset up to another.
func (e Encoding) Count(s string, from, to int) int {
	if e == UTF8 {
		return scan.Count(s[from:to])
	}
	return e.countOther(s, from, to)
}

func (e Encoding) countOther(s string, from, to int) (n int) {
	if e == Bytes || from == to {
		return to - from
	}

	if e.splits(s, from) {
		from += sharedSize
		n++
	}
	if e.splits(s, to) {
		to -= sharedSize
		n++
	}
	if e == Modified {
		n -= countLongNULs(s[from:to]) // the kernel counts each as two stray bytes
	}
	return n + scan.CountUnits(s[from:to])
}

func countLongNULs(s string) (n int) {
	for {
		i := scan.FirstCandidate(s, LongNUL)
		if i < 0 {
			return n
		}
		s = s[i+len(LongNUL):]
		n++
	}
}

// Skip returns the offset that lies n characters after from, or len(s).
func (e Encoding) Skip(s string, from, n int) int {
	switch rest := len(s) - from; {
	case n >= rest:
		return len(s)
	case e == Bytes, n <= 8 && rest >= 8 && scan.FirstLane(scan.Word(s, from)&scan.Highs) >= n:
		return from + n
	}

	if n == 1 {
		_, size := e.Decode(s, from)
		return from + size
	}

	// The next n bytes hold at most n characters. So skip those bytes, and repeat for the
	// characters that are still missing.
	i := from
	for n > bulk && n < len(s)-i {
		end := e.Start(s, i+n)
		n -= e.Count(s, i, end)
		i = end
	}
	if n >= len(s)-i {
		return len(s)
	}

	for ; n > 0 && i < len(s); n-- {
		_, size := e.Decode(s, i)
		i += size
	}
	return i
}

// SkipBack returns the offset that lies n characters before from, or -1.
func (e Encoding) SkipBack(s string, from, n int) int {
	switch {
	case n > from:
		return -1
	case e == Bytes, n <= 8 && from >= 8 && scan.Word(s, from-8)&scan.Highs>>uint(64-8*n) == 0:
		return from - n
	}

	// The next n bytes back hold at most n characters. Backing up to the start of a character
	// adds at most one more, so this takes n-1 bytes.
	i := from
	for n > bulk && n <= i {
		start := e.Start(s, i-n+1)
		n -= e.Count(s, start, i)
		i = start
	}

	for ; n > 0; n-- {
		if n > i {
			return -1
		}
		_, size := e.DecodeBefore(s, i)
		i -= size
	}
	return i
}
