// Package transcode runs the engines of match and map, which know only UTF-8, on text in a
// host's encoding. Most patterns and keys match the same either way, and get the text as it is.
// For the others the text is converted to an inner form, for that call alone. Nothing is ever
// converted back.
//
// The inner form is UTF-8 with one code point or stray byte for each of the host's characters.
// A surrogate has no UTF-8, so it is lifted: moved to an unassigned code point past U+FFFF,
// which has no case. Every real character past U+FFFF is split into two surrogates, so none is
// mistaken for a lifted one.
package transcode

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// lift is the offset that is added to a UTF-16 unit to lift it.
const lift = 0x40000

// maxGrowth is the most bytes of the inner form for each byte of the host's text.
const maxGrowth = 2

// inner returns the inner form of s: s itself if that is the same, and else a copy
// that is appended to buf.
func inner(buf []byte, e chars.Encoding, s string) string {
	i := e.PlainPrefix(s)
	if i == len(s) {
		return s
	}

	buf = slices.Grow(buf, i+maxGrowth*(len(s)-i))
	buf = append(buf, s[:i]...)
	for i < len(s) {
		r, size := e.DecodeWhole(s[i:])
		buf = appendInner(buf, r)
		i += size

		if i < len(s) && (e != chars.Bytes || s[i] < utf8.RuneSelf) {
			n := e.PlainPrefix(s[i:])
			buf = append(buf, s[i:i+n]...)
			i += n
		}
	}
	return chars.String(buf)
}

// appendInner appends the inner form of a character. One past U+FFFF becomes two lifted
// surrogates.
func appendInner(dst []byte, r rune) []byte {
	switch {
	case utf16.IsSurrogate(r):
		return utf8.AppendRune(dst, lift+r)
	case 0xFFFF < r && r <= utf8.MaxRune:
		high, low := utf16.EncodeRune(r)
		return utf8.AppendRune(utf8.AppendRune(dst, lift+high), lift+low)
	}
	return chars.Append(dst, r)
}
