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
	compileSteps  = 4096
	stepsPerPair  = 512 // to compile
	callSteps     = 8   // for a search or a comparison, in addition to its bytes
	copiedPerStep = 4   // bytes of a value
	keysPerStep   = 8   // whose first characters are compared with that of a candidate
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

// isTooCostly reports whether mapping all size bytes of a text would cost more than price, which is the
// cost of compiling. It extrapolates from the steps that the bytes read so far have taken.
func isTooCostly(steps, price int64, read, size int) bool {
	const leastShare = 16 // of the price: fewer steps say too little about the rest
	return steps > price/leastShare && steps > price*int64(read)/int64(size)
}

// reserve returns out with room for needed more bytes. If it has to grow, it also makes room for the
// unread bytes of the text, and for a quarter more.
func reserve(out []byte, needed, unread int) []byte {
	if needed > cap(out)-len(out) {
		out = append(make([]byte, 0, len(out)+needed+unread+unread/4), out...)
	}
	return out
}

// mapOneKey maps s by a single pair, whose first match is at offset i. It gives up where
// compiling would pay, which also keeps its result small.
func mapOneKey(p *pair, s string, i int) (result string, ok bool) {
	const price = compileSteps / 4 // one key needs no trie

	key, value := p[0], p[1]
	size := len(s)
	if size > compileSteps { // each byte counts as a step
		return "", false
	}

	var buf [stackBufferSize]byte
	out := buf[:0]
	for steps := int64(0); i >= 0; {
		steps += callSteps + int64(len(value)/copiedPerStep)
		if isTooCostly(steps, price, size-len(s)+i+len(key), size) {
			return "", false
		}

		out = reserve(out, i+len(value), len(s)-i)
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
	price := compileSteps + stepsPerPair*int64(len(pairs)) - int64(len(s))
	if price < int64(len(s)) {
		return mapCompiled(pairs, s, fold, limit)
	}

	// Finding the case variants of a key costs about as much as trying a position does. So with more keys
	// than positions, every position is tried.
	var firstBytes literal.FirstBytes
	if fold == chars.Exact || len(s) > len(pairs) {
		firstBytes.AddKeys(pairs, fold)
	} else {
		firstBytes.AddText(s)
	}
	i := firstBytes.Next(s, 0)
	if i == len(s) {
		return s, len(s) <= limit
	}

	var fewInitials [8]uint64
	initials := appendInitials(fewInitials[:0], pairs, fold)

	var buf [stackBufferSize]byte
	out := buf[:0]
	var steps int64
	copied := 0      // out is the result of s[:copied]
	atMost := len(s) // a bound on the result's size, if no further key matches
	for ; i < len(s); i = firstBytes.Next(s, i) {
		n, size, cost := firstKey(pairs, initials, s, i, fold, price-steps)
		steps += cost
		if isTooCostly(steps, price, i, len(s)) {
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
		steps += int64(len(value) / copiedPerStep)

		out = reserve(out, i-copied+len(value), len(s)-i)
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

// appendInitials appends the initials of the keys, eight to a word. An initial is the lowest byte of a
// first character, folded.
func appendInitials(initials []uint64, pairs []pair, fold chars.Fold) []uint64 {
	unchanged := fold.UnchangedBelow()

	var word uint64
	for i := range pairs {
		if key := pairs[i][0]; key != "" {
			r := rune(key[0])
			if r >= unchanged {
				r, _ = chars.Next(key, fold)
			}
			word |= uint64(byte(r)) << (uint(i) % keysPerStep * 8)
		}

		if uint(i+1)%keysPerStep == 0 || i+1 == len(pairs) {
			initials = append(initials, word)
			word = 0
		}
	}
	return initials
}

// firstKey returns the earliest pair whose key matches at s[i:], or literal.None. It also
// returns the size of the match, and the steps that it took. It gives up once the steps exceed
// limit.
//
// The character at s[i:] is decoded and folded once, and compared with eight initials at a time.
func firstKey(pairs []pair, initials []uint64, s string, i int, fold chars.Fold, limit int64) (n, size int, steps int64) {
	steps = 2 * callSteps // stopping at a candidate, and most likely writing a match
	if !scan.IsStart(s, i) {
		return literal.None, 0, steps
	}
	r := rune(s[i])
	if r >= fold.UnchangedBelow() {
		r, _ = chars.NextAt(s, i, fold)
	}

	for w := 0; w < len(initials) && steps <= limit; w++ {
		steps++
		for same := scan.EqualLanes(initials[w], byte(r)); same != 0; same &= same - 1 {
			n := w*keysPerStep + scan.FirstLane(same)
			if n >= len(pairs) || pairs[n][0] == "" {
				continue
			}

			key := pairs[n][0]
			if len(key) == 1 && key[0] == s[i] && s[i] < utf8.RuneSelf {
				return n, 1, steps
			}
			size, ok := chars.Prefix(s[i:], key, fold)
			steps += int64(callSteps + size)
			if ok {
				return n, size, steps
			}
		}
	}
	return literal.None, 0, steps
}

func mapCompiled(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	r := Compile(pairs, fold)
	return r.Map(s, limit)
}
