package replace

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Map is Replacer.Map for a mapping that may not be seen again. It compiles the
// mapping only if there is enough work to pay for that.
func Map(pairs []pair, s string, fold bool, limit int) (string, bool) {
	// Compiling costs about as much as this many steps.
	if steps := 4096 + 32*len(pairs); len(s) < steps {
		var few [32]match
		if found, ok := direct(few[:0], pairs, s, fold, steps-len(s)); ok {
			out, size := writeAll(nil, s, pairs, found, limit)
			return result(s, out, size, limit)
		}
	}
	return new(Replacer).Compile(pairs, fold).Map(s, limit)
}

// direct appends the matches in s. It tries the keys in order wherever one of
// their first bytes stands, and gives up after so many steps.
func direct(found []match, pairs []pair, s string, fold bool, steps int) ([]match, bool) {
	var firsts [256]bool
	for _, p := range pairs {
		if p[0] == "" {
			continue
		}
		if firsts[p[0][0]] = true; fold {
			r, _ := chars.Next(p[0], true)
			var spellings [chars.MaxSpellings]rune
			var encoded [utf8.UTFMax]byte
			for _, r := range chars.Spellings(spellings[:0], r, true) {
				firsts[chars.Append(encoded[:0], r)[0]] = true
			}
		}
	}
	for i := 0; i < len(s); i++ {
		if !firsts[s[i]] || !chars.IsBoundary(s, i) {
			continue
		}
		for n := range pairs {
			key := pairs[n][0]
			if steps--; key == "" || differ(key[0], s[i], fold) {
				continue
			}
			size, ok := chars.Prefix(s[i:], key, fold)
			if ok {
				found = append(found, match{i, i + size, int32(n)})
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
func differ(a, b byte, fold bool) bool {
	return a != b && (!fold || a|b < utf8.RuneSelf && a^b != scan.CaseBit)
}
