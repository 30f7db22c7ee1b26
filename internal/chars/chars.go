// Package chars treats a string as a sequence of characters, walking its bytes in place. A
// character is a code point, or a stray byte: one that is not part of a valid sequence.
//
// Offsets are in bytes and lie between characters. The package's functions read UTF-8. The
// methods of an Encoding read the other forms in which a host, the interpreter that embeds the
// library, may hold its text.
package chars

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// The stray byte b is the character stray+b. It thus equals only itself, and
// sorts after every code point.
const (
	stray = utf8.MaxRune + 1
	Max   = stray + 0xFF // the largest character
)

// The lowest first bytes of the sequences of two, three and four bytes.
const (
	firstTwoByteLead   = 0xC0
	firstThreeByteLead = 0xE0
	firstFourByteLead  = 0xF0
)

// Decode returns the first character of s, which is not empty, and its size.
func Decode(s string) (r rune, size int) {
	if s[0] < utf8.RuneSelf {
		return rune(s[0]), 1
	}
	r, size = decodeWide(s, 0)
	return // in this form the compiler inlines Decode
}

// DecodeAt returns the character at s[i:], and its size.
func DecodeAt(s string, i int) (r rune, size int) {
	if s[i] < utf8.RuneSelf {
		return rune(s[i]), 1
	}
	r, size = decodeWide(s, i)
	return
}

// decodeWide decodes a character outside ASCII. It makes no call, and so needs no stack frame.
func decodeWide(s string, i int) (rune, int) {
	w := Load32(s, i)
	if IsTwoByte(w) {
		return TwoByteRune(w), 2
	}
	if r := ThreeByteRune(w); IsThreeByte(w, r) {
		return r, 3
	}
	r := rune(w&0x07<<18 | w<<4&0x3F000 | w>>10&0xFC0 | w>>24&0x3F)
	if w&0xC0C0C0F8 == 0x808080F0 && 0x10000 <= r && r <= utf8.MaxRune {
		return r, 4
	}
	return stray + rune(w&0xFF), 1
}

// The next functions are the common cases of Decode. They are inlined into loops that cannot
// afford a call for each character.

// Load32 returns the four bytes at s[i:] in little-endian order, with zeros past the end of s.
func Load32(s string, i int) uint32 {
	if len(s)-i < 4 {
		return loadShort32(s[i:])
	}
	return binary.LittleEndian.Uint32([]byte(s[i : i+4]))
}

func loadShort32(s string) (w uint32) {
	for i := len(s) - 1; i >= 0; i-- {
		w = w<<8 | uint32(s[i])
	}
	return w
}

// IsTwoByte reports whether the bytes in w start with a character of two bytes.
func IsTwoByte(w uint32) bool { return w&0xC0E0 == 0x80C0 && w&0x1E != 0 }

// TwoByteRune decodes the character of two bytes that starts w.
func TwoByteRune(w uint32) rune { return rune(w&0x1F<<6 | w>>8&0x3F) }

// ThreeByteRune decodes the first three bytes in w, without validating them.
func ThreeByteRune(w uint32) rune { return rune(w&0x0F<<12 | w>>2&0xFC0 | w>>16&0x3F) }

// IsThreeByte reports whether the bytes in w start with a valid character of three bytes. r is
// ThreeByteRune(w).
func IsThreeByte(w uint32, r rune) bool {
	return w&0xC0C0F0 == 0x8080E0 && r >= 0x800 && r&0xF800 != 0xD800
}

func encodeTwoBytes(r rune) uint16 { return 0x80C0 | uint16(r>>6) | uint16(r&0x3F)<<8 }

// DecodeLast returns the last character of s, which is not empty, and its size.
func DecodeLast(s string) (r rune, size int) {
	n := len(s)
	if n >= 3 && s[n-1] >= utf8.RuneSelf {
		w := uint32(s[n-3]) | uint32(s[n-2])<<8 | uint32(s[n-1])<<16
		if IsTwoByte(w >> 8) {
			return TwoByteRune(w >> 8), 2
		}
		if r := ThreeByteRune(w); IsThreeByte(w, r) {
			return r, 3
		}
	}

	return DecodeAt(s, scan.Start(s, n-1))
}

// Next returns the first character of s, folded, and its size in s.
func Next(s string, fold Fold) (r rune, size int) {
	r, size = Decode(s)
	return fold.Apply(r), size
}

// NextAt returns the character at s[i:], folded, and its size in s.
func NextAt(s string, i int, fold Fold) (r rune, size int) {
	r, size = DecodeAt(s, i)
	return fold.Apply(r), size
}

// Runes returns the characters of s.
func (e Encoding) Runes(s string) []rune {
	runes := make([]rune, e.Count(s, 0, len(s)))
	offset := 0
	for i := range runes {
		r, size := e.Decode(s, offset)
		runes[i] = r
		offset += size
	}
	return runes
}

// Append appends the bytes of a character.
func Append(dst []byte, r rune) []byte {
	if r >= stray {
		return append(dst, byte(r-stray))
	}
	return utf8.AppendRune(dst, r)
}

// Encode returns the bytes of a character as the low lanes of a word.
func Encode(r rune) (w uint64, size int) {
	switch {
	case r < utf8.RuneSelf:
		return uint64(r), 1
	case r < 0x800:
		return uint64(encodeTwoBytes(r)), 2
	}
	var buf [8]byte
	size = len(Append(buf[:0], r))
	return binary.LittleEndian.Uint64(buf[:]), size
}

// Size returns the number of bytes in a character.
func Size(r rune) int { return max(utf8.RuneLen(r), 1) }

// IsASCIILetter reports whether r is one of a to z, in either case.
func IsASCIILetter(r rune) bool { return uint32(r|scan.CaseBit-'a') < 26 }

// CutUnfinished splits off the bytes at the end of s that further bytes could complete to a
// character.
func CutUnfinished(s string) (text, unfinished string) {
	for i := max(len(s)-utf8.UTFMax+1, 0); i < len(s); i++ {
		if !utf8.FullRuneInString(s[i:]) {
			return s[:i], s[i:]
		}
	}
	return s, ""
}
