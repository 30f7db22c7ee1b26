package glob

import "github.com/tclstring/tclstring/internal/chars"

// This file matches a pattern with a spilling set (see token), such as *[a-z_-]#*, without compiling
// it. A part with such a set can lead to different stars, or to the end of the pattern, so its leftmost
// match need not be the best. The search therefore backtracks, until that has cost as much as compiling.

// matchSpilling matches a pattern that starts with a star, and has the layout l.
func matchSpilling(p, s string, fold chars.Fold, l layout) bool {
	const automatonSteps = 2 // for each byte: the compiled pattern would have to read them all

	b := backtracker{fold: fold, tailSize: len(p) - l.tailStart, tailChars: l.tailChars}
	b.steps = CompileCost(p) + automatonSteps*int64(len(s))
	if matched := b.match(p, s, 0); matched || b.steps >= 0 {
		return matched
	}
	return matchCompiled(p, s, fold)
}

// A backtracker tries every match of each part, until its steps are negative.
type backtracker struct {
	fold  chars.Fold
	steps int64

	// The pattern has tailSize bytes after its last star, and those match at most tailChars characters.
	tailSize, tailChars int
}

// match reports whether s matches p, which is the pattern from a star on. depth is the number of
// parts that are being tried.
func (b *backtracker) match(p, s string, depth int) bool {
	const maxDepth = 16 // bounds the stack

	size := len(p)
	p, s, enough := skipWildcards(p, s)
	b.steps -= int64(size - len(p))
	switch {
	case !enough || p == "":
		return enough
	case depth == maxDepth:
		b.steps = -1
	case len(p) <= b.tailSize:
		s = s[max(chars.UTF8.SkipBack(s, len(s), b.tailChars), 0):]
		b.steps -= int64(b.tailChars)
	}

	// What follows p[failedAt] has failed on the last failedOn bytes of the subject. Since it starts with
	// a star, it also fails on fewer.
	failedAt, failedOn := 0, 0

	for f := (finder{pattern: p, rest: s, fold: b.fold, steps: b.steps}); ; f.skipCandidate() {
		found := f.find()
		b.steps = f.steps
		if !found {
			b.steps -= int64(depth * len(s)) // the caller may have it searched again
			return false
		}

		switch rest := f.rest[f.size:]; {
		case f.read == len(p) && rest == "":
			return true
		case f.read == len(p), f.read == failedAt && len(rest) <= failedOn:
		case b.match(p[f.read:], rest, depth+1):
			return true
		default:
			failedAt, failedOn = f.read, len(rest)
			f.steps = b.steps
		}
	}
}
