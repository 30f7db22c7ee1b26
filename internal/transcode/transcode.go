// Package transcode converts between a host's encoding and the inner form: the
// UTF-8 that the engines work on, with one code point for each character.
//
// A byte becomes the code point of its value. Half a surrogate pair has no
// UTF-8, so it becomes a stand-in: an unassigned code point past U+FFFF, which
// has no case and is in no class. Real characters there are all split in
// halves, so none is mistaken for a stand-in.
package transcode

import (
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// An Encoding is a way to write characters in bytes.
type Encoding uint8

// The encodings. UTF8 is the inner form itself.
const (
	UTF8     Encoding = iota
	Units             // UTF-8 that counts in UTF-16 units
	Modified          // UTF-16 units, each in UTF-8 on its own, with C0 80 for NUL
	Bytes
)

const (
	lifted = 0x40000 // what is added to a UTF-16 unit to give its stand-in
	lead   = 0xF1    // the first of a stand-in's four bytes

	// The stray byte F1 has a stand-in too, lest a call join it to others and forge one.
	strayLead = 0x50000

	firstHigh, firstLow, pastLow = 0xD800, 0xDC00, 0xE000
)

func isHalf(r rune) bool { return firstHigh <= r-lifted && r-lifted < pastLow }
func isHigh(r rune) bool { return firstHigh <= r-lifted && r-lifted < firstLow }
func isLow(r rune) bool  { return firstLow <= r-lifted && r-lifted < pastLow }

// AppendChar appends the inner form of a code point or a surrogate, if e has it.
func (e Encoding) AppendChar(dst []byte, r rune) ([]byte, bool) {
	switch {
	case e == Bytes:
		return utf8.AppendRune(dst, r), r <= 0xFF
	case r > 0xFFFF:
		high, low := utf16.EncodeRune(r)
		return utf8.AppendRune(utf8.AppendRune(dst, lifted+high), lifted+low), true
	case utf16.IsSurrogate(r):
		r += lifted
	}
	return utf8.AppendRune(dst, r), true
}

// surrogate returns the one that host starts with, in three bytes, or else 0.
func surrogate(host string) rune {
	if len(host) < 3 || host[0] != 0xED || host[1]&0xE0 != 0xA0 || host[2]&0xC0 != 0x80 {
		return 0
	}
	return 0xD000 | rune(host[1]&0x3F)<<6 | rune(host[2]&0x3F)
}

// decode appends the inner form of the character that starts host, which may
// be two units, and returns its size in host.
func (e Encoding) decode(dst []byte, host string) ([]byte, int) {
	r, size := rune(host[0]), 1
	if e != Bytes {
		r, size = chars.Decode(host)
	}
	switch {
	case r <= utf8.MaxRune:
	case surrogate(host) != 0:
		r, size = surrogate(host), 3
	case host[0] == 0xC0 && len(host) >= 2 && host[1] == 0x80 && e == Modified:
		r, size = 0, 2
	case host[0] == lead:
		return utf8.AppendRune(dst, strayLead), 1
	default:
		return append(dst, host[0]), 1
	}
	dst, _ = e.AppendChar(dst, r)
	return dst, size
}

// encode appends the host's form of the character that starts inner, or of the
// pair if it has one form for that, and returns its size in inner.
func (e Encoding) encode(dst []byte, inner string) ([]byte, int) {
	r, size := chars.Decode(inner)
	switch {
	case e == Bytes:
		// The capitals of two bytes are no bytes, so those keep their case.
		switch r {
		case 'Ÿ':
			r = 'ÿ'
		case '\u039c':
			r = '\u00b5'
		}
		return append(dst, byte(r)), size
	case r == 0 && e == Modified:
		return append(dst, 0xC0, 0x80), size
	case r == strayLead:
		return append(dst, lead), size
	case !isHalf(r):
		return append(dst, inner[:size]...), size
	case e == Units && isHigh(r) && len(inner) > size:
		if low, _ := chars.Decode(inner[size:]); isLow(low) {
			return utf8.AppendRune(dst, utf16.DecodeRune(r-lifted, low-lifted)), 2 * size
		}
	}
	return chars.AppendSurrogate(dst, r-lifted), size
}

// plain returns the size of a prefix of s that is the same in both forms. It
// stops at the end of s, or at the start of a character.
func (e Encoding) plain(s string) int {
	i := 0
	for ; i+8 <= len(s); i += 8 {
		if w := scan.Word(s, i); w&scan.Highs != 0 && (e == Bytes || suspect(w)) || e == Modified && hasZero(w) {
			break
		}
	}
	for ; i < len(s); i++ {
		if c := s[i]; c >= 0xF0 || c == 0xED || c == 0xC0 || c >= utf8.RuneSelf && e == Bytes || c == 0 && e == Modified {
			break
		}
	}
	return i
}

// Plain reports whether s is sure to be the same in both forms.
func (e Encoding) Plain(s string) bool { return e.plain(s) == len(s) }

// suspect reports whether a word has the byte C0 or ED, or one from F0 up.
func suspect(w uint64) bool {
	return w&(w<<1)&(w<<2)&(w<<3)&scan.Highs != 0 || hasZero(w^0xED*scan.Ones) || hasZero(w^0xC0*scan.Ones)
}

func hasZero(w uint64) bool { return (w-scan.Ones)&^w&scan.Highs != 0 }

// same returns the size of the prefix that converting s leaves as it is.
func (e Encoding) same(s string, decoding bool) int {
	var buf [2 * utf8.UTFMax]byte
	i := e.plain(s)
	for i < len(s) {
		converted, size := e.encode(buf[:0], s[i:])
		if decoding {
			if string(converted) != s[i:i+size] {
				break // such as a NUL that is to be written in two bytes
			}
			converted, size = e.decode(buf[:0], s[i:])
		}
		if string(converted) != s[i:i+size] {
			break
		}
		i += size + e.plain(s[i+size:])
	}
	return i
}

// Size returns the size of the host's form.
func (e Encoding) Size(inner string) (size int) {
	switch e {
	case UTF8:
		return len(inner)
	case Bytes:
		return scan.Count(inner)
	}
	var buf [utf8.UTFMax]byte
	for {
		n := e.plain(inner)
		if size += n; n == len(inner) {
			return size
		}
		host, read := e.encode(buf[:0], inner[n:])
		size, inner = size+len(host), inner[n+read:]
	}
}

// Encode returns the host's form. It copies only what differs in that.
func (e Encoding) Encode(inner string) string {
	if e == UTF8 {
		return inner
	}
	same := e.same(inner, false)
	if same == len(inner) {
		return inner
	}
	host := append(make([]byte, 0, same+e.Size(inner[same:])), inner[:same]...)
	for rest := inner[same:]; rest != ""; {
		n := e.plain(rest)
		if host, rest = append(host, rest[:n]...), rest[n:]; rest != "" {
			host, n = e.encode(host, rest)
			rest = rest[n:]
		}
	}
	return chars.String(host)
}
