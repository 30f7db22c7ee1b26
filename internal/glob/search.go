package glob

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file searches for one middle part of a compiled pattern. A Teddy prefilter gives
// candidates, and each is verified against the part. If verifying exceeds its budget, the
// search falls back to an algorithm that reads each character once: Knuth-Morris-Pratt for a
// literal part, and shift-and for a part with ? or sets.

// A search finds the leftmost match of a part that stands between two stars.
type search struct {
	text      string
	tokens    []token // nil unless the part has sets, which are slow to read from the text
	prefilter scan.Teddy
	fold      chars.Fold
	anchor    uint8 // the index of the token whose position the prefilter finds

	fallback atomic.Pointer[fallback] // built on first need
}

// A fallback is the linear-time form of a search. One of its two fields is set.
type fallback struct {
	kmp       *scan.KMP[rune]
	automaton *automaton
}

// newSearches returns a search for each part in parts. Each part is followed by at least one
// star.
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

// verifyCandidates returns the offset after the leftmost match in s, or -1, given the
// prefilter's first candidates.
func (f *search) verifyCandidates(s string, first scan.Candidates) int {
	start, end := 0, -1 // the start of the latest candidate, and the end of the match
	_, tooCostly := scan.PrefilteredSearch(&f.prefilter, "", s, first, func(candidate int) (stop bool, steps int) {
		if !scan.IsStart(s, candidate) {
			return false, 0
		}
		from := candidate
		if f.anchor > 0 {
			from = chars.UTF8.SkipBack(s, candidate, int(f.anchor))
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

// verify reports whether s starts with a match of the part. size is that of the match, or else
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

// fallbackEnd returns the offset after the leftmost match from s[start] on, or -1. It reads
// each character once.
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
