// Package glob is the engine of Tcl's string match.
//
// The stars cut a pattern into parts of a fixed number of characters. The first
// and last part are anchored; each other is searched for after the one before,
// and its leftmost match is always the best. A pattern with a set that can end
// in two places has no such parts, and runs on the automaton alone.
package glob

import (
	"math"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Program is a compiled pattern. It is safe for concurrent use, and the zero
// Program is the empty pattern.
//
// The usual patterns, such as abc*, *.ext and *word*, are stars and plain text.
// Their Program refers to nothing but that text.
type Program struct {
	source      string
	first, last glance // at the two ends of the subject
	head, tail  extent
	fewest      uint16 // a match has at least so many characters
	fold        chars.Fold
	starred     bool
	settled     bool  // the glances cover all of head and tail
	words       uint8 // the plain parts between them: 0, 1, or 2 if there are more stars
	more        *more // nil for the usual patterns
}

// An extent is that of the first or last part in the source. It is exact where
// it is used: for a part that is plain or settled.
type extent struct{ bytes, chars uint16 }

type more struct {
	head, tail []token // nil where the source serves
	middle     []search
	whole      *automaton // in place of the parts
}

// maxSieves bounds the memory of a pattern that has very many stars. The parts
// after these are searched position by position.
const maxSieves = 256

// Compile prepares a pattern. Every string is one.
func Compile(pattern string, fold chars.Fold) Program {
	p := Program{source: pattern, fold: fold}
	var few [32]token
	tokens, parts, spills := parse(few[:0], make([]string, 0, 4), pattern, fold)
	if spills {
		p.more = &more{whole: newAutomaton(tokens, fold)}
		return p
	}
	var m more
	p.fewest = uint16(min(len(tokens)-1, math.MaxUint16))
	plain := fold == chars.Exact && isPlainText(pattern)
	if n := len(parts) - 2; n > 0 && plain {
		p.words = uint8(min(strings.Count(pattern, "*")-1, 2))
	} else if n > 0 {
		m.middle = make([]search, n)
	}
	for i, text := range parts {
		n := 0
		for n < len(tokens)-1 && (!tokens[n].afterStar || n == 0 && i > 0) {
			n++
		}
		own := tokens[:n]
		switch tokens = tokens[n:]; {
		case i == 0:
			p.head, m.head = newEnd(text, own)
			p.first, p.settled = glanceAhead(own, fold)
		case i == len(parts)-1:
			var complete bool
			p.tail, m.tail = newEnd(text, own)
			p.last, complete = glanceBack(own, fold)
			p.settled = p.settled && complete
		case !plain:
			m.middle[i-1].fill(text, own, fold, i <= maxSieves)
		}
	}
	p.starred = len(parts) > 1
	if p.settled = p.settled && p.starred; m.head != nil || m.tail != nil || m.middle != nil {
		p.more = &more{m.head, m.tail, m.middle, nil}
	}
	return p
}

// isPlainText reports whether a pattern is only stars and what stands for itself,
// and short enough for an extent.
func isPlainText(pattern string) bool {
	return len(pattern) <= math.MaxUint16 && !strings.ContainsAny(pattern, `?[\`)
}

// newEnd returns the extent of a first or last part, and its tokens if it needs them.
func newEnd(text string, tokens []token) (extent, []token) {
	e := extent{uint16(len(text)), uint16(len(tokens))}
	if isPlainText(text) {
		return e, nil
	}
	return extent{chars: e.chars}, append([]token(nil), tokens...)
}

// String returns the pattern.
func (p *Program) String() string { return p.source }

// MaxSize returns the most bytes that a compiled pattern takes, with what it
// may build on first need. It counts no further than enough.
func MaxSize(pattern string, enough int) int {
	const perByte, perStar = 128, 4096
	return int(min(perByte*int64(len(pattern))+perStar*int64(1+strings.Count(pattern, "*")), int64(enough)))
}

// Match reports whether all of s matches.
func (p *Program) Match(s string) bool {
	matched, _ := p.try(s)
	return matched
}

// try is Match, and tells about how many bytes it searched.
func (p *Program) try(s string) (matched bool, searched int) {
	if len(s) < int(p.fewest) {
		return false, 0
	}
	if len(s) < 8 {
		return p.tryEnds(s)
	}
	first, last := scan.Word(s, 0)&p.first.mask, scan.Word(s, len(s)-8)&p.last.mask
	switch {
	case (first|last)&scan.Highs != 0:
		return p.tryEnds(s)
	case (first^p.first.want)|(last^p.last.want) != 0:
		return false, 0
	case !p.settled:
		return p.tryEnds(s)
	case p.words == 0 && p.more == nil:
		return true, 0
	}
	s = s[p.head.chars : len(s)-int(p.tail.chars)]
	if p.words == 1 { // as in *word*, where one more call shows
		i := chars.Index(s, p.middle())
		return i >= 0, int(min(uint(i), uint(len(s))))
	}
	return p.tryMiddle(s)
}

// tryEnds is try without the glances.
func (p *Program) tryEnds(s string) (matched bool, searched int) {
	if p.more != nil && p.more.whole != nil {
		return p.more.whole.run(s) >= 0, automatonCost * len(s)
	}
	head, tail := p.ends()
	start, ok := head.prefix(s, p.fold)
	if !ok || !p.starred {
		return ok && start == len(s), 0
	}
	s = s[start:]
	end := p.suffix(&tail, s)
	if end < 0 {
		return false, 0
	}
	return p.tryMiddle(s[:end])
}

// MatchEnds is Match for a subject of which only a start and an end are known.
// They do not overlap, and each has more characters than the pattern has bytes.
func (p *Program) MatchEnds(start, end string) (matched, decided bool) {
	if p.more != nil && p.more.whole != nil {
		size, alive := p.more.whole.advance(start)
		settled := size >= 0 && size < len(start)
		return settled, settled || !alive
	}
	if !p.starred {
		return false, true
	}

	head, tail := p.ends()
	from, ok := head.prefix(start, p.fold)
	if !ok || p.suffix(&tail, end) < 0 {
		return false, true
	}
	matched, _ = p.tryMiddle(start[from:])
	return matched, matched
}

// ends returns the first and the last part.
func (p *Program) ends() (head, tail part) {
	head.text = p.source[:p.head.bytes]
	tail.text = p.source[len(p.source)-int(p.tail.bytes):]
	if p.more != nil {
		head.tokens, tail.tokens = p.more.head, p.more.tail
	}
	return head, tail
}

// suffix returns the offset of a match of the last part at the end of s, or -1.
func (p *Program) suffix(tail *part, s string) int {
	start := chars.UTF8.SkipBack(s, len(s), max(int(p.tail.chars), len(tail.tokens)))
	if start < 0 {
		return -1
	}
	if _, ok := tail.prefix(s[start:], p.fold); !ok {
		return -1
	}
	return start
}

// HasWildcards reports whether a pattern may have a ? or a set.
func HasWildcards(pattern string) bool { return strings.ContainsAny(pattern, "?[") }

// middle returns the source between the first star and the last.
func (p *Program) middle() string {
	return p.source[p.head.bytes+1 : len(p.source)-int(p.tail.bytes)-1]
}

// automatonCost is about how many bytes a sieve searches while an automaton takes one.
const automatonCost = 64

// tryMiddle reports whether s holds the middle parts, in order.
func (p *Program) tryMiddle(s string) (matched bool, searched int) {
	if p.words > 0 {
		for word, rest := "", p.middle(); rest != ""; {
			if word, rest, _ = strings.Cut(rest, "*"); word != "" {
				i := chars.Index(s[searched:], word)
				if i < 0 {
					return false, len(s)
				}
				searched += i + len(word)
			}
		}
	} else if p.more != nil {
		for i := range p.more.middle {
			end := p.more.middle[i].end(s[searched:])
			if end < 0 {
				return false, len(s)
			}
			searched += end
		}
	}
	return true, searched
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
