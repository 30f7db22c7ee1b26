package glob

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A search finds a part that stands between two stars. A sieve proposes
// positions and the part checks them, until that gets too costly.
type search struct {
	text      string
	tokens    []token // if it has sets, which are slow to read from the text
	prefilter scan.Teddy
	fold      chars.Fold
	anchor    uint8 // the token whose position the sieve finds

	fallback atomic.Pointer[fallback] // built if it comes to that
}

// A steady search reads each character once. It is one of these.
type fallback struct {
	kmp       *scan.KMP[rune]
	automaton *automaton
}

// newSearches returns one for each of some parts, which are each followed by stars.
func newSearches(parts string, fold chars.Fold) []search {
	var few [32]token
	all := make([]search, 0, strings.Count(parts, "*"))
	for parts != "" {
		text := parts[:partEnd(parts)]
		parts = parts[skipStars(parts, len(text)):]

		all = all[:len(all)+1]
		f := &all[len(all)-1]
		f.text, f.fold = text, fold

		tokens := parse(few[:0], text, fold)
		tokens = tokens[:len(tokens)-1]
		if scan.IndexByte(text, '[') >= 0 {
			f.tokens = append(f.tokens, tokens...)
		}
		if len(all) <= maxPrefilters {
			var builder chars.ShapeBuilder
			f.anchor = uint8(chooseAnchor(tokens))
			f.prefilter, _ = scan.NewTeddy(shapeOf(&builder, tokens[f.anchor:], fold))
		}
	}
	return all
}

// partEnd returns the offset of the first star in a pattern that has one.
func partEnd(p string) (i int) {
	for p[i] != '*' {
		if p[i] == '[' {
			i = leaveSet(p, i)
		} else {
			i = skipChar(p, i)
		}
	}
	return i
}

// end returns the offset after the leftmost match in s, or -1.
func (f *search) end(s string) int {
	at, candidates := f.prefilter.Next(s, 0)
	if candidates == 0 {
		return -1
	}
	return f.verifyCandidates(s, scan.Candidates{At: at, Mask: candidates})
}

// hunt is end, given the sieve's first hits.
func (f *search) verifyCandidates(s string, first scan.Candidates) int {
	start, end := 0, -1 // of the latest check, and of the match
	_, tooCostly := scan.PrefilteredSearch(&f.prefilter, "", s, first, func(hit int) (stop bool, steps int) {
		if !scan.IsStart(s, hit) {
			return false, 0
		}
		from := hit
		if f.anchor > 0 {
			from = chars.UTF8.SkipBack(s, hit, int(f.anchor))
		}
		if from < 0 {
			return false, 0
		}

		start = from
		size, ok := f.verify(s[start:])
		if ok {
			end = start + size
		}
		return ok, int(f.anchor) + size
	})

	if tooCostly {
		return f.fallbackEnd(s, start)
	}
	return end
}

// check reports whether s starts with a match. size is that of the match, or else
// how much of s was read.
func (f *search) verify(s string) (size int, ok bool) {
	if f.tokens == nil {
		_, size, ok = prefix(f.text, s, f.fold)
		return size, ok
	}

	for i := range f.tokens {
		if size == len(s) {
			return size, false
		}
		r, n := chars.Decode(s[size:])
		if !f.tokens[i].matches(f.fold.Apply(r)) {
			return size, false
		}
		size += n
	}
	return size, true
}

// fallbackEnd is end for the matches from start on.
func (f *search) fallbackEnd(s string, start int) int {
	way := f.fallback.Load()
	if way == nil { // two goroutines may both build it, to the same effect
		way = f.newFallback()
		f.fallback.Store(way)
	}

	if way.kmp != nil {
		return chars.UTF8.KMPMatchEnd(way.kmp, f.fold, s, start, len(s), false)
	}
	if size := way.automaton.run(s[start:]); size >= 0 {
		return start + size
	}
	return -1
}

func (f *search) newFallback() *fallback {
	tokens := parse(nil, "*"+f.text+"*", f.fold)
	part := tokens[:len(tokens)-1]
	if slices.ContainsFunc(part, func(t token) bool { return t.set != nil }) {
		return &fallback{automaton: newAutomaton(tokens, f.fold)}
	}

	runes := make([]rune, len(part))
	for i, t := range part {
		runes[i] = t.char
	}
	return &fallback{kmp: scan.NewKMP(runes)}
}
