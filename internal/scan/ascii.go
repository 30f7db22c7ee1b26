package scan

import (
	"encoding/binary"
	"unsafe"
)

// CaseBit is the bit in which the two cases of an ASCII letter differ.
const (
	CaseBit  = 0x20
	CaseBits = CaseBit * Ones // the same in every lane
)

// letters sets CaseBit in the lanes of w that hold one of the 26 letters from a on.
func letters(w uint64, a byte) uint64 {
	low := w &^ Highs
	fromA := low + (0x80-uint64(a))*Ones
	pastZ := low + (0x80-26-uint64(a))*Ones
	return fromA &^ pastZ &^ w & Highs >> 2
}

// LowerWord returns w with its ASCII letters in lower case.
func LowerWord(w uint64) uint64 { return w | letters(w, 'A') }

// Mismatch returns the length of the common prefix of a and b.
func Mismatch(a, b string) int {
	at, differ := Differences(a, b, false)
	if differ == 0 {
		return at
	}
	return Lowest(at, differ)
}

// Differences finds the first bytes in which a and b differ, and maybe some
// more: those at at+k for each bit k of differ. If there are none, at is the
// length of the shorter. With fold, the two cases of an ASCII letter are equal.
func Differences(a, b string, fold bool) (at int, differ uint64) {
	var caseBit byte
	if fold {
		caseBit = CaseBit
	}
	n := min(len(a), len(b))
	for vector && n-at >= 32 {
		same, differ := differencesVector(unsafe.StringData(a[at:]), unsafe.StringData(b[at:]), min(n-at, piece), caseBit)
		if at += same; differ != 0 {
			return at, differ
		}
	}
	for ; at < n; at += 8 {
		x, y := PaddedWord(a[at:n]), PaddedWord(b[at:n])
		w := x ^ y
		if fold {
			w &^= letters(x|CaseBits, 'a')
		}
		if w != 0 {
			return at, gather(nonZero(w))
		}
	}
	return n, 0
}

// The characters whose first byte is from FirstCaseless to LastCaseless have no
// case. They are U+3000 to U+9FFF: kana, and most of Han.
const FirstCaseless, LastCaseless = 0xE3, 0xE9

// casedLeads sets the high bit of the lanes with other lead bytes.
func casedLeads(w uint64) uint64 {
	low := w &^ Highs
	caseless := (low + (0x100-FirstCaseless)*Ones) &^ (low + (0xFF-LastCaseless)*Ones)
	return w & (w << 1) &^ caseless & Highs
}

// FlipCase copies s to dst and changes the case of the 26 letters from a on,
// which is 'a' or 'A'. It stops after the first block that holds the lead
// bytes of other characters that may have a case: bit k of leads is set if
// s[at+k] is one. No leads means that all of s is copied.
func FlipCase(dst []byte, s string, a byte) (at int, leads uint64) {
	dst = dst[:len(s)]
	for vector && len(s)-at >= Block {
		size := min(len(s)-at, piece) &^ (Block - 1)
		n, leads := flipCaseVector(&dst[at], unsafe.StringData(s[at:]), size, a)
		if at += n; leads != 0 {
			return at, leads
		}
	}
	for ; at < len(s); at += Block {
		i, end := at, min(at+Block, len(s))
		for ; i+8 <= end; i += 8 {
			w := Word(s, i)
			binary.LittleEndian.PutUint64(dst[i:], w^letters(w, a))
			leads |= gather(casedLeads(w)) << uint(i-at)
		}
		for ; i < end; i++ {
			w := uint64(s[i])
			dst[i] = byte(w ^ letters(w, a))
			leads |= casedLeads(w) >> 7 << uint(i-at)
		}
		if leads != 0 {
			return at, leads
		}
	}
	return len(s), 0
}
