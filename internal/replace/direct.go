package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file maps with pairs that are not compiled, which is quicker for a mapping that is used
// once on a short text. It tries the keys in order at each candidate, and counts its steps.
// Once they add up to the cost of compiling, it compiles the mapping and starts again. So the
// naive search never takes more than linear time.

// Costs, in the steps of a scan.Budget. The costs of compiling are doubled. Otherwise a text
// that is just long enough to be compiled for would take three times as long as half of it.
const (
	compileSteps = 4096
	stepsPerPair = 768 // to compile
	callSteps    = 8   // for a search or a comparison, in addition to its bytes
)

// maxDirectResult is the most bytes that are built before the limit is looked at. A
// larger result is left to the compiled mapping, which measures it first.
const maxDirectResult = 256 << 10

// Map returns s with the keys of pairs replaced, or false if that is longer than limit. It
// compiles the mapping only if there is enough work to pay for that.
func Map(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	if !isOneKey(pairs, fold) {
		return mapByFirstBytes(pairs, s, fold, limit)
	}

	i := scan.Index(s, pairs[0][0])
	if i < 0 {
		return s, len(s) <= limit
	}
	if result, ok := mapOneKey(&pairs[0], s, i); ok {
		return result, len(result) <= limit
	}
	return mapCompiled(pairs, s, fold, limit)
}

// isOneKey reports whether a mapping has just one key, which scan.Index can search for.
func isOneKey(pairs []pair, fold chars.Fold) bool {
	return len(pairs) == 1 && fold == chars.Exact && pairs[0][0] != ""
}

// mapOneKey maps s by a single pair, whose first match is at offset i. It gives up where
// compiling would pay, which also keeps its result small.
func mapOneKey(p *pair, s string, i int) (result string, ok bool) {
	key, value := p[0], p[1]
	steps := compileSteps - len(s)/2

	var buf [stackBufferSize]byte
	out := buf[:0]
	for i >= 0 {
		steps -= callSteps + len(value)
		if steps < 0 {
			return "", false
		}
		out = append(out, s[:i]...)
		out = append(out, value...)
		s = s[i+len(key):]

		// A key of one byte often comes in runs, as padding does, and those need no search.
		i = 0
		if len(key) > 1 || s == "" || s[0] != key[0] || s[0] >= utf8.RuneSelf {
			i = scan.Index(s, key)
		}
	}
	return string(append(out, s...)), true
}

// mapByFirstBytes maps s by any pairs. At each candidate of the first-bytes prefilter, it tries
// the keys in order.
func mapByFirstBytes(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	steps := compileSteps + stepsPerPair*int64(len(pairs)) - int64(len(s))
	if steps < int64(len(s)) {
		return mapCompiled(pairs, s, fold, limit)
	}

	var firstBytes literal.FirstBytes
	firstBytes.AddKeys(pairs, fold)
	i := firstBytes.Next(s, 0)
	if i == len(s) {
		return s, len(s) <= limit
	}

	var buf [stackBufferSize]byte
	out := buf[:0]
	copied := 0      // out is the result of s[:copied]
	atMost := len(s) // a bound on the result's size, if no further key matches
	for ; i < len(s); i = firstBytes.Next(s, i) {
		n, size, cost := firstKey(pairs, s, i, fold, steps)
		steps -= cost
		if steps < 0 {
			return mapCompiled(pairs, s, fold, limit)
		}
		if n == literal.None {
			i++
			continue
		}

		value := pairs[n][1]
		if len(value) > maxDirectResult-atMost {
			return mapCompiled(pairs, s, fold, limit)
		}
		atMost += len(value)
		steps -= int64(len(value))

		out = append(out, s[copied:i]...)
		out = append(out, value...)
		i += size
		copied = i
	}

	if copied == 0 {
		return s, len(s) <= limit
	}
	out = append(out, s[copied:]...)
	return string(out), len(out) <= limit
}

// firstKey returns the earliest pair whose key matches at s[i:], or literal.None. It also
// returns the size of the match, and the steps that it took. It gives up once the steps exceed
// limit.
func firstKey(pairs []pair, s string, i int, fold chars.Fold, limit int64) (n, size int, steps int64) {
	steps = int64(len(pairs))
	if !scan.IsStart(s, i) {
		return literal.None, 0, 0
	}

	b := s[i]
	for n := range pairs {
		key := pairs[n][0]
		switch {
		case key == "":
		case len(key) == 1 && key[0] == b && b < utf8.RuneSelf:
			return n, 1, steps
		case key[0] == b || fold != chars.Exact && (key[0]|b >= utf8.RuneSelf || fold.EqualASCII(key[0], b)):
			size, ok := chars.Prefix(s[i:], key, fold)
			if ok {
				return n, size, steps
			}
			steps += int64(callSteps + size)
			if steps > limit {
				return literal.None, 0, steps
			}
		}
	}
	return literal.None, 0, steps
}

func mapCompiled(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	r := Compile(pairs, fold)
	return r.Map(s, limit)
}
