package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file matches a pattern without compiling it, which is quicker for a pattern that is used
// once. It checks the head and the tail first, and then searches for each middle part in turn.
// A naive search counts its steps, and compiles the pattern once they add up to the cost of
// compiling. So it is never much slower than a Program.

// The cost of compiling a pattern, in the steps of a scan.Budget. It is doubled. Otherwise a
// subject that is just long enough to be compiled for would take three times as long as half of
// it.
const (
	compileSteps = 2048
	stepsPerByte = 16 // of the pattern
)

// The bytes of a subject that are skipped in one step, by scan.Index and by a loop that folds.
const (
	probedPerStep = 32
	foldedPerStep = 2
)

// Match reports whether all of s matches a pattern. It reads the pattern directly, and compiles
// it only if there is enough work to pay for that.
func Match(pattern, s string, fold chars.Fold) bool {
	// The bytes of the head settle most calls. This is the first step of prefix, inlined by
	// hand here and in Program.Match: with a shared function, short patterns such as user:*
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
		return matchCompiled(p, s, fold)
	}
	end := suffix(p[l.tailStart:], l.tailChars, s, fold)
	return end >= 0 && (l.tailStart == 1 || matchMiddle(p[:l.tailStart], s[:end], fold))
}

// matchMiddle matches a pattern that starts and ends with a star, and has no spilling set. A
// part that is plain text is searched for in linear time. Any other part is tried position by
// position, until that has cost as much as compiling.
func matchMiddle(p, s string, fold chars.Fold) bool {
	steps := compileSteps + stepsPerByte*int64(len(p))

	// Invariant: the parts before p[i] have matched, and s is the text that follows them.
	for i := skipStars(p, 0); i < len(p); i = skipStars(p, i) {
		run := p[i : i+plainRun(p[i:])]
		if fold == chars.Exact && p[i+len(run)] == '*' {
			at := scan.Index(s, run)
			if at < 0 {
				return false
			}
			i += len(run)
			s = s[at+len(run):]
			continue
		}

		for {
			skipped, cost := skipTo(s, run, fold, steps)
			s = s[skipped:]
			read, size, ok := prefix(p[i:], s, fold)
			if ok {
				i += read
				s = s[size:]
				break
			}
			if size == len(s) { // the subject is too short, and more so for a later start
				return false
			}

			steps -= int64(cost + read + 1)
			if steps < 0 {
				return matchCompiled(p[i-1:], s, fold)
			}
			_, size = chars.Decode(s)
			s = s[size:]
		}
	}
	return true
}

func matchCompiled(p, s string, fold chars.Fold) bool {
	program := Compile(p, fold)
	return program.Match(s)
}

// skipTo returns the offset of the first character of s at which the plain text may match. It
// gives up after about limit steps, and returns the offset that it has reached. cost is the
// steps that it took.
func skipTo(s, text string, fold chars.Fold, limit int64) (i, cost int) {
	if text == "" {
		return 0, 0
	}
	if fold == chars.Exact {
		if i = scan.Index(s, text); i < 0 {
			i = len(s)
		}
		return i, i / probedPerStep
	}

	first, _ := chars.Next(text, fold)
	var caseBit rune
	if chars.IsASCIILetter(first) {
		caseBit = scan.CaseBit
	}
	for stop := int(min(int64(len(s)), limit*foldedPerStep)); i < stop; {
		r, size := rune(s[i])|caseBit, 1
		if r >= utf8.RuneSelf {
			r, size = chars.Next(s[i:], fold)
		}
		if r == first {
			break
		}
		i += size
	}
	return i, i / foldedPerStep
}
