package glob

import (
	"slices"
	"strings"
	"sync/atomic"
	"unicode/utf8"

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

	// candidateSteps is what a candidate costs in addition to the bytes that verifying reads. It counts
	// only where shift-and is the fallback, which is quicker than verifying dense candidates.
	candidateSteps uint8

	fallback atomic.Pointer[fallback] // built on first need
}

const wildcardCandidateSteps = 32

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
		if hasSets(tokens) {
			f.candidateSteps = wildcardCandidateSteps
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
		i = skipToken(p, i)
	}
	return i
}

// end returns the offset after the leftmost match in s, or -1.
func (f *search) end(s string) int {
	at, candidates := f.prefilter.Next(s, 0)
	if candidates == 0 {
		return -1
	}
	return f.endFrom(s, scan.Candidates{At: at, Mask: candidates})
}

// endFrom goes on with the search, given the prefilter's first candidates.
func (f *search) endFrom(s string, first scan.Candidates) int {
	stretch := 0 // bytes that the fallback has last taken

	// Invariant: no match starts before s[from], and first has the next candidates from there.
	for from := 0; ; first.At, first.Mask = f.prefilter.Next(s[from:], 0) {
		start, end, tooCostly := f.verifyCandidates(s[from:], first)
		if end >= 0 {
			return from + end
		}
		if !tooCostly {
			return -1
		}

		// The fallback takes a stretch of s, and then the prefilter gets another try, since the text may change.
		// Stretches double, and are several times as long as a match. So reading their ends again costs little.
		const leastStretch, matchesPerStretch = 4096, 4
		reach := utf8.UTFMax * min(len(f.text), len(s)/utf8.UTFMax+1)
		from += start
		stop := len(s)
		if left := len(s) - from; left/matchesPerStretch > reach && left/2 > max(stretch, leastStretch) {
			stretch = max(2*stretch, leastStretch, matchesPerStretch*reach)
			stop = scan.Start(s, from+stretch)
		}
		if end = f.fallbackEnd(s[:stop], from); end >= 0 || stop == len(s) {
			return end
		}
		from = scan.Start(s, stop-reach)
	}
}

// verifyCandidates searches s, given the prefilter's first candidates. It returns the start of the latest
// candidate, and the offset after the leftmost match or -1. tooCostly is whether it has given up there.
func (f *search) verifyCandidates(s string, first scan.Candidates) (start, end int, tooCostly bool) {
	end = -1
	_, tooCostly = scan.PrefilteredSearch(&f.prefilter, "", s, first, func(candidate int) (stop bool, steps int) {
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
		return ok, int(f.candidateSteps) + int(f.anchor) + size
	})
	return start, end, tooCostly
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
		r, n := chars.DecodeAt(s, size)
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
	if hasSets(part) {
		return &fallback{automaton: newAutomaton(tokens, f.fold)}
	}

	runes := make([]rune, len(part))
	for i, t := range part {
		runes[i] = t.char
	}
	return &fallback{kmp: scan.NewKMP(runes)}
}

// hasSets reports whether some token is a set or a question mark.
func hasSets(tokens []token) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.set != nil })
}
