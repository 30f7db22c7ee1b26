package syntax

import "strings"

// An element is an element of a list, before its backslashes are substituted.
type element struct {
	text    string // without its braces or quotes
	escaped bool   // it has backslashes to substitute
}

// A flaw is a way for an element to be malformed.
type flaw uint8

const (
	sound flaw = iota
	unclosed
	junk // something follows the closing brace or quote
)

// element reads the element that starts at s[start].
func (g *Grammar) element(s string, start int) (e element, end int, f flaw) {
	switch s[start] {
	case '{':
		end = closingBrace(s, start)
	case '"':
		end, e.escaped = g.skipWord(s, start+1, true)
	default:
		end, e.escaped = g.skipWord(s, start, false)
		e.text = s[start:end]
		return e, end, sound
	}

	if end >= len(s) {
		return e, end, unclosed
	}
	e.text = s[start+1 : end]
	end++
	if end < len(s) && !isSpace(s[end]) {
		return e, end, junk
	}
	return e, end, sound
}

// closingBrace returns the offset of the brace that matches s[i], or one past s.
func closingBrace(s string, i int) int {
	for depth := 0; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return i
}

// skipWord returns the offset of the next unescaped quote if quoted is set, and otherwise of
// the next unescaped space. escaped reports whether it passed a backslash.
func (g *Grammar) skipWord(s string, i int, quoted bool) (end int, escaped bool) {
	for i < len(s) {
		switch c := s[i]; {
		case c == '\\':
			_, size := g.escape(s[i:])
			i += size
			escaped = true
		case quoted && c == '"', !quoted && isSpace(c):
			return i, escaped
		default:
			i++
		}
	}
	return i, escaped
}

// CheckList returns the number of elements in s. If s is no list, failAt is
// the offset of the element that goes wrong.
func (g *Grammar) CheckList(s string) (count, failAt int, ok bool) {
	for i := skipSpace(s, 0); i < len(s); count++ {
		_, end, f := g.element(s, i)
		if f != sound {
			return count, i, false
		}
		i = skipSpace(s, end)
	}
	return count, 0, true
}

// looksLikeList reports whether s is a list with a space within it.
func (g *Grammar) looksLikeList(s string) bool {
	_, _, ok := g.CheckList(s)
	return ok && strings.ContainsAny(strings.Trim(s, Spaces), Spaces)
}

// next returns the value of the element at s[start], and the offset of the next element.
func (g *Grammar) next(s string, start int) (value string, next int, err *Error) {
	e, end, f := g.element(s, start)
	if f != sound {
		return "", 0, g.listError(f, s[start], s[min(end, len(s)):])
	}
	if e.escaped {
		e.text, err = g.unescape(e.text)
	}
	return e.text, skipSpace(s, end), err
}

// SplitList returns the elements of the list s.
func (g *Grammar) SplitList(s string) (elements []string, err *Error) {
	for i := skipSpace(s, 0); i < len(s); {
		var value string
		if value, i, err = g.next(s, i); err != nil {
			return nil, err
		}
		elements = append(elements, value)
	}
	return elements, nil
}

// AppendPairs appends the elements of the list s, two by two.
func (g *Grammar) AppendPairs(pairs [][2]string, s string) (_ [][2]string, err *Error) {
	var pair [2]string
	count := 0
	for i := skipSpace(s, 0); i < len(s); count++ {
		if pair[count%2], i, err = g.next(s, i); err != nil {
			return nil, err
		}
		if count%2 == 0 {
			continue
		}

		if len(pairs) == cap(pairs) { // doubling leaves less garbage than the steps of append
			pairs = append(make([][2]string, 0, 2*len(pairs)+1), pairs...)
		}
		pairs = append(pairs, pair)
	}

	if count%2 == 1 {
		return nil, NewError("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED")
	}
	return pairs, nil
}

// listError describes a flaw in an element, given its first byte and what follows it.
func (g *Grammar) listError(f flaw, opener byte, rest string) *Error {
	name := "brace"
	if opener == '"' {
		name = "quote"
	}
	if f == unclosed {
		return NewError("unmatched open "+name+" in list", "TCL", "VALUE", "LIST", strings.ToUpper(name))
	}

	end := 0
	for end < len(rest) && !isSpace(rest[end]) {
		end++
	}
	quoted := g.excerpt(rest[:end], maxQuotedJunk)
	message := "list element in " + name + `s followed by "` + quoted + `" instead of space`
	return NewError(message, "TCL", "VALUE", "LIST", "JUNK")
}
