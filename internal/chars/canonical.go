package chars

import (
	"iter"
	"math"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A word may have a character in any spelling that its encoding reads, but a
// result has it in one. This file finds the other spellings and mends them.
// Stray bytes are never touched, also where they meet and look like a character.

// surrogatePairSize is that of a pair whose halves are written on their own.
const surrogatePairSize = 2 * surrogateSize

var nonCanonicalForms = [...]sequenceScanner{
	Units:    {kinds: [][][2]byte{{{0xED, 0xED}, {0xA0, 0xAF}}}},
	Modified: {kinds: [][][2]byte{fourByte, {{0, 0}}}},
}

// startsSurrogatePair reports whether a word starts with a high half and a low one, in
// three bytes each.
func startsSurrogatePair(w uint64) bool { return w&0xC0F0FF_C0F0FF == 0x80B0ED_80A0ED }

// canonicalPrefix returns the size of the prefix of s that a result may have as it is.
func (e Encoding) canonicalPrefix(s string) int {
	switch e {
	case Units:
		return nonCanonicalForms[e].find(s, startsSurrogatePair)
	case Modified:
		return nonCanonicalForms[e].find(s, func(w uint64) bool { return byte(w) == 0 || startsFourBytes(w) })
	}
	return len(s)
}

// IsCanonical reports whether a result may have s as it is. Then so may it have any slice of s.
func (e Encoding) IsCanonical(s string) bool {
	return !e.CountsUnits() || e.canonicalPrefix(s) == len(s)
}

// CanonicalSize returns the size of s in a result.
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

// appendCanonical appends s as a result has it.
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

// Canonicalize returns s as a result has it, which is s itself as a rule.
func (e Encoding) Canonicalize(s string) string {
	if e.IsCanonical(s) {
		return s
	}
	size := min(e.CanonicalSize(s), math.MaxInt)
	return String(e.appendCanonical(make([]byte, 0, size), s))
}

// FormsPair reports whether the end of a and the start of b are halves that become
// one sequence when they meet.
func (e Encoding) FormsPair(a, b string) bool {
	if e != Units || len(a) < surrogateSize || !scan.StartsSurrogate(b) {
		return false
	}
	high, _ := e.decodeSequence(a[len(a)-surrogateSize:])
	low, _ := e.decodeSequence(b)
	return isHigh(high) && isLow(low)
}

// appendJoinedPair writes the pair of the half that ends dst and the one that starts s.
func appendJoinedPair(dst []byte, s string) []byte {
	start := len(dst) - surrogateSize
	high := ThreeByteRune(Load32(String(dst), start))
	low := ThreeByteRune(Load32(s, 0))
	return utf8.AppendRune(dst[:start], utf16.DecodeRune(high, low))
}

// Join returns the characters of some parts as a result has them, or false if that
// takes more than limit bytes. It goes through the parts twice: to measure and to write.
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
