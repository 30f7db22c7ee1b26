package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file matches a pattern without compiling it, which is quicker for a pattern that is used
// once. It checks the head and the tail first, and then searches for each middle part in turn.
// That search counts its steps, and compiles the pattern once they add up to the cost of
// compiling. So it is never much slower than a Program.

// CompileCost returns the cost of compiling a pattern, in the steps of a scan.Budget. It is doubled.
// Otherwise a subject that is just long enough to be compiled for would take three times as long as
// half of it.
func CompileCost(pattern string) int64 {
	const anyway, perByte = 2560, 32
	return anyway + perByte*int64(len(pattern))
}

// Match reports whether all of s matches a pattern. It reads the pattern directly, and compiles
// it only if there is enough work to pay for that.
func Match(pattern, s string, fold chars.Fold) bool {
	const long = 128 // bytes
	if len(pattern) > long {
		n := equalText(pattern, s)
		return matchFromHead(pattern[n:], s[n:], fold)
	}

	// The bytes of the head settle most calls. This step is written out both
	// here and in Program.Match: with a shared function, short patterns such as user:*
	// take half as long again, and lose to other glob libraries.
	n := ignoreMasksOf(fold).agreeing(pattern, s)
	switch {
	case n == len(pattern):
		return n == len(s)
	case n < len(s) && refutes(pattern[n], s[n], fold):
		return false
	case pattern[n] != '*' || n < len(s) && !utf8.RuneStart(s[n]):
		return matchFromHead(pattern, s, fold)
	case n == len(pattern)-1:
		return true
	}
	return matchFromStar(pattern[n:], s[n:], fold)
}

// IsSimple reports whether Match is about as quick for a pattern as looking up its compiled
// form would be. Such a pattern is short plain text with one star at most, or with two if
// case counts, as in *.go and *word*.
func IsSimple(pattern string, fold chars.Fold) bool {
	const maxSize = 32 // bytes
	if len(pattern) > maxSize {
		return false
	}

	stars := 0
	for _, c := range []byte(pattern) {
		if c == '*' {
			stars++
		} else if isSpecial(c) {
			return false
		}
	}
	return stars <= 1 || stars == 2 && fold == chars.Exact
}

// matchFromHead matches any pattern, decoding the characters of its head.
func matchFromHead(p, s string, fold chars.Fold) bool {
	i, j, matched, decided := matchHead(p, s, fold)
	if decided {
		return matched
	}
	return matchFromStar(p[i:], s[j:], fold)
}

// matchHead matches p up to its first star, and reports whether that decides the whole
// match. If it does not, the star is p[i], and s[j:] is what the head has left.
func matchHead(p, s string, fold chars.Fold) (i, j int, matched, decided bool) {
	i, j, ok := prefix(p, s, fold)
	if !ok || i == len(p) {
		return i, j, ok && j == len(s), true
	}
	return i, j, true, i == len(p)-1
}

// matchFromStar matches a pattern that starts with a star. It checks the tail before any
// search.
func matchFromStar(p, s string, fold chars.Fold) bool {
	// In a pattern without sets and escapes, each byte means the same when read backward.
	i, j := ignoreMasksOf(fold).agreeingBack(p, s)
	if middle, rest := p[:i], s[:j]; i == 1 || !hasSetsOrEscapes(middle) {
		switch c := middle[i-1]; {
		case c == '*' && scan.IsStart(s, j):
			return len(middle) == 1 || matchMiddle(middle, rest, fold)
		case c != '*' && (rest == "" || refutes(c, rest[j-1], fold)):
			return false
		}
	}

	l := layoutOf(p)
	if l.spills {
		return matchSpilling(p, s, fold, l)
	}
	end := suffix(p[l.tailStart:], l.tailChars, s, fold)
	return end >= 0 && (l.tailStart == 1 || matchMiddle(p[:l.tailStart], s[:end], fold))
}

// matchMiddle matches a pattern that starts and ends with a star, and has no spilling set. A
// part that is plain text is searched for in linear time. Any other part is left to a finder,
// until that has cost as much as compiling.
func matchMiddle(p, s string, fold chars.Fold) bool {
	steps := CompileCost(p)

	// Invariant: s has to match a star followed by p.
	for {
		var enough bool
		if p, s, enough = skipWildcards(p, s); !enough || p == "" {
			return enough
		}

		if n := plainRun(p); fold == chars.Exact && p[n] == '*' {
			at := scan.Index(s, p[:n])
			if at < 0 {
				return false
			}
			p, s = p[n:], s[at+n:]
			continue
		}

		f := finder{pattern: p, rest: s, fold: fold, steps: steps}
		if !f.find() {
			return f.steps < 0 && matchCompiled("*"+p, f.rest, fold)
		}
		p, s, steps = p[f.read:], f.rest[f.size:], f.steps
	}
}

func matchCompiled(p, s string, fold chars.Fold) bool {
	program := Compile(p, fold)
	return program.Match(s)
}

// skipWildcards skips the stars and question marks that start p, which follows a star, and a character of
// s for each question mark. Their order makes no difference: *?a matches what ?*a does. It reports
// whether s has enough characters.
func skipWildcards(p, s string) (restOfP, restOfS string, enough bool) {
	for ; p != "" && (p[0] == '*' || p[0] == '?'); p = p[1:] {
		if p[0] == '*' {
			continue
		}
		if s == "" {
			return p, s, false
		}
		_, size := chars.Decode(s)
		s = s[size:]
	}
	return p, s, true
}
