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

// pairSize is that of a pair whose halves are written on their own.
const pairSize = 2 * halfSize

var misspellings = [...]watch{
	Units:    {kinds: [][][2]byte{{{0xED, 0xED}, {0xA0, 0xAF}}}},
	Modified: {kinds: [][][2]byte{fourByte, {{0, 0}}}},
}

// isPairWord reports whether a word starts with a high half and a low one, in
// three bytes each.
func isPairWord(w uint64) bool { return w&0xC0F0FF_C0F0FF == 0x80B0ED_80A0ED }

// wellSpelled returns the size of the prefix of s that a result may have as it is.
func (e Encoding) wellSpelled(s string) int {
	switch e {
	case Units:
		return misspellings[e].find(s, isPairWord)
	case Modified:
		return misspellings[e].find(s, func(w uint64) bool { return byte(w) == 0 || isFourWord(w) })
	}
	return len(s)
}

// IsSpelled reports whether a result may have s as it is. Then so may it have any slice of s.
func (e Encoding) IsSpelled(s string) bool { return !e.CountsUnits() || e.wellSpelled(s) == len(s) }

// SpelledSize returns the size of s in a result.
func (e Encoding) SpelledSize(s string) (size int64) {
	var buf [pairSize]byte
	for {
		n := e.wellSpelled(s)
		if n == len(s) {
			return size + int64(n)
		}

		r, read := e.DecodeWhole(s[n:])
		spelled, _ := e.AppendChar(buf[:0], r)
		size += int64(n + len(spelled))
		s = s[n+read:]
	}
}

// appendSpelled appends s as a result has it.
func (e Encoding) appendSpelled(dst []byte, s string) []byte {
	for {
		n := e.wellSpelled(s)
		dst = append(dst, s[:n]...)
		if n == len(s) {
			return dst
		}

		r, read := e.DecodeWhole(s[n:])
		dst, _ = e.AppendChar(dst, r)
		s = s[n+read:]
	}
}

// Spell returns s as a result has it, which is s itself as a rule.
func (e Encoding) Spell(s string) string {
	if e.IsSpelled(s) {
		return s
	}
	size := min(e.SpelledSize(s), math.MaxInt)
	return String(e.appendSpelled(make([]byte, 0, size), s))
}

// Fuses reports whether the end of a and the start of b are halves that become
// one sequence when they meet.
func (e Encoding) Fuses(a, b string) bool {
	if e != Units || len(a) < halfSize || !scan.StartsSurrogate(b) {
		return false
	}
	high, _ := e.decodeSequence(a[len(a)-halfSize:])
	low, _ := e.decodeSequence(b)
	return isHigh(high) && isLow(low)
}

// appendFused writes the pair of the half that ends dst and the one that starts s.
func appendFused(dst []byte, s string) []byte {
	start := len(dst) - halfSize
	high := Triple(Quad(String(dst), start))
	low := Triple(Quad(s, 0))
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
		size += e.SpelledSize(part)
		if e.Fuses(previous, part) {
			size -= pairSize - utf8.UTFMax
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
		if e.Fuses(previous, part) {
			out = e.appendSpelled(appendFused(out, part), part[halfSize:])
		} else {
			out = e.appendSpelled(out, part)
		}
		previous = part
	}
	return String(out), true
}

// Reverse returns the characters of s in reverse order, as a result has them.
// It keeps each pair whole.
func (e Encoding) Reverse(s string) string {
	s = e.Spell(s)
	if s == "" {
		return s
	}
	if _, size := e.DecodeWhole(s); size == len(s) {
		return s
	}

	// Characters are read from the front of s, and written to the back of out[:free].
	out := make([]byte, len(s))
	free := len(out)
	afterLow := false // the latest character was a lone low half
	for s != "" {
		if e != Bytes || s[0] < utf8.RuneSelf {
			if n := e.Plain(s); n > 0 {
				scan.Reverse(out[free-n:], s[:n])
				free, s, afterLow = free-n, s[n:], false
				continue
			}
		}

		r, size := e.DecodeWhole(s)
		if afterLow && isHigh(r) && e == Units {
			low := Triple(Quad(String(out), free))
			free -= utf8.UTFMax - halfSize
			utf8.EncodeRune(out[free:], utf16.DecodeRune(r, low))
		} else {
			free -= size
			copy(out[free:], s[:size])
		}
		s, afterLow = s[size:], isLow(r)
	}

	if free > 0 { // surrogates have joined, and a slice would keep the unused front alive
		return string(out[free:])
	}
	return String(out)
}
