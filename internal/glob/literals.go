package glob

import (
	"hash/maphash"
	"math"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file chooses the required literal of each pattern in a List: a substring that every
// match of the pattern contains.

// Sizes of a literal, in bytes.
const (
	maxLiteral    = 64 // bounds the work at one position
	enoughLiteral = 6  // a longer literal is hardly more selective
)

// A choice is the required literal of a pattern, folded, or "" if the pattern has none.
type choice struct {
	text   string
	floats bool // it may stand anywhere in the subject
	reach  int  // otherwise it stands within this many bytes of an end
}

// chooseLiterals returns each pattern's most selective literal. A literal is more selective if
// it is long, and much less so if other patterns have it too, as many have ".com".
func chooseLiterals(programs []Program) []choice {
	var finder runs
	counts := newSketch(len(programs))
	for i := range programs {
		finder.each(&programs[i], func(text []byte, _ bool) { counts.add(text) })
	}

	choices := make([]choice, len(programs))
	var best []byte
	for i := range programs {
		p, c := &programs[i], &choices[i]
		best = best[:0]
		bestScore := math.MinInt
		finder.each(p, func(text []byte, floats bool) {
			if score := scoreOf(len(text), counts.count(text), floats); score > bestScore {
				best = append(best[:0], text...)
				bestScore = score
				c.floats = floats
			}
		})

		c.text = share(p.source, best)
		if !c.floats && c.text != "" {
			c.reach = p.reach()
		}
	}
	return choices
}

// reach returns the most bytes at either end of a subject that p's head and tail can match.
func (p *Program) reach() int {
	tokens := max(len(p.head), p.tailChars)
	if p.middle == spilling {
		tokens = len(p.source)
	}
	return min(tokens, math.MaxInt/utf8.UTFMax) * utf8.UTFMax
}

// scoreOf rates a literal, given its size and the number of patterns that have it. Among equals
// it prefers an anchored literal, and then the longer.
func scoreOf(size int, patterns uint16, floats bool) int {
	const perByte, perDoubling = 3, 2
	score := perByte*min(size, enoughLiteral) - perDoubling*bits.Len16(patterns/2)

	score *= 2
	if !floats {
		score++
	}
	return score*maxLiteral + size
}

// share returns text as a string. It avoids a copy if the pattern contains the text near its
// start.
func share(pattern string, text []byte) string {
	start := pattern[:min(len(pattern), 4*maxLiteral)]
	if at := strings.Index(start, chars.String(text)); at >= 0 {
		return pattern[at : at+len(text)]
	}
	return string(text)
}

// A sketch is a count-min sketch: it counts texts by two hashes each. If both hashes collide, a
// count is too high, which only leads to a less selective literal.
type sketch struct {
	seed maphash.Seed
	rows [2][]uint16
}

func newSketch(patterns int) *sketch {
	const perPattern, spare = 4, 2048 // counters in a row
	size := perPattern*patterns + spare
	return &sketch{maphash.MakeSeed(), [2][]uint16{make([]uint16, size), make([]uint16, size)}}
}

func (s *sketch) counters(text []byte) (a, b *uint16) {
	h := maphash.Bytes(s.seed, text)
	size := uint64(len(s.rows[0]))
	return &s.rows[0][h>>32%size], &s.rows[1][h&math.MaxUint32%size]
}

func (s *sketch) add(text []byte) {
	a, b := s.counters(text)
	*a = min(*a, math.MaxUint16-1) + 1
	*b = min(*b, math.MaxUint16-1) + 1
}

func (s *sketch) count(text []byte) uint16 {
	a, b := s.counters(text)
	return min(*a, *b)
}

// runs finds the runs of literal characters in patterns, and holds the buffers for that.
type runs struct {
	tokens []token
	text   []byte
}

// A visitor gets a run, and whether the run may stand anywhere in a subject.
type visitor func(text []byte, floats bool)

// each visits the runs of literal characters that every match of a pattern contains. A run
// longer than maxLiteral comes as several overlapping substrings.
func (r *runs) each(p *Program, visit visitor) {
	if p.middle == spilling {
		r.eachIn(p.source, p.fold, visit)
		return
	}
	r.eachIn(p.head, p.fold, visit)
	r.eachIn(p.between(), p.fold, visit)
	r.eachIn(p.tail, p.fold, visit)
}

// eachIn visits the runs in a substring of a pattern. Whatever follows a star in it is
// floating.
func (r *runs) eachIn(substring string, fold chars.Fold, visit visitor) {
	floats := false
	if fold == chars.Exact && isPlainText(substring) { // the runs need no parsing
		for run := ""; substring != ""; floats = true {
			run, substring, _ = strings.Cut(substring, "*")
			r.text = append(r.text, run...)
			r.flush(visit, floats)
		}
		return
	}

	r.tokens = parse(r.tokens[:0], substring, fold)
	afterStray := false
	for _, t := range r.tokens {
		stray := t.char > utf8.MaxRune
		if t.set != nil || t.afterStar || stray && afterStray { // two stray bytes might form a character
			r.flush(visit, floats)
		}
		if t.spills { // a match need not contain what follows a spilling set
			return
		}

		floats = floats || t.afterStar
		afterStray = stray
		if t.set == nil {
			r.text = chars.Append(r.text, t.char)
		}
	}
}

// flush visits the current run, and starts the next.
func (r *runs) flush(visit visitor, floats bool) {
	const size = maxLiteral - utf8.UTFMax // allows for backing up to the start of a character
	text := chars.String(r.text)
	for end := 0; end < len(text); {
		end = scan.Start(text, min(end+size, len(text)))
		visit(r.text[scan.Start(text, max(end-size, 0)):end], floats)
	}
	r.text = r.text[:0]
}
