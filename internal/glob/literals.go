package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// This file finds the required literals of a pattern, by which a set of patterns is indexed.

// A Literal is a run of characters that every match of a pattern contains.
type Literal struct {
	Text string

	Starts, Ends bool // every match starts with it, or ends with it
	Alone        bool // the pattern has nothing else but stars
}

// AppendLiterals appends the literals of a pattern that is matched with exact case.
func AppendLiterals(literals []Literal, p string) []Literal {
	first := len(literals)
	hasOthers := false

	for i := 0; i < len(p); {
		switch {
		case p[i] == '*':
			i++
		case p[i] == '[':
			end := leaveSet(p, i)
			if spills(p[i:end]) { // a match need not contain what follows
				return literals
			}
			hasOthers = true
			i = end
		case p[i] == '?' || p[i:] == `\`:
			hasOthers = true
			i++
		default:
			text, end := readLiteral(p, i)
			literals = append(literals, Literal{Text: text, Starts: i == 0, Ends: end == len(p)})
			i = end
		}
	}

	if len(literals) == first+1 {
		literals[first].Alone = !hasOthers
	}
	return literals
}

// readLiteral returns the characters from p[start] on that stand for themselves, and their end. The
// text is a substring of p unless it has escapes.
//
// It stops before an escaped continuation byte, which could form a character with the stray bytes
// before it.
func readLiteral(p string, start int) (text string, end int) {
	if p[start] == '\\' {
		start++
	}
	end = start + 1 + plainRun(p[start+1:])

	var unescaped []byte // the text before start
	for end+1 < len(p) && p[end] == '\\' && utf8.RuneStart(p[end+1]) {
		unescaped = append(unescaped, p[start:end]...)
		start = end + 1
		end = start + 1 + plainRun(p[start+1:])
	}

	if unescaped == nil {
		return p[start:end], end
	}
	return chars.Fit(append(unescaped, p[start:end]...)), end
}
