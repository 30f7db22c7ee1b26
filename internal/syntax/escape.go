package syntax

import (
	"math"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// The control characters that a letter after a backslash stands for.
const controls, controlLetters = "\a\b\f\n\r\t\v", "abfnrtv"

// unescape substitutes the backslash sequences of s.
func (g *Grammar) unescape(s string) (string, *Error) {
	out := make([]byte, 0, len(s))
	for {
		i := scan.IndexByte(s, '\\')
		if i < 0 {
			return chars.Fit(append(out, s...)), nil
		}
		out = append(out, s[:i]...)
		s = s[i:]

		if at(s, 1) >= utf8.RuneSelf { // it stands for itself, in any encoding
			s = s[1:]
			continue
		}
		r, size := g.escape(s)
		var ok bool
		if out, ok = g.Encoding.AppendChar(out, r); !ok {
			message := `the list escape "` + s[:size] + `" is no character of this encoding`
			return "", NewError(message, "TCL", "VALUE", "BYTES")
		}
		s = s[size:]
	}
}

// escape reads the backslash sequence that starts s. If the escaped character is not ASCII, it
// takes only the first byte.
func (g *Grammar) escape(s string) (r rune, size int) {
	if len(s) == 1 {
		return '\\', 1
	}
	c := s[1]
	if i := strings.IndexByte(controlLetters, c); i >= 0 {
		return rune(controls[i]), 2
	}

	switch {
	case c == '\n':
		return ' ', len(s) - len(strings.TrimLeft(s[2:], " \t"))
	case digit(c) < 8 && g.ByteEscapes:
		r, size = code(s, 1, 8, 3, math.MaxUint32)
		return r & 0xFF, size
	case digit(c) < 8:
		return code(s, 1, 8, 3, 0xFF)
	case digit(at(s, 2)) >= 16: // without a digit, x, u and U stand for themselves
	case c == 'x' && g.ByteEscapes:
		r, size = code(s, 2, 16, len(s), math.MaxUint32)
		return r & 0xFF, size
	case c == 'x':
		return code(s, 2, 16, 2, 0xFF)
	case c == 'U' && !g.ByteEscapes:
		return code(s, 2, 16, 8, utf8.MaxRune)
	case c == 'u':
		return g.unitEscape(s)
	}
	return rune(c), 2
}

// unitEscape reads the \u escape that starts s, and the next one too if the two form a
// surrogate pair.
func (g *Grammar) unitEscape(s string) (r rune, size int) {
	unit := func(start int) (rune, int) { return code(s, start+len(`\u`), 16, 4, 0xFFFF) }

	r, size = unit(0)
	if !g.LoneSurrogates && strings.HasPrefix(s[size:], `\u`) {
		low, end := unit(size)
		if joined := utf16.DecodeRune(r, low); joined != utf8.RuneError {
			return joined, end
		}
	}
	return r, size
}

// code reads up to the given number of digits at s[i:]. It stops before a digit that would take
// the value past limit.
func code(s string, i int, base uint8, digits int, limit uint32) (r rune, end int) {
	var value uint32
	for stop := i + digits; i < stop && digit(at(s, i)) < base; i++ {
		next := value*uint32(base) + uint32(digit(s[i]))
		if next > limit {
			break
		}
		value = next
	}
	return rune(value), i
}
