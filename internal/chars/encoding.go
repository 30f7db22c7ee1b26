package chars

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// An Encoding is a host's way to write characters in bytes.
//
// Units and Modified count UTF-16 units, so a character past U+FFFF is two characters: its high
// and its low surrogate. Where it is written as one sequence of four bytes, each surrogate is
// taken to own two of them. An offset may thus lie inside a sequence, where slicing the string
// would lose the surrogate. That is why the methods take a whole string and offsets into it.
type Encoding uint8

// The encodings. Units and Modified both read a surrogate pair in four bytes or in six, and
// Modified reads NUL in one or two. They differ in the canonical form, which results use.
const (
	UTF8     Encoding = iota
	Units             // a surrogate pair has four bytes, and a lone surrogate three
	Modified          // each surrogate has three bytes, and NUL is C0 80
	Bytes             // U+0000 to U+00FF, in a byte each
)

// The high surrogates come first, and then the low ones.
const (
	FirstSurrogate = 0xD800
	firstLow       = 0xDC00
	PastSurrogates = 0xE000
)

// Sizes in bytes.
const (
	surrogateSize = 3 // of a surrogate that is written on its own
	sharedSize    = 2 // of a surrogate within a sequence of four
)

// LongNUL is how Modified writes NUL.
const LongNUL = "\xc0\x80"

func isHigh(r rune) bool { return FirstSurrogate <= r && r < firstLow }
func isLow(r rune) bool  { return firstLow <= r && r < PastSurrogates }

// CountsUnits reports whether a character past U+FFFF counts as two. Only these encodings have
// more than one encoded form for a character.
func (e Encoding) CountsUnits() bool { return e == Units || e == Modified }

// Decode returns the character at s[i:], which is not empty, and its size.
func (e Encoding) Decode(s string, i int) (r rune, size int) {
	if s[i] < utf8.RuneSelf {
		return rune(s[i]), 1
	}
	return e.decodeWide(s, i)
}

func (e Encoding) decodeWide(s string, i int) (r rune, size int) {
	if e == Bytes {
		return rune(s[i]), 1
	}
	if w := Load32(s, i); IsTwoByte(w) { // the other encodings all read two bytes alike
		return TwoByteRune(w), 2
	}

	switch {
	case e == UTF8:
		return decodeWide(s, i)
	case e.splits(s, i):
		whole, _ := decodeWide(s, i-sharedSize)
		_, low := utf16.EncodeRune(whole)
		return low, sharedSize
	}

	r, size = e.decodeSequence(s[i:])
	if size == utf8.UTFMax {
		high, _ := utf16.EncodeRune(r)
		return high, sharedSize
	}
	return r, size
}

// decodeSequence reads the sequence or the stray byte that starts s, for an
// encoding that counts units.
func (e Encoding) decodeSequence(s string) (r rune, size int) {
	switch {
	case scan.StartsSurrogate(s):
		return ThreeByteRune(Load32(s, 0)), surrogateSize
	case e == Modified && strings.HasPrefix(s, LongNUL):
		return 0, len(LongNUL)
	}
	return Decode(s)
}

// DecodeBefore returns the character that ends at an offset past 0, and its size.
func (e Encoding) DecodeBefore(s string, end int) (r rune, size int) {
	if e == UTF8 {
		return DecodeLast(s[:end])
	}

	start := e.Start(s, end-1)
	if end-start == utf8.UTFMax && e.CountsUnits() {
		start += sharedSize
	}
	return e.Decode(s, start)
}

// DecodeWhole returns the first character of s and its size, taking a surrogate pair as one
// character.
func (e Encoding) DecodeWhole(s string) (r rune, size int) {
	r, size = e.Decode(s, 0)
	if isHigh(r) && size < len(s) {
		if low, lowSize := e.Decode(s, size); isLow(low) {
			return utf16.DecodeRune(r, low), size + lowSize
		}
	}
	return r, size
}

// DecodeLastWhole returns the last character of s and its size, taking a surrogate pair as one
// character.
func (e Encoding) DecodeLastWhole(s string) (r rune, size int) {
	r, size = e.DecodeBefore(s, len(s))
	if isLow(r) && size < len(s) {
		if high, highSize := e.DecodeBefore(s, len(s)-size); isHigh(high) {
			return utf16.DecodeRune(high, r), highSize + size
		}
	}
	return r, size
}

// Start returns the offset of the sequence or stray byte that holds s[i], or i at
// the end of s. A slice that is cut there keeps its characters.
func (e Encoding) Start(s string, i int) int {
	if i >= len(s) || utf8.RuneStart(s[i]) {
		return i
	}
	return e.startBefore(s, i)
}

func (e Encoding) startBefore(s string, i int) int {
	switch {
	case e == Bytes:
		return i
	case e == UTF8:
		return scan.Start(s, i)
	}

	for lead := i - 1; lead >= max(i-utf8.UTFMax+1, 0); lead-- {
		if !utf8.RuneStart(s[lead]) {
			continue
		}
		if _, size := e.decodeSequence(s[lead:]); lead+size > i {
			return lead
		}
		break
	}
	return i
}

// splits reports whether an offset lies between the two surrogates of a four-byte sequence.
func (e Encoding) splits(s string, i int) bool { return e != UTF8 && e.Start(s, i) != i }

// Slice returns the characters from one offset up to another. It copies them
// only if that cuts a sequence of four bytes.
func (e Encoding) Slice(s string, from, to int) string {
	if e == UTF8 {
		return s[from:to]
	}
	return e.sliceUnits(s, from, to)
}

func (e Encoding) sliceUnits(s string, from, to int) string {
	cutsFirst, cutsLast := e.splits(s, from), e.splits(s, to)
	if from == to || !cutsFirst && !cutsLast {
		return s[from:to]
	}

	out := make([]byte, 0, to-from+2*(surrogateSize-sharedSize))
	if cutsFirst {
		low, _ := e.Decode(s, from)
		out = appendSurrogate(out, low)
		from += sharedSize
	}
	if !cutsLast {
		return String(append(out, s[from:to]...))
	}

	high, _ := e.Decode(s, to-sharedSize)
	out = append(out, s[from:to-sharedSize]...)
	return String(appendSurrogate(out, high))
}

// AppendChar appends a code point, a surrogate or a stray byte in its canonical form, and
// reports whether e has that character. Under UTF8 a surrogate becomes three stray bytes.
func (e Encoding) AppendChar(dst []byte, r rune) (_ []byte, ok bool) {
	switch {
	case e == Bytes:
		return append(dst, byte(r)), r <= 0xFF
	case utf16.IsSurrogate(r):
		return appendSurrogate(dst, r), true
	case e == Modified && r == 0:
		return append(dst, LongNUL...), true
	case e == Modified && Size(r) == utf8.UTFMax:
		high, low := utf16.EncodeRune(r)
		return appendSurrogate(appendSurrogate(dst, high), low), true
	}
	return Append(dst, r), true
}

func appendSurrogate(dst []byte, r rune) []byte {
	return append(dst, 0xE0|byte(r>>12), 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
}
