package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Map is Replacer.Map for a mapping that may not be seen again. It compiles the
// mapping only if there is enough work to pay for that.
func Map(pairs []pair, s string, fold chars.Fold, limit int) (string, bool) {
	// Compiling costs about as much as this many steps.
	if steps := 4096 + 128*len(pairs); len(s) < steps/2 {
		var few [32]match
		if found, ok := direct(few[:0], pairs, s, fold, steps-len(s)); ok {
			out, what := target{limit: limit}.writeAll(s, pairs, found)
			return result(s, out, what, limit)
		}
	}
	r := Compile(pairs, fold)
	return r.Map(s, limit)
}

// direct appends the matches in s. It tries the keys in order wherever one may
// begin, and gives up after so many steps.
func direct(found []match, pairs []pair, s string, fold chars.Fold, steps int) ([]match, bool) {
	var o openings
	for _, p := range pairs {
		if p[0] != "" {
			o.add(p[0], fold)
		}
	}
	for i := o.next(s, 0, fold); i < len(s); i = o.next(s, i+1, fold) {
		for n := range pairs {
			key := pairs[n][0]
			if steps--; key == "" || differ(key[0], s[i], fold) {
				continue
			}
			size, ok := chars.Prefix(s[i:], key, fold)
			if ok {
				found = append(found, match{Start: i, End: i + size, Pair: int32(n)})
				i += size - 1
				break
			}
			if steps -= 4 + size; steps < 0 {
				break
			}
		}
		if steps < 0 {
			return nil, false
		}
	}
	return found, true
}

// differ reports whether two first bytes show that their characters differ.
func differ(a, b byte, fold chars.Fold) bool {
	return a != b && (fold == chars.Exact || a|b < utf8.RuneSelf && a^b != scan.CaseBit)
}

// openings is an index of how the keys begin. For each first byte it has a bit
// for each low nibble of a second, which both cases of an ASCII letter share.
type openings [256]uint16

func (o *openings) add(key string, fold chars.Fold) {
	seconds := ^uint16(0)
	if len(key) > 1 && (fold == chars.Exact || key[0]|key[1] < utf8.RuneSelf) {
		seconds = 1 << (key[1] & 15)
	}
	if o[key[0]] |= seconds; fold != chars.Exact {
		r, _ := chars.Next(key, fold)
		var buf [chars.MaxSpellings]rune
		for _, spelling := range chars.Spellings(buf[:0], r, fold) {
			encoded, _ := chars.Encode(spelling)
			o[byte(encoded)] |= seconds
		}
	}
}

// next returns the first offset from i on where a key may begin, or len(s).
func (o *openings) next(s string, i int, fold chars.Fold) int {
	for ; i < len(s); i++ {
		if seconds := o[s[i]]; seconds != 0 {
			fits := i+1 == len(s) || seconds>>(s[i+1]&15)&1 != 0 || fold != chars.Exact && s[i+1] >= utf8.RuneSelf
			if fits && scan.IsStart(s, i) {
				break
			}
		}
	}
	return i
}
