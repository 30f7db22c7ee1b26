package lines

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
)

// This file carries the wildcards of a pattern over to a line that has been edited.
//
// It aligns the tokens of the pattern with the characters of the line, by dynamic
// programming. An alignment alternates between runs that match and gaps that do not.
// The best one matches the most tokens, and gives the fewest characters to stars. A run
// may not start or end inside a word, nor inside the context of a wildcard that it has.
// So a wildcard is kept only where the text on both sides of it still fits.

const (
	// mostCells bounds the work on one line. If the whole table has more cells, each row
	// is filled only in a band of columns around the best cell of the row above.
	mostCells = 1 << 24
	leastBand = 256 // columns

	tokenScore  int64 = 1 << 32 // for a token that matches; a character of a star scores -1
	unreachable int64 = math.MinInt64
)

// edge is put at both ends of the pattern and of the line, so that an end can be the
// context of a wildcard. No line has this character, and no wildcard takes it.
const edge = "\n"

// keepWildcards returns a pattern for a line, with those wildcards of an old pattern
// that still have their place in it. It reports false if none has.
func keepWildcards(old, line string) (pattern string, ok bool) {
	edgeToken := []token{{edge, edge}}
	e := newEditor(slices.Concat(edgeToken, slices.Collect(tokenize(old)), edgeToken), edge+line+edge)
	best := e.run()
	if best.kept == nil {
		return "", false
	}

	// The kept wildcards are listed from the last to the first.
	var parts []string
	end := len(e.chars) - 1
	for k := best.kept; k != nil; k = k.before {
		parts = append(parts, e.quote(k.to, end), k.source)
		end = k.from
	}
	parts = append(parts, e.quote(1, end))
	slices.Reverse(parts)

	// A set whose range ends in a bracket can change its meaning with what follows it.
	pattern = strings.Join(parts, "")
	return pattern, tclstring.Match(pattern, line)
}

// A path is an alignment of the first tokens with the first characters.
type path struct {
	score int64
	kept  *keptWildcard
}

// A keptWildcard stands for the characters in [from, to).
type keptWildcard struct {
	source   string
	from, to int
	before   *keptWildcard
}

func (p *path) improve(other path) {
	if other.score > p.score {
		*p = other
	}
}

// An editor has one row of the table. In the row for the first i tokens, inRun[j] and
// inGap[j] are the best paths through the first j characters that end in a run and in a gap.
type editor struct {
	tokens []token
	chars  []string

	mayStart, mayEnd []bool // whether a run may start or end before each token
	isBoundary       []bool // whether the place before each character is outside a word

	inRun, inGap []path
}

func newEditor(tokens []token, line string) *editor {
	e := &editor{tokens: tokens, chars: strings.Split(line, "")}
	literals := make([]string, len(tokens))
	for i, t := range tokens {
		literals[i] = t.literal
	}
	e.isBoundary = wordBoundaries(e.chars)
	e.mayEnd = breakPoints(literals)

	slices.Reverse(literals)
	e.mayStart = breakPoints(literals)
	slices.Reverse(e.mayStart)

	e.inRun = slices.Repeat([]path{{score: unreachable}}, len(e.chars)+1)
	e.inGap = make([]path, len(e.chars)+1)
	return e
}

func (e *editor) quote(from, to int) string {
	return tclstring.QuotePattern(strings.Join(e.chars[from:to], ""))
}

// run fills the table row by row, and returns the best path through all tokens.
func (e *editor) run() path {
	width := min(max(mostCells/len(e.tokens), leastBand), len(e.inRun))
	from := 0 // the band is the columns in [from, from+width), and only moves to the right
	for i, t := range e.tokens {
		best := e.startAndEndRuns(i, from, from+width)
		from = min(max(from, best-width/2), len(e.inRun)-width)

		if t.isStar() {
			e.takeStar(from, from+width)
		} else {
			e.takeChar(t, from, from+width)
		}
	}

	e.startAndEndRuns(len(e.tokens), from, from+width)
	return e.inGap[from+width-1]
}

