package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file has the plain ways to find matches: in a short text, and with a mapping
// that is not compiled.

// plainMatches is the number of matches that they have room for on the stack.
const plainMatches = 12

// rewriteShort is rewrite for a literal.ShortText, given the positions that pass in
// its two blocks. So little text needs no budget, and no tuning.
func (r *Replacer) rewriteShort(t target, s string, low, high uint64) ([]byte, outcome) {
	var found [plainMatches]match
	n, next := 0, 0 // matches, and the end of the latest

	for at, hits := 0, low; hits|high != 0; hits &= hits - 1 {
		if hits == 0 {
			at, hits, high = scan.Block, high, 0
		}
		i := scan.Lowest(at, hits)
		if i < next {
			continue
		}

		key, size := r.checker.check(s, i)
		if key == literal.None {
			continue
		}
		if n == len(found) {
			return r.rewriteAny(t, s)
		}
		next = i + size
		found[n].Start, found[n].End, found[n].Pair = i, next, key
		n++
	}
	return t.writeAll(s, r.pairs, found[:n])
}

// check returns the key that wins at s[i:], or literal.None, and the size of its match.
func (c *checker) check(s string, i int) (key int32, size int) {
	if c.trie == nil {
		return c.byChar.check(s, i)
	}
	key, size, _ = c.trie.Longest(s, i)
	return key, size
}

// What compiling a mapping costs, in the steps of a chars.Budget.
const (
	compileSteps = 2048
	stepsPerPair = 256
)

// Map is Replacer.Map for a mapping that may not be seen again. It compiles the
// mapping only if there is enough work to pay for that.
func Map(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	// One key is its own filter. Most often it is absent.
	from := 0
	if len(pairs) == 1 && fold == chars.Exact && pairs[0][0] != "" {
		if from = chars.Index(s, pairs[0][0]); from < 0 {
			return s, len(s) <= limit
		}
	}

	if steps := compileSteps + stepsPerPair*len(pairs); len(s)-from < steps/2 {
		var few [plainMatches]match
		if found, ok := direct(few[:0], pairs, s, from, fold, steps-len(s)+from); ok {
			out, what := target{limit: limit}.writeAll(s, pairs, found)
			return result(s, out, what, limit)
		}
	}
	r := Compile(pairs, fold)
	return r.Map(s, limit)
}

// direct appends the matches from s[from] on. It tries the keys in order wherever
// one may begin, and gives up after some steps.
func direct(found []match, pairs []pair, s string, from int, fold chars.Fold, steps int) ([]match, bool) {
	var openings literal.Openings
	for i := range pairs {
		if key := pairs[i][0]; key != "" {
			openings.Add(key, fold)
		}
	}

	for i := from; i < len(s); i++ {
		if !openings.Has(s, i) || !scan.IsStart(s, i) {
			continue
		}

		for n := range pairs {
			key := pairs[n][0]
			if key == "" || differ(key[0], s[i], fold) {
				continue
			}
			size, ok := chars.Prefix(s[i:], key, fold)
			if ok {
				found = append(found, match{Start: i, End: i + size, Pair: int32(n)})
				i += size - 1
				break
			}
			steps -= callSteps + size
			if steps < 0 {
				return nil, false
			}
		}

		steps -= len(pairs)
		if steps < 0 {
			return nil, false
		}
	}
	return found, true
}

// callSteps is what a comparison costs beside its bytes.
const callSteps = 4

// differ reports whether two first bytes show that their characters differ.
func differ(a, b byte, fold chars.Fold) bool {
	return a != b && (fold == chars.Exact || a|b < utf8.RuneSelf && a^b != scan.CaseBit)
}
