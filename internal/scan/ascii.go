package scan

import "unsafe"

// This file has the kernels that compare text, and the SWAR steps that find ASCII letters.

// CaseBit is the bit in which the two cases of an ASCII letter differ.
const (
	CaseBit  = 0x20
	CaseBits = CaseBit * Ones // the same in every lane
)

// letters sets CaseBit in the lanes of w that hold one of the 26 letters from a on.
func letters(w uint64, a byte) uint64 {
	// Each sum carries into the high bit of the lanes that have reached its bound.
	low := w &^ Highs
	fromA := low + (0x80-uint64(a))*Ones
	pastZ := low + (0x80-26-uint64(a))*Ones
	return fromA &^ pastZ &^ w & Highs >> 2
}

// LowerWord returns w with its ASCII letters in lower case.
func LowerWord(w uint64) uint64 { return w | letters(w, 'A') }

// Differences returns the bits in which two words differ. With fold, the two cases of an ASCII
// letter do not differ.
func Differences(x, y uint64, fold bool) uint64 {
	if fold {
		return (x ^ y) &^ letters(x|CaseBits, 'a')
	}
	return x ^ y
}

// FirstDifference compares two strings of the same size, ignoring the case of ASCII. It takes a word
// at a time, from offset i on in steps of 8 or -8. It returns the bits that differ in the first word
// that has any, and that word of s.
func FirstDifference(s, text string, i, step int) (differ, word uint64) {
	if len(text) < 8 {
		word = PaddedWord(s)
		return Differences(word, PaddedWord(text), true), word
	}

	for left := len(text); differ == 0 && left > 0; left -= 8 {
		word = Word(s, i)
		differ = Differences(word, Word(text, i), true)
		i = max(min(i+step, len(text)-8), 0) // the last word overlaps the one before
	}
	return differ, word
}

// Mismatch returns the length of the common prefix of a and b. With fold, the
// two cases of an ASCII letter are equal.
func Mismatch(a, b string, fold bool) int {
	var caseBit byte
	if fold {
		caseBit = CaseBit
	}

	n := min(len(a), len(b))
	i := 0
	for vector && n-i >= vectorSize {
		size := min(n-i, maxChunk)
		same := mismatchVector(unsafe.StringData(a[i:]), unsafe.StringData(b[i:]), size, caseBit)
		i += same
		if same < size {
			return i
		}
		afterKernel(size)
	}

	for ; i < n; i += 8 {
		differ := Differences(PaddedWord(a[i:]), PaddedWord(b[i:]), fold)
		if differ != 0 {
			return min(i+FirstLane(differ), n)
		}
	}
	return n
}

// UnchangedASCII returns the size of the prefix of s that is ASCII and has none of the 26
// letters from a on, which is 'a' or 'A'. It uses no vector kernel, and is meant for short
// texts.
func UnchangedASCII(s string, a byte) int {
	for i := 0; i < len(s); i += 8 {
		w := PaddedWord(s[i:])
		if stops := w&Highs | letters(w, a); stops != 0 {
			return i + FirstLane(stops)
		}
	}
	return len(s)
}
