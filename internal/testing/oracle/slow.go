package oracle

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// This file holds slow, plain versions of the engines, which the tests use as references. Each
// takes the case mapping of -nocase, or nil for none.

// Runes returns the characters of s. A stray byte becomes a value of its own
// past the last code point.
func Runes(s string, fold func(rune) rune) []rune {
	var runes []rune
	for _, c := range Split(s) {
		r, size := utf8.DecodeRuneInString(c)
		if r == utf8.RuneError && size == 1 {
			r = utf8.MaxRune + 1 + rune(c[0])
		} else if fold != nil {
			r = fold(r)
		}
		runes = append(runes, r)
	}
	return runes
}

// SlowMatch is string match, keeping every place in the pattern that the
// subject so far can lead to.
func SlowMatch(pattern, s string, fold func(rune) rune) bool {
	return MatchRunes(Runes(pattern, fold), Runes(s, fold))
}

// MatchRunes reports whether a subject matches a pattern, given both as characters that are
// already folded.
func MatchRunes(p, s []rune) bool {
	places := make([]bool, len(p)+1)
	reach := func(i int) {
		places[i] = true
		for ; i < len(p) && p[i] == '*'; i++ {
			places[i+1] = true
		}
	}

	reach(0)
	for _, r := range s {
		before := places
		places = make([]bool, len(p)+1)
		for i := range p {
			if before[i] {
				if next := slowStep(p, i, r); next >= 0 {
					reach(next)
				}
			}
		}
	}
	return places[len(p)]
}

// slowStep returns the place that r leads to from p[i], or -1.
func slowStep(p []rune, i int, r rune) int {
	switch p[i] {
	case '*':
		return i
	case '?':
		return i + 1
	case '\\':
		i++
	case '[':
		return slowSet(p, i+1, r)
	}
	if i < len(p) && p[i] == r {
		return i + 1
	}
	return -1
}

// slowSet returns the place that r leads to from the set members at p[i:], or -1. The first
// member that has r leads past the next bracket after it.
func slowSet(p []rune, i int, r rune) int {
	for i < len(p) && p[i] != ']' {
		first, last := p[i], p[i]
		i++
		if i < len(p) && p[i] == '-' {
			if i+1 == len(p) {
				return -1
			}
			last = p[i+1]
			i += 2
		}

		if min(first, last) <= r && r <= max(first, last) {
			if n := slices.Index(p[i:], ']'); n >= 0 {
				return i + n + 1
			}
			return len(p)
		}
	}
	return -1
}

// SlowMap is string map, trying every key at every position.
func SlowMap(pairs [][2]string, s string, fold func(rune) rune) string {
	keys := make([][]rune, len(pairs))
	for i, pair := range pairs {
		keys[i] = Runes(pair[0], fold)
	}

	var out strings.Builder
	written, text := Split(s), Runes(s, fold)
	for i := 0; i < len(text); {
		n := slices.IndexFunc(keys, func(key []rune) bool {
			return len(key) > 0 && slices.Equal(key, text[i:min(i+len(key), len(text))])
		})
		if n < 0 {
			out.WriteString(written[i])
			i++
		} else {
			out.WriteString(pairs[n][1])
			i += len(keys[n])
		}
	}
	return out.String()
}
