package chars

import (
	"iter"
	"math"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// This file canonicalizes results. Under Units and Modified, a character past U+FFFF has two
// encoded forms, of four bytes and of six, and under Modified so has NUL. An argument may use
// either form, but a result always uses the encoding's canonical one.
//
// Stray bytes are never changed, even where joining two strings makes them look like a
// character.

// surrogatePairSize is the bytes in a pair whose surrogates are written separately.
const surrogatePairSize = 2 * surrogateSize

// nonCanonicalForms finds, for each encoding, the sequences that may have to be rewritten.
//
//	Encoding   Character     Canonical form            Other form
//	Units      past U+FFFF   four bytes                two surrogates, in six bytes
//	Modified   past U+FFFF   two surrogates            four bytes
//	Modified   NUL           C0 80                     00
var nonCanonicalForms = [...]sequenceScanner{
	Units:    {kinds: []sequenceStart{highSurrogate}},
	Modified: {kinds: []sequenceStart{fourByte, zeroByte}},
}

// startsSurrogatePair reports whether a word starts with a high and a low surrogate, in three
// bytes each.
func startsSurrogatePair(w uint64) bool { return w&0xC0F0FF_C0F0FF == 0x80B0ED_80A0ED }

// canonicalPrefix returns the size of the longest prefix of s that is canonical.
func (e Encoding) canonicalPrefix(s string) int {
	switch e {
	case Units:
		return nonCanonicalForms[e].find(s, startsSurrogatePair)
	case Modified:
		return nonCanonicalForms[e].find(s, func(w uint64) bool { return byte(w) == 0 || startsFourBytes(w) })
	}
	return len(s)
}

// IsCanonical reports whether every character of s is in its canonical form. If so, that holds
// for every substring too.
func (e Encoding) IsCanonical(s string) bool {
	return !e.CountsUnits() || e.canonicalPrefix(s) == len(s)
}

// CanonicalSize returns the bytes in the canonical form of s.
func (e Encoding) CanonicalSize(s string) (size int64) {
	var buf [surrogatePairSize]byte
	for {
		n := e.canonicalPrefix(s)
		if n == len(s) {
			return size + int64(n)
		}

		r, read := e.DecodeWhole(s[n:])
		canonical, _ := e.AppendChar(buf[:0], r)
		size += int64(n + len(canonical))
		s = s[n+read:]
	}
}

// appendCanonical appends the canonical form of s.
func (e Encoding) appendCanonical(dst []byte, s string) []byte {
	for {
		n := e.canonicalPrefix(s)
		dst = append(dst, s[:n]...)
		if n == len(s) {
			return dst
		}

		r, read := e.DecodeWhole(s[n:])
		dst, _ = e.AppendChar(dst, r)
		s = s[n+read:]
	}
}

// Canonicalize returns the canonical form of s, which is usually s itself.
func (e Encoding) Canonicalize(s string) string {
	if e.IsCanonical(s) {
		return s
	}
	size := min(e.CanonicalSize(s), math.MaxInt)
	return String(e.appendCanonical(make([]byte, 0, size), s))
}

// FormsPair reports whether a ends in a high surrogate and b starts with a low one, in an
// encoding that writes such a pair as one sequence of four bytes.
func (e Encoding) FormsPair(a, b string) bool {
	if e != Units || len(a) < surrogateSize || !scan.StartsSurrogate(b) {
		return false
	}
	high, _ := e.decodeSequence(a[len(a)-surrogateSize:])
	low, _ := e.decodeSequence(b)
	return isHigh(high) && isLow(low)
}

// appendJoinedPair replaces the high surrogate that ends dst with the character that it forms
// with the low surrogate that starts s.
func appendJoinedPair(dst []byte, s string) []byte {
	start := len(dst) - surrogateSize
	high := ThreeByteRune(Load32(String(dst), start))
	low := ThreeByteRune(Load32(s, 0))
	return utf8.AppendRune(dst[:start], utf16.DecodeRune(high, low))
}

// Join concatenates parts in canonical form, or returns false if that takes more than limit
// bytes. It iterates over the parts twice: to measure, and then to write.
func (e Encoding) Join(parts iter.Seq[string], limit int) (result string, fits bool) {
	var size int64
	previous := ""
	for part := range parts {
		if part == "" {
			continue
		}
		size += e.CanonicalSize(part)
		if e.FormsPair(previous, part) {
			size -= surrogatePairSize - utf8.UTFMax
		}
		if size > int64(limit) {
			return "", false
		}
		previous = part
	}

	out := make([]byte, 0, size)
	previous = ""
	for part := range parts {
		if part == "" {
			continue
		}
		if e.FormsPair(previous, part) {
			out = e.appendCanonical(appendJoinedPair(out, part), part[surrogateSize:])
		} else {
			out = e.appendCanonical(out, part)
		}
		previous = part
	}
	return String(out), true
}
