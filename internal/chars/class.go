package chars

import (
	"math/bits"
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Class is a set of characters. The generator defines each.
type Class uint8

// The classes. A stray byte is in none of them.
const (
	Alnum Class = iota
	Alpha
	ASCII
	Control
	ControlOrPrivate
	Digit
	Graph
	Lower
	OldSpace // Space before Tcl 8.6
	Print
	Punct
	Space
	Upper
	Word
	XDigit

	staysLower // whatever ToLower leaves alone, stray bytes included
	staysUpper
	classes
)

// Has reports whether the character r is in c.
func (u Unicode) Has(c Class, r rune) bool { return versions[u].traits(r).classes>>(c&31)&1 != 0 }

// Span returns the size of the longest prefix of s that is all in c.
func (u Unicode) Span(c Class, s string) int {
	v, bit := &versions[u], uint32(1)<<(c&31)
	for i := 0; i < len(s); {
		if s[i] < utf8.RuneSelf && v.traits(rune(s[i])).classes&bit == 0 {
			return i // as most strings that fail do, at once
		}
		at, hits := c.suspects().Next(s, i)
		if hits == 0 {
			break
		}
		for hits != 0 {
			k := bits.TrailingZeros64(hits)
			var r rune
			if w := Quad(s, at+k); IsPair(w) {
				r, i, hits = Pair(w), at+k+2, hits&^(3<<(k&63))
			} else if r = Triple(w); IsTriple(w, r) {
				i, hits = at+k+3, hits&^(7<<(k&63))
			} else {
				r, i = Decode(s[at+k:])
				i, hits = at+k+i, hits&^scan.Below(k+i)
			}
			if v.traits(r).classes&bit == 0 {
				return at + k
			}
		}
		i = max(i, at+scan.Block)
	}
	return len(s)
}

// SpanBack returns the offset of the longest suffix of s that is all in c.
func (u Unicode) SpanBack(c Class, s string) int {
	for s != "" {
		r, size := DecodeLast(s)
		if !u.Has(c, r) {
			break
		}
		s = s[:len(s)-size]
	}
	return len(s)
}

var sieves [classes]struct {
	once  sync.Once
	sieve scan.Sieve
}

// suspects returns a sieve for the first byte of each character that c may
// lack. That is the same in every Unicode.
func (c Class) suspects() *scan.Sieve {
	lazy := &sieves[c]
	lazy.once.Do(func() {
		var set scan.ByteSet
		for b := range rune(256) {
			caseless := b < 0xC0 || scan.FirstCaseless <= b && b <= scan.LastCaseless
			if b < utf8.RuneSelf && !Unicode(0).Has(c, b) || b >= utf8.RuneSelf && (c < staysLower || !caseless) {
				set.Add(byte(b))
			}
		}
		lazy.sieve, _ = scan.NewSieve(scan.Shape{set})
	})
	return &lazy.sieve
}
