package scan

import (
	"unicode/utf8"
	"unsafe"
)

// This file counts and validates UTF-8. A character is a valid sequence, or a stray byte: one
// that is not part of any. Valid sequences cannot overlap, so each position can be judged on
// its own, from the three bytes after it. That is what lets the kernels work in parallel.

// lookahead is the most bytes that follow the first of a character.
const lookahead = utf8.UTFMax - 1

// Count returns the number of characters in s.
func Count(s string) int { return count(s, false) }

// CountUnits returns the number of UTF-16 units in s. A sequence of four bytes counts as two,
// and a surrogate that is written in three bytes as one.
func CountUnits(s string) int { return count(s, true) }

// count starts from the number of bytes, and subtracts the excess bytes of each sequence at the
// position where it starts. So a chunk may end in the middle of a sequence.
func count(s string, units bool) int {
	n := len(s)
	for vector && len(s) >= vectorSize+lookahead {
		size := wholeVectors(len(s) - lookahead)
		n -= excessBytesVector(unsafe.StringData(s), size, units)
		s = s[size:]
		afterKernel(size)
	}

	for i := 0; i < len(s); i += 8 {
		w := PaddedWord(s[i:])
		switch {
		case w&Highs == 0:
		case narrow(w) && i+8 < len(s):
			n -= sumLanes(twoByteStarts(w, Word(s, i+1)))
		case w&(w<<1)&(w<<2)&(w<<3)&Highs == 0 && i+10 <= len(s): // no lead of four
			next, third := Word(s, i+1), Word(s, i+2)
			n -= sumLanes(twoByteStarts(w, next) + 2*threeByteStarts(w, next, third, units))
		default:
			for leads := w & (w << 1) & Highs; leads != 0; leads &= leads - 1 {
				n -= excessBytes(s[i+FirstLane(leads):], units)
			}
		}
	}
	return n
}

// excessBytes returns the bytes of the sequence that starts s, less the characters or units
// that it counts as.
func excessBytes(s string, units bool) int {
	_, size := utf8.DecodeRuneInString(s)
	if units && (size == utf8.UTFMax || StartsSurrogate(s)) {
		return 2
	}
	return size - 1
}

// StartsSurrogate reports whether s starts with a surrogate written as a three-byte sequence,
// which valid UTF-8 forbids.
func StartsSurrogate(s string) bool {
	return len(s) >= 3 && s[0] == 0xED && s[1]&0xE0 == 0xA0 && s[2]&0xC0 == 0x80
}

// Valid reports whether s has no stray byte.
func Valid(s string) bool {
	for vector && len(s) >= vectorSize+lookahead {
		size := wholeVectors(len(s) - lookahead)
		end := size // of the last sequence that starts before size
		for !IsStart(s, end) {
			end++
		}

		// In valid text, the sequences that start in the chunk cover its bytes outside ASCII,
		// and the bytes from size up to end as well.
		if unclaimedVector(unsafe.StringData(s), size) != size-end {
			return false
		}
		s = s[end:]
		afterKernel(size)
	}
	return utf8.ValidString(s)
}

// narrow reports whether no character longer than two bytes starts in w.
func narrow(w uint64) bool { return w&(w<<1)&(w<<2)&Highs == 0 }

// twoByteStarts sets to 1 the lanes of w where a character of two bytes starts. next is the
// word one byte further on.
func twoByteStarts(w, next uint64) uint64 {
	notOverlong := w&(0x1E*Ones) + 0x7E*Ones
	return w & (w << 1) &^ (w << 2) & notOverlong & continuations(next) >> 7
}

// threeByteStarts sets to 1 the lanes of w where a character of three bytes starts. No
// character of four starts in w. After E0 the next byte must be A0 or more, and after ED it
// must be less, unless surrogates count.
func threeByteStarts(w, next, third uint64, surrogates bool) uint64 {
	low := w & (0x0F * Ones)
	fromA0 := next << 2
	notE0 := low + 0x7F*Ones
	notED := low ^ (0x0D * Ones) + 0x7F*Ones
	if surrogates {
		notED = Highs
	}

	leads := w & (w << 1) & (w << 2)
	return leads & (notE0 | fromA0) & (notED | ^fromA0) & continuations(next) & continuations(third) >> 7
}

// continuations sets the high bit of the lanes that hold continuation bytes.
func continuations(w uint64) uint64 { return w &^ (w << 1) & Highs }

// Start returns the offset of the character that holds s[i], or i at the end of s.
func Start(s string, i int) int {
	if i >= len(s) || s[i]&0xC0 != 0x80 {
		return i
	}
	return startBefore(s, i)
}

// IsStart reports whether offset i lies between two characters of s, or at either end.
func IsStart(s string, i int) bool {
	return i >= len(s) || s[i]&0xC0 != 0x80 || startBefore(s, i) == i
}

func startBefore(s string, i int) int {
	for lead := i - 1; lead >= max(i-lookahead, 0); lead-- {
		if !utf8.RuneStart(s[lead]) {
			continue
		}
		if _, size := utf8.DecodeRuneInString(s[lead:]); lead+size > i {
			return lead
		}
		break
	}
	return i
}

// SkipStarts returns the offset of byte n among those of s that are not
// continuation bytes, or len(s). In valid UTF-8 that is character n.
func SkipStarts(s string, n int) int {
	i := 0
	for ; i+8 <= len(s); i += 8 {
		w := Word(s, i)
		started := (^w>>7 | w>>6) & Ones * Ones // lane k: the starts in lanes 0 to k
		total := int(started >> 56)
		if total > n {
			return i + FirstLane((started+uint64(0x7F-n)*Ones)&Highs)
		}
		n -= total
	}

	for ; i < len(s); i++ {
		if !utf8.RuneStart(s[i]) {
			continue
		}
		if n == 0 {
			break
		}
		n--
	}
	return i
}
