// Package glob is the engine of Tcl's string match.
//
// The stars cut a pattern into parts of a fixed number of characters. The first
// and last part are anchored; each other is searched for after the one before,
// and its leftmost match is always the best. A pattern with a set that can end
// in two places has no such parts, and runs on the automaton alone.
package glob

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Program is a compiled pattern. It is safe for concurrent use, and the zero
// Program is the empty pattern.
//
// The usual patterns, such as abc*, *.ext and *word*, refer to nothing but their text.
type Program struct {
	source     string
	head, tail string // the first and the last part; without a star, all is head
	tailChars  int
	more       *more // nil for the usual patterns
	fold       chars.Fold
	middle     middle
	plainEnds  bool // head and tail match just their own bytes
}

// A middle is what a pattern has between its head and its tail.
type middle uint8

const (
	noStar    middle = iota
	onlyStars        // as in a*b
	oneWord          // plain text between two stars, as in *word*
	words            // more such text
	searches         // parts that are not plain, or folded
	spilling         // no parts: some set has two ends
)

type more struct {
	searches []search
	whole    *automaton // of a spilling pattern
}

// maxPrefilters bounds the memory of a pattern that has very many stars. The parts
// after these are searched position by position.
const maxPrefilters = 256

// Compile prepares a pattern. Every string is one.
func Compile(pattern string, fold chars.Fold) Program {
	p := Program{source: pattern, fold: fold}
	l := layoutOf(pattern)
	if l.spills {
		p.middle = spilling
		p.more = &more{whole: newAutomaton(parse(nil, pattern, fold), fold)}
		return p
	}

	p.head, p.tail = pattern[:l.headEnd], pattern[l.tailStart:]
	p.tailChars = l.tailChars
	p.plainEnds = isLiteral(p.head, fold) && isLiteral(p.tail, fold)

	between := p.between()
	switch parts := between[skipStars(between, 0):]; {
	case between == "":
		p.middle = noStar
	case parts == "":
		p.middle = onlyStars
	case fold != chars.Exact || !isPlainText(parts):
		p.middle = searches
		p.more = &more{searches: newSearches(parts, fold)}
	case plainRun(parts) == len(between)-len("**"):
		p.middle = oneWord
	default:
		p.middle = words
	}
	return p
}

// isLiteral reports whether a part matches wherever its bytes stand.
func isLiteral(part string, fold chars.Fold) bool {
	return part == "" || fold == chars.Exact && plainRun(part) == len(part) && utf8.ValidString(part)
}

// between returns the source from the first star through the last.
func (p *Program) between() string { return p.source[len(p.head) : len(p.source)-len(p.tail)] }

// word returns the same without those stars.
func (p *Program) word() string { return p.source[len(p.head)+1 : len(p.source)-len(p.tail)-1] }

// String returns the pattern.
func (p *Program) String() string { return p.source }

// MaxSize returns the most bytes that a compiled pattern takes, with what it
// may build on first need. It counts no further than enough.
func MaxSize(pattern string, enough int) int {
	const perByte, perStar = 128, 4096
	size := perByte*int64(len(pattern)) + perStar*int64(1+strings.Count(pattern, "*"))
	return int(min(size, int64(enough)))
}

// Match reports whether all of s matches.
func (p *Program) Match(s string) bool {
	if !p.plainEnds {
		// As in the function Match, the bytes of the head settle most calls.
		n := ignoreMasksOf(p.fold).agreeing(p.head, s)
		switch {
		case n < len(p.head) && n < len(s) && refutes(p.head[n], s[n], p.fold):
			return false
		case n < len(p.head) || 0 < n && n < len(s) && !utf8.RuneStart(s[n]):
			return p.matchFromHead(s)
		case p.middle == onlyStars && p.tail == "":
			return true
		}
		return p.matchAfterHead(s[n:])
	}

	start, end := len(p.head), len(s)-len(p.tail)
	switch {
	case start > end || p.middle == noStar && start != end:
		return false
	case p.tail != "" && !same(s[end:], p.tail):
		return false
	case p.head != "" && !same(s[:start], p.head):
		return false
	case p.middle <= onlyStars:
		return true
	case p.middle == oneWord: // where one more call would show
		return scan.Index(s[start:end], p.word()) >= 0
	}
	return p.holdsMiddle(s[start:end])
}

// same is a == b for strings of one size that are not empty. Three of their bytes
// settle that as a rule, without a call.
func same(a, b string) bool {
	last := len(a) - 1
	return a[last] == b[last] && a[0] == b[0] && (last <= 2 && a[last/2] == b[last/2] || a == b)
}

// matchFromHead is Match for any pattern.
func (p *Program) matchFromHead(s string) bool {
	_, start, ok := prefix(p.head, s, p.fold)
	return ok && p.matchAfterHead(s[start:])
}

// matchAfterHead is Match for what the head has left of a subject.
func (p *Program) matchAfterHead(s string) bool {
	switch p.middle {
	case noStar:
		return s == ""
	case spilling:
		return p.matchSpilling(s)
	}

	end := len(s)
	if p.tail != "" {
		end = suffix(p.tail, p.tailChars, s, p.fold)
	}
	return end >= 0 && (p.middle == onlyStars || p.holdsMiddle(s[:end]))
}

// matchSpilling runs the automaton, unless the head settles it. That is read from the
// left alone, so there even a spilling set is no trouble.
func (p *Program) matchSpilling(s string) bool {
	if _, _, matched, decided := matchHead(p.source, s, p.fold); decided {
		return matched
	}
	return p.more.whole.run(s) >= 0
}

// holdsMiddle reports whether s holds the parts between the stars, in order.
func (p *Program) holdsMiddle(s string) bool {
	switch p.middle {
	case oneWord:
		return scan.Index(s, p.word()) >= 0
	case words:
		return matchMiddle(p.between(), s, chars.Exact)
	case searches:
		for i := range p.more.searches {
			end := p.more.searches[i].end(s)
			if end < 0 {
				return false
			}
			s = s[end:]
		}
	}
	return true
}

// MatchEnds is Match for a subject of which only a start and an end are known.
// They do not overlap, and each has more characters than the pattern has bytes.
func (p *Program) MatchEnds(start, end string) (matched, decided bool) {
	switch p.middle {
	case noStar:
		return false, true
	case spilling:
		size, alive := p.more.whole.advance(start)
		settled := 0 <= size && size < len(start)
		return settled, settled || !alive
	}

	_, from, ok := prefix(p.head, start, p.fold)
	if !ok || suffix(p.tail, p.tailChars, end, p.fold) < 0 {
		return false, true
	}
	matched = p.holdsMiddle(start[from:])
	return matched, matched
}
