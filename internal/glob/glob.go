// Package glob is the engine of Tcl's string match.
//
// The stars cut a pattern into parts of a fixed number of characters. The first
// and last part are anchored; each other is searched for after the one before,
// and its leftmost match is always the best. A pattern with a set that can end
// in two places has no such parts, and runs on the automaton alone.
package glob

import (
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Program is a compiled pattern. It is safe for concurrent use.
type Program struct {
	first, last glance // at the two ends of the subject
	settled     bool   // the glances cover all of head and tail
	fewest      int    // the characters that a match needs

	head, tail part
	middle     []*search
	starred    bool

	whole *automaton // in place of the parts
}

// maxSieves bounds the memory of a pattern that has very many stars. The parts
// after these are searched position by position.
const maxSieves = 256

// Compile prepares a pattern. Every string is one.
func Compile(pattern string, fold chars.Fold) *Program {
	tokens, spills := parse(pattern, fold)
	if spills {
		return &Program{whole: newAutomaton(tokens, fold)}
	}
	p := &Program{fewest: len(tokens) - 1}
	start := 0
	for i, t := range tokens {
		switch {
		case !t.afterStar:
			continue
		case !p.starred:
			p.head, p.starred = newPart(tokens[:i], fold), true
		default:
			p.middle = append(p.middle, newSearch(tokens[start:i], fold, len(p.middle) < maxSieves))
		}
		start = i
	}
	rest := newPart(tokens[start:len(tokens)-1], fold)
	if p.starred {
		p.tail, p.last = rest, glanceBack(rest.tokens, fold)
	} else {
		p.head = rest
	}
	p.first = p.head.glance
	p.settled = p.starred && p.first.complete && p.last.complete
	return p
}

// MaxSize returns the most bytes that a compiled pattern takes, with what it
// may build on first need. It counts no further than enough.
func MaxSize(pattern string, enough int) int {
	const perByte, perStar = 128, 4096
	return int(min(perByte*int64(len(pattern))+perStar*int64(1+strings.Count(pattern, "*")), int64(enough)))
}

// Match reports whether all of s matches.
func (p *Program) Match(s string) bool {
	if len(s) < 8 {
		return p.match(s)
	}
	first, last := scan.Word(s, 0), scan.Word(s, len(s)-8)
	switch {
	case first&p.first.highs|last&p.last.highs != 0:
		return p.match(s)
	case (first&p.first.mask^p.first.want)|(last&p.last.mask^p.last.want) != 0 || len(s) < p.fewest:
		return false
	case !p.settled:
		return p.match(s)
	case p.middle == nil:
		return true
	}
	s = s[len(p.head.tokens) : len(s)-len(p.tail.tokens)]
	if len(p.middle) == 1 { // as in *word*, where one more call shows
		return p.middle[0].end(s) >= 0
	}
	return p.findMiddle(s)
}

// match is Match without the glances.
func (p *Program) match(s string) bool {
	if p.whole != nil {
		return p.whole.run(s) >= 0
	}
	if len(s) < p.fewest {
		return false
	}
	start, ok := p.head.prefix(s)
	if !ok || !p.starred {
		return ok && start == len(s)
	}
	s = s[start:]
	end := chars.SkipBack(s, len(p.tail.tokens))
	if end < 0 {
		return false
	}
	_, ok = p.tail.prefix(s[end:])
	return ok && p.findMiddle(s[:end])
}

// findMiddle reports whether s holds the middle parts, in order.
func (p *Program) findMiddle(s string) bool {
	for _, part := range p.middle {
		end := part.end(s)
		if end < 0 {
			return false
		}
		s = s[end:]
	}
	return true
}

// Quote returns the pattern that matches just s.
func Quote(s string) string {
	var quoted []byte
	start := 0
	for i := range len(s) {
		if special[s[i]] {
			quoted, start = append(append(quoted, s[start:i]...), '\\'), i
		}
	}
	if quoted == nil {
		return s
	}
	return chars.Fit(append(quoted, s[start:]...))
}
