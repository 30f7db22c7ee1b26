package scan

import (
	"encoding/binary"
	"unicode/utf8"
	"unsafe"
)

// Reverse writes the characters of s to dst, last first.
func Reverse(dst []byte, s string) {
	dst = dst[:len(s)]

	// Invariant: a character starts at i, and the characters before it stand reversed at the
	// end of dst. If a step stops within a character, the next step writes all of it.
	for i := 0; i < len(s); {
		rest := len(s) - i
		switch {
		case vector && i >= lookahead && rest >= vectorSize+lookahead:
			size := wholeVectors(rest - lookahead)
			reverseVector(&dst[rest], unsafe.StringData(s[i:]), size)
			i = Start(s, i+size)
			afterKernel(size)
		case i >= lookahead && rest > 8 && narrow(Word(s, i)):
			i = Start(s, reverseNarrow(dst, s, i))
		case !vector && rest > Block+lookahead:
			i = reverseWide(dst, s, i)
		default:
			_, size := utf8.DecodeRuneInString(s[i:])
			for k := range size {
				dst[rest-size+k] = s[i+k]
			}
			i += size
		}
	}
}

// reverseWide reverses the characters that start in the block at s[i:], and
// returns their end. Each is stored as four bytes; the next overwrites the excess.
func reverseWide(dst []byte, s string, i int) int {
	for end := i + Block; i < end; {
		w := binary.LittleEndian.Uint32([]byte(s[i : i+4]))
		size := 3
		if lead := byte(w); w&0xC0C0F0 != 0x8080E0 || lead == 0xE0 || lead == 0xED {
			_, size = utf8.DecodeRuneInString(s[i:])
		}
		binary.LittleEndian.PutUint32(dst[len(s)-i-4:], w<<(32-8*size))
		i += size
	}
	return i
}

// reverseNarrow reverses s from offset i on, for as long as its characters have one or two
// bytes. It returns the offset where it stopped.
func reverseNarrow(dst []byte, s string, i int) int {
	var carry uint64 // covers the first lane if that is the second byte of a character
	for ; i+8 < len(s) && narrow(Word(s, i)); i += 8 {
		before, w, after := Word(s, i-1), Word(s, i), Word(s, i+1)
		first := twoByteStarts(w, after) * 0xFF
		second := first<<8 | carry
		carry = first >> 56

		// Reversing the word would reverse the bytes of each two-byte character, so swap them
		// first.
		swapped := w&^(first|second) | after&first | before&second
		binary.BigEndian.PutUint64(dst[len(s)-i-8:], swapped)
	}
	return i
}
