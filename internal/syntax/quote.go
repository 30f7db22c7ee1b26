package syntax

import (
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
)

// A quoting is a way to write an element of a list. Each special byte of an element calls for
// one, and the latest in this order wins.
type quoting uint8

const (
	bare        quoting = iota
	fewEscapes          // a backslash before each ] and ", if those are its only special bytes
	braced              // between braces
	everyEscape         // a backslash before every special byte, where braces would not read back the same
)

func quotingFor(e string, first bool) (q quoting) {
	if e == "" || e[0] == '{' || e[0] == '"' || first && e[0] == '#' {
		q = braced
	}

	depth := 0 // of braces
	for i := 0; i < len(e) && depth >= 0; i++ {
		switch c := e[i]; {
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c == ']' || c == '"':
			q = max(q, fewEscapes)
		case c == '\\':
			i++
			if i == len(e) || e[i] == '\n' {
				return everyEscape
			}
			q = braced
		case c == '[' || c == '$' || c == ';' || isSpace(c):
			q = braced
		}
	}
	if depth != 0 {
		return everyEscape
	}
	return q
}

// JoinList returns the list of some elements, as Tcl writes it.
func (g *Grammar) JoinList(elements []string) string {
	size := 0
	for _, e := range elements {
		size += len(e) + 1
	}

	list := make([]byte, 0, size)
	for i, e := range elements {
		if i > 0 {
			list = append(list, ' ')
		}

		// A list that starts with # would be a comment if it were run.
		first := i == 0 && !g.BareHash
		switch quotingFor(e, first) {
		case bare:
			list = append(list, e...)
		case braced:
			list = append(list, '{')
			list = append(list, e...)
			list = append(list, '}')
		case fewEscapes:
			list = appendEscaped(list, e, `]"`)
		default:
			if first && e[0] == '#' {
				list = append(list, '\\')
			}
			list = appendEscaped(list, e, `{}[]"$;\`+Spaces)
		}
	}
	return chars.Fit(list)
}

func appendEscaped(dst []byte, e, special string) []byte {
	for _, c := range []byte(e) {
		if strings.IndexByte(special, c) >= 0 {
			dst = append(dst, '\\')
			if i := strings.IndexByte(controls, c); i >= 0 {
				c = controlLetters[i]
			}
		}
		dst = append(dst, c)
	}
	return dst
}
