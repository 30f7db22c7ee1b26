package glob

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Match reports whether s matches a pattern that may not be seen again. It
// reads the pattern directly, and compiles it only if that takes long.
func Match(pattern, s string, fold chars.Fold) bool {
	// Compiling costs about as much as this many steps.
	steps := 1024 + 16*int64(len(pattern))
	if matched, decided := direct(pattern, s, fold, steps); decided {
		return matched
	}
	program := Compile(pattern, fold)
	return program.Match(s)
}

// direct matches token by token, and after a failure lets the latest star take
// one more character. It gives up after so many steps, or at a set that spills
// after a star.
func direct(p, s string, fold chars.Fold, steps int64) (matched, decided bool) {
	i, j := 0, 0
	retryI, retryJ := -1, 0 // where the latest star leaves pattern and subject
	for ; steps > 0; steps-- {
		switch {
		case i < len(p) && p[i] == '*':
			if i = skipStars(p, i); i == len(p) {
				return true, true
			}
			retryI = i
		case j == len(s):
			return i == len(p), true
		default:
			if i < len(p) {
				if p[i] == s[j] && isPlain(p[i]) {
					i, j = i+1, j+1
					continue
				}
				r, size := chars.Next(s[j:], fold)
				end, ok, spills := try(p, i, r, fold)
				if spills && retryI >= 0 {
					return false, false
				}
				if steps -= int64(end - i); ok {
					i, j = end, j+size
					continue
				}
			}
			if retryI < 0 {
				return false, true
			}
			_, size := chars.Decode(s[retryJ:])
			i, j = retryI, retryJ+size
		}
		if !special[p[i]] {
			skip := skipTo(s[j:], p[i:], fold, steps)
			j, steps = j+skip, steps-int64(skip/skipsPerStep)
		}
		retryJ = j
	}
	return false, false
}

// isPlain reports whether c is ASCII that stands for itself outside a set.
func isPlain(c byte) bool { return c < utf8.RuneSelf && !special[c] }

var special = [256]bool{'*': true, '?': true, '[': true, ']': true, '\\': true}

const skipsPerStep = 4

// skipTo returns a number of bytes, in whole characters, in which the first
// character of literal has no match.
func skipTo(s, literal string, fold chars.Fold, steps int64) (i int) {
	r, size := chars.Next(literal, fold)
	if fold == chars.Exact || r < utf8.RuneSelf && !chars.IsASCIILetter(r) {
		// The last byte of a character is its most telling.
		if i = strings.IndexByte(s, literal[size-1]); i < 0 {
			return len(s)
		}
		return scan.Start(s, i)
	}
	for limit := int(min(int64(len(s)), steps*skipsPerStep)); i < limit; {
		c, size := chars.Decode(s[i:])
		if fold.Apply(c) == r {
			break
		}
		i += size
	}
	return i
}

// try matches r against the token at p[i], and returns how far it read.
func try(p string, i int, r rune, fold chars.Fold) (end int, ok, spills bool) {
	switch p[i] {
	case '?':
		return i + 1, true, false
	case '[':
		return trySet(p, i+1, r, fold)
	case '\\':
		if i++; i == len(p) {
			return i, false, false
		}
	}
	c, size := chars.Next(p[i:], fold)
	return i + size, c == r, false
}

// trySet is try for the members at p[i:].
func trySet(p string, i int, r rune, fold chars.Fold) (end int, ok, spills bool) {
	for !ok || i < end {
		s, next, more := member(p, i, fold)
		if !more {
			break
		}
		i, spills = next, spills || p[next-1] == ']'
		if !ok && s.low <= r && r <= s.high {
			if end, ok = leaveSet(p, i), true; p[end-2] != '-' {
				break // no later member can spill
			}
		}
	}
	if !ok {
		end = i
	}
	return end, ok, spills
}