// startAndEndRuns lets the paths before token i pass between runs and gaps, and returns
// the first column with the best score.
func (e *editor) startAndEndRuns(i, from, to int) (best int) {
	bestScore := unreachable
	for j := from; j < to; j++ {
		if j > from {
			e.inGap[j].improve(e.inGap[j-1])
		}
		if e.mayEnd[i] && e.isBoundary[j] {
			e.inGap[j].improve(e.inRun[j])
		}
		if e.mayStart[i] && e.isBoundary[j] {
			e.inRun[j].improve(e.inGap[j])
		}

		if score := max(e.inRun[j].score, e.inGap[j].score); score > bestScore {
			best, bestScore = j, score
		}
	}
	return best
}

// takeChar extends the runs by a token that matches one character.
func (e *editor) takeChar(t token, from, to int) {
	for j := to - 1; j > from; j-- {
		p, char := e.inRun[j-1], e.chars[j-1]
		switch {
		case p.score == unreachable:
		case t.literal == char:
			p.score += tokenScore
		case t.isWildcard() && char != edge && tclstring.Match(t.source, char):
			p = path{p.score + tokenScore, &keptWildcard{t.source, j - 1, j, p.kept}}
		default:
			p.score = unreachable
		}
		e.inRun[j] = p
	}
	e.inRun[from].score = unreachable
}

// takeStar extends the runs by a star.
func (e *editor) takeStar(from, to int) {
	// open is the best path whose star starts at or before column j, at column start.
	open, start := path{score: unreachable}, from
	for j := from; j < to; j++ {
		if e.inRun[j].score >= open.score {
			open, start = e.inRun[j], j
		}
		if open.score == unreachable {
			continue
		}

		e.inRun[j] = path{open.score + tokenScore, &keptWildcard{"*", start, j, open.kept}}
		open.score--
		if j < len(e.chars) && e.chars[j] == edge {
			open.score = unreachable
		}
	}
}

// The rest of this file settles how much text beside a wildcard must still fit for an edited
// line to keep it. That context reaches through the nearest word, so the star of
// "time: *" does not pass to "error: x". A word is a run of letters or a run of digits.
//
// A number or the end of the line is left out of the context if punctuation comes first.
// So the star of "*: 3 rows" stays when the 3 changes.

type charKind uint8

const (
	wildcardKind charKind = iota
	letterKind
	digitKind
	spaceKind
	punctuationKind
	edgeKind
)

// kindOf returns the kind of a character. The empty string stands for a wildcard.
func kindOf(char string) charKind {
	r, _ := utf8.DecodeRuneInString(char)
	switch {
	case char == "":
		return wildcardKind
	case char == edge:
		return edgeKind
	case unicode.IsLetter(r) || unicode.IsMark(r):
		return letterKind
	case unicode.IsDigit(r):
		return digitKind
	case unicode.IsSpace(r):
		return spaceKind
	}
	return punctuationKind
}

// wordBoundaries reports, for the place before each character and after the last,
// whether it is outside a word.
func wordBoundaries(chars []string) []bool {
	isBoundary := make([]bool, len(chars)+1)
	before := edgeKind
	for i, char := range chars {
		kind := kindOf(char)
		isBoundary[i] = kind != before || kind != letterKind && kind != digitKind
		before = kind
	}
	isBoundary[len(chars)] = true
	return isBoundary
}

// breakPoints returns the word boundaries of a pattern, without those between a wildcard
// and the end of the context that follows it. The empty string stands for a wildcard.
func breakPoints(chars []string) []bool {
	mayBreak := wordBoundaries(chars)

	inContext, hasPunctuation := false, false
	for i, char := range chars {
		kind := kindOf(char)
		if hasPunctuation && (kind == digitKind || kind == edgeKind) {
			inContext = false
		}
		if inContext {
			mayBreak[i] = false
		}

		switch kind {
		case wildcardKind:
			inContext, hasPunctuation = true, false
		case punctuationKind:
			hasPunctuation = true
		case letterKind, digitKind, edgeKind:
			inContext = false
		}
	}
	return mayBreak
}
