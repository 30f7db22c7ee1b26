package replace

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file finds where the end of a stream's input may yet match otherwise.

// shortHold is the most undecided bytes at which a stream never lags.
const shortHold = 256

// undecided returns the first offset in text where more input could change the
// match. found has the matches that there are if none comes.
func (t *stream) undecided(text, unfinished string, found []match) int {
	at := scan.Start(text, max(len(text)-t.reach, 0))
	rest := text[at:]
	if t.fold != chars.Exact {
		t.folded, _ = t.fold.Append(t.folded[:0], rest)
		rest = chars.String(t.folded)
	}
	// Repetitive text agrees with a long key at many offsets, and for long. It
	// may take this many compared bytes, and is then held for a later round.
	budget := 4096 * int64(len(rest))
	for at < len(text) {
		for len(found) > 0 && found[0].End <= at {
			found = found[1:]
		}
		if len(found) == 0 || at <= found[0].Start {
			grows, read := t.mayGrow(rest, unfinished)
			if budget -= int64(read); grows || budget < 0 && len(rest) > shortHold {
				break
			}
		}
		_, size := chars.Decode(text[at:])
		_, folded := chars.Decode(rest)
		at, rest = at+size, rest[folded:]
	}
	return at
}

// mayGrow reports whether a key goes on after the folded text s, in a way that
// the unfinished character allows. read is how much of s the nearest key has.
func (r *Replacer) mayGrow(s, unfinished string) (grows bool, read int) {
	// The keys that go on after s are the last of those greater than s.
	greater := r.pairs[:sort.Search(len(r.pairs), func(i int) bool { return r.pairs[i][0] <= s })]
	if len(greater) < len(r.pairs) {
		read = scan.Mismatch(r.pairs[len(greater)][0], s, false)
	}
	for len(greater) > 0 {
		key := greater[len(greater)-1][0]
		if same := scan.Mismatch(key, s, false); same < len(s) {
			return false, max(read, same)
		}
		if r.allows(unfinished, key[len(s):]) {
			return true, len(s)
		}
		// A valid character that is not allowed rules out all keys that go on with it.
		if _, size := chars.Decode(key[len(s):]); size > 1 || key[len(s)] < utf8.RuneSelf {
			start := key[:len(s)+size]
			greater = greater[:sort.Search(len(greater), func(i int) bool { return strings.HasPrefix(greater[i][0], start) })]
		} else {
			greater = greater[:len(greater)-1]
		}
	}
	return false, read
}

// allows reports whether an unfinished character may turn out to match the
// start of a key's rest, be it as one character or as stray bytes.
func (r *Replacer) allows(unfinished, rest string) bool {
	if strings.HasPrefix(rest, unfinished) || strings.HasPrefix(unfinished, rest) {
		return true
	}
	next, _ := chars.Decode(rest)
	var buf [chars.MaxSpellings]rune
	var encoded [utf8.UTFMax]byte
	for _, spelling := range chars.Spellings(buf[:0], next, r.fold) {
		if size := len(chars.Append(encoded[:0], spelling)); size > len(unfinished) && string(encoded[:len(unfinished)]) == unfinished {
			return true
		}
	}
	return false
}
