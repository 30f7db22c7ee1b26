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
	text   string
	tokens []token // if it has sets, which are slow to read from the text
	sieve  scan.Sieve
	fold   chars.Fold
	anchor uint8 // the token whose position the sieve finds
	plain  bool  // it is found by its bytes, and needs none of the above

	steady atomic.Pointer[steady] // built if it comes to that
}

// A steady search reads each character once. It is one of these.
type steady struct {
	needle    *scan.Needle[rune]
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
		f.plain = fold == chars.Exact && isPlainText(text)
		if f.plain {
			continue
		}

		tokens := parse(few[:0], text, fold)
		tokens = tokens[:len(tokens)-1]
		if scan.IndexByte(text, '[') >= 0 {
			f.tokens = append(f.tokens, tokens...)
		}
		if len(all) <= maxSieves {
			var outline chars.Outline
			f.anchor = uint8(chooseAnchor(tokens))
			f.sieve, _ = scan.NewSieve(shapeOf(&outline, tokens[f.anchor:], fold))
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
	if f.plain {
		if i := scan.Index(s, f.text); i >= 0 {
			return i + len(f.text)
		}
		return -1
	}

	at, hits := f.sieve.Next(s, 0)
	if hits == 0 {
		return -1
	}
	return f.hunt(s, scan.Hits{At: at, Mask: hits})
}

// hunt is end, given the sieve's first hits.
func (f *search) hunt(s string, first scan.Hits) int {
	start, end := 0, -1 // of the latest check, and of the match
	_, tooCostly := scan.Hunt(&f.sieve, "", s, first, func(hit int) (stop bool, steps int) {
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
		size, ok := f.check(s[start:])
		if ok {
			end = start + size
		}
		return ok, int(f.anchor) + size
	})

	if tooCostly {
		return f.steadyEnd(s, start)
	}
	return end
}

// check reports whether s starts with a match. size is that of the match, or else
// how much of s was read.
func (f *search) check(s string) (size int, ok bool) {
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

// steadyEnd is end for the matches from start on.
func (f *search) steadyEnd(s string, start int) int {
	way := f.steady.Load()
	if way == nil { // two goroutines may both build it, to the same effect
		way = f.newSteady()
		f.steady.Store(way)
	}

	if way.needle != nil {
		return chars.UTF8.NeedleEnd(way.needle, f.fold, s, start, len(s), false)
	}
	if size := way.automaton.run(s[start:]); size >= 0 {
		return start + size
	}
	return -1
}

func (f *search) newSteady() *steady {
	tokens := parse(nil, "*"+f.text+"*", f.fold)
	part := tokens[:len(tokens)-1]
	if slices.ContainsFunc(part, func(t token) bool { return t.set != nil }) {
		return &steady{automaton: newAutomaton(tokens, f.fold)}
	}

	runes := make([]rune, len(part))
	for i, t := range part {
		runes[i] = t.char
	}
	return &steady{needle: scan.NewNeedle(runes)}
}
