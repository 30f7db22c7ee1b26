package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A finder searches for a part that is not compiled. If case counts and the part has plain text, the
// occurrences of that text give the candidates. Otherwise, or where those are dense, a startFilter does.
// Each candidate is verified against the text of the pattern.
type finder struct {
	pattern string // from the part on; it starts with neither a star nor a question mark
	rest    string // of the subject, from the first position that has not been ruled out
	fold    chars.Fold

	// steps are those of a scan.Budget that the search has left. It gives up once they are negative.
	steps int64

	read, size int // of the part and of its match, once that is found
}

// Costs, in the steps of a scan.Budget. A startFilter takes a step for each byte.
const (
	probedPerStep = 32 // bytes that scan.Index skips
	filterSteps   = 64 // to set up a startFilter
)

// verifyCost returns the steps to count for a candidate, given the bytes of the pattern that verifying
// has read. They are less than the work, since a compiled pattern has false positives too.
func verifyCost(read int) int64 { return 8 + int64(read) }

// Subjects of up to these sizes, in bytes, are not worth setting up a startFilter.
const (
	shortRest = 12
	shortLine = 96 // if the part starts with a plain character
)

// find moves f.rest to the next match of the part, and reports whether it has found one.
func (f *finder) find() bool {
	if f.fold == chars.Exact {
		if run, before := chooseRun(f.pattern); run != "" {
			return f.findByRun(run, before)
		}
	}

	if len(f.rest) <= shortRest || len(f.rest) <= shortLine && !isSpecial(f.pattern[0]) {
		return f.findInShort()
	}
	return f.findByFilter()
}

// verify reports whether f.rest starts with a match. If not, it rules out that position.
func (f *finder) verify() (matches bool) {
	f.read, f.size, matches = prefix(f.pattern, f.rest, f.fold)
	if !matches {
		f.skipCandidate()
	}
	return matches
}

// skipCandidate rules out the position that was last verified.
func (f *finder) skipCandidate() {
	_, size := chars.Decode(f.rest)
	f.rest = f.rest[size:]
	f.steps -= verifyCost(f.read)
}

// findByRun searches for some plain text, which comes after a number of tokens in the part.
func (f *finder) findByRun(run string, before int) bool {
	const (
		sparse   = 32 // bytes between candidates
		fewDense = 4  // candidates
	)

	// density adds up the bytes by which the latest candidates have been closer than sparse ones.
	for density := 0; f.steps >= 0; {
		if density > fewDense*sparse && len(f.rest) > shortRest {
			return f.findByFilter()
		}

		from := 0
		if before > 0 {
			from = chars.UTF8.Skip(f.rest, 0, before)
		}
		at := scan.Index(f.rest[from:], run)
		if at < 0 {
			return false
		}
		if before > 0 {
			at = chars.UTF8.SkipBack(f.rest, from+at, before)
		}

		f.rest = f.rest[at:]
		f.steps -= int64(at/probedPerStep + before)
		if f.verify() {
			return true
		}
		density = max(density+sparse-at, 0)
	}
	return false
}

// findInShort tries each position, or each at which the part's first character stands.
func (f *finder) findInShort() bool {
	first := rune(-1)
	if !isSpecial(f.pattern[0]) {
		first, _ = chars.Next(f.pattern, f.fold)
	}

	for f.steps >= 0 {
		if first >= 0 {
			f.rest = f.rest[f.fold.IndexChar(f.rest, first):]
		}
		if f.rest == "" {
			return false
		}
		if f.verify() {
			return true
		}
	}
	return false
}

func (f *finder) findByFilter() bool {
	var filter startFilter
	for f.steps -= filterSteps; f.steps >= 0; {
		// The filter reads only as far as the steps allow, unless the subject ends soon after that.
		s := f.rest
		if int64(len(s)) > 2*f.steps {
			s = s[:scan.Start(s, int(f.steps))]
		}
		if filter.tokens == 0 || len(s) > shortRest {
			f.steps -= int64(filter.grow(f.pattern, f.fold))
		}

		at := filter.next(s, f.fold)
		if at < 0 {
			if len(s) < len(f.rest) {
				f.steps = -1
			}
			return false
		}

		f.rest = f.rest[at:]
		f.steps -= int64(at)
		if f.verify() {
			return true
		}
	}
	return false
}

// chooseRun returns the most selective plain text near the start of a part, and the number of tokens
// before it. It returns "" if there is none that every match has.
func chooseRun(p string) (run string, before int) {
	const (
		horizon   = 64 // bytes of the part
		enough    = 4  // bytes: a run of this size at the start spares looking further
		rareScore = 3  // a rare character of ASCII is as selective as this many more bytes
	)
	p = p[:scan.Start(p, min(len(p), horizon))]
	if n := plainRun(p); n >= enough {
		return p[:n], 0
	}

	best, bestStart := 0, 0
	for i := 0; i < len(p) && p[i] != '*'; {
		start, end := i, skipToken(p, i)
		switch {
		case p[i] == '[' && spills(p[i:end]):
			end = len(p)
		case p[i] != '[' && p[i] != '?' && p[i:] != `\`:
			if p[i] == '\\' {
				i++
			}
			end += plainRun(p[end:])

			score := end - i
			if p[i] < utf8.RuneSelf && scan.IsRare(p[i]) {
				score += rareScore
			}
			if score > best {
				run, best, bestStart = p[i:end], score, start
			}
		}
		i = end
	}

	for i := 0; i < bestStart; i = skipToken(p, i) {
		before++
	}
	return run, before
}
