// Package glob is the engine of Tcl's string match.
//
// The stars cut a pattern into parts, each of which matches a fixed number of characters. The
// first part, the head, is anchored at the start of the subject, and the last, the tail, at its
// end. Each middle part is searched for after the one before. Its leftmost match leaves the
// most text for the others, so the search never backtracks.
//
// One kind of pattern has no such parts: one with a spilling set, which can end at either of
// two brackets, as in [xa-]b]. Compiled, it runs on the shift-and automaton alone.
package glob

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Program is a compiled pattern. It is safe for concurrent use, and the zero Program is the
// empty pattern.
//
// The usual patterns, such as abc*, *.ext and *word*, need no memory but the Program and their
// text. A head or tail with escapes may take a copy without them.
type Program struct {
	source     string
	head, tail string // the first and the last part; without a star, all is head
	tailChars  int
	more       *more // nil for the usual patterns
	fold       chars.Fold
	middle     middle
	ends       ends
}

// A middle tells what kind of parts a pattern has between its head and its tail.
type middle uint8

const (
	noStar    middle = iota
	onlyStars        // as in a*b
	oneWord          // plain text between two stars, as in *word*
	words            // several parts of plain text
	searches         // parts with wildcards or escapes, or any parts if case is ignored or the ends had escapes
	spilling         // no parts, since a set spills
)

// more has the compiled parts of a pattern whose middle is searches or spilling.
type more struct {
	searches []search
	whole    *automaton // of a spilling pattern
}

// maxPrefilters bounds the memory of a pattern that has very many stars. Any further parts have
// no prefilter, so every position is a candidate for them.
const maxPrefilters = 256

// Compile prepares a pattern. It cannot fail, since every string is a pattern.
func Compile(pattern string, fold chars.Fold) Program {
	p := Program{source: pattern, fold: fold}
	l := layoutOf(pattern)
	if l.spills {
		p.middle, p.ends = spilling, patternEnds
		p.more = &more{whole: newAutomaton(parse(nil, pattern, fold), fold)}
		return p
	}

	p.head, p.tail = pattern[:l.headEnd], pattern[l.tailStart:]
	p.tailChars = l.tailChars
	between := p.between()

	p.ends = patternEnds
	head, isPlainHead := plainText(p.head, fold)
	tail, isPlainTail := plainText(p.tail, fold)
	if isPlainHead && isPlainTail {
		p.head, p.tail = head, tail
		p.ends = asciiEnds
		if fold == chars.Exact || head == "" && tail == "" {
			p.ends = exactEnds
		}
	}

	switch parts := between[skipStars(between, 0):]; {
	case between == "":
		p.middle = noStar
	case parts == "":
		p.middle = onlyStars
	case fold != chars.Exact || !IsPlainText(parts) || len(p.between()) != len(between):
		p.middle = searches
		p.more = &more{searches: newSearches(parts, fold)}
	case plainRun(parts) == len(between)-len("**"):
		p.middle = oneWord
	default:
		p.middle = words
	}
	return p
}

// between returns the source from the first star through the last, unless the ends have lost escapes.
func (p *Program) between() string { return p.source[len(p.head) : len(p.source)-len(p.tail)] }

// word returns the text between the two stars of a pattern whose middle is oneWord.
func (p *Program) word() string { return p.source[len(p.head)+1 : len(p.source)-len(p.tail)-1] }

// String returns the pattern.
func (p *Program) String() string { return p.source }

// MaxSize returns the most bytes that a compiled pattern takes, including what it may build on
// first need. It returns at most enough.
func MaxSize(pattern string, enough int) int {
	const perByte, perStar = 128, 4096
	size := perByte*int64(len(pattern)) + perStar*int64(1+strings.Count(pattern, "*"))
	return int(min(size, int64(enough)))
}

// Match reports whether all of s matches.
func (p *Program) Match(s string) bool {
	if p.ends != exactEnds {
		if p.ends == asciiEnds {
			return p.matchASCIIEnds(s)
		}

		// The bytes of the head settle most calls. This step is written out both
		// here and in the function Match: with a shared function, short patterns such as
		// user:?????:* lose to other glob libraries.
		n := ignoreMasksOf(p.fold).agreeing(p.head, s)
		switch {
		case n < len(p.head) && n < len(s) && refutes(p.head[n], s[n], p.fold):
			return false
		case p.middle == spilling:
			return p.matchSpilling(s)
		case n < len(p.head) || 0 < n && n < len(s) && !utf8.RuneStart(s[n]):
			start, end := p.cutEnds(s, s)
			return p.matchBetween(s, start, end)
		case p.tail == "":
			return p.matchBetween(s, n, len(s))
		}
		return p.matchBetween(s, n, suffix(p.tail, p.tailChars, s, p.fold))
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
	case p.middle == oneWord: // inlined by hand: a call would be much of the time on a short subject
		return scan.Index(s[start:end], p.word()) >= 0
	}
	return p.holdsMiddle(s[start:end])
}

// matchBetween reports whether the middle matches s[start:end], which is what the head and the tail have
// left. An offset of -1 stands for an end that does not match.
func (p *Program) matchBetween(s string, start, end int) bool {
	if start < 0 || start > end || p.middle == noStar && start != end {
		return false
	}
	return p.middle <= onlyStars || p.holdsMiddle(s[start:end])
}

// matchSpilling runs the automaton, unless the head alone decides the match. The head can be
// read directly even if a set in it spills, since it is read from left to right.
func (p *Program) matchSpilling(s string) bool {
	if _, _, matched, decided := matchHead(p.source, s, p.fold); decided {
		return matched
	}
	return p.more.whole.run(s) >= 0
}

// holdsMiddle reports whether s contains the middle parts, in order.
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

// MatchEnds matches a subject of which only a start and an end are known, and reports whether
// those decide the answer. The two do not overlap, and each has more characters than the
// pattern has bytes.
func (p *Program) MatchEnds(start, end string) (matched, decided bool) {
	switch p.middle {
	case noStar:
		return false, true
	case spilling:
		size, alive := p.more.whole.advance(start)
		settled := 0 <= size && size < len(start)
		return settled, settled || !alive
	}

	from, to := p.cutEnds(start, end)
	if from < 0 || to < 0 {
		return false, true
	}
	matched = p.holdsMiddle(start[from:])
	return matched, matched
}
