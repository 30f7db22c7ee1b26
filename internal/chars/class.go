package chars

import (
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
	i := 0
	for i < len(s) {
		if len(s)-i >= 8 && scan.Word(s, i)&scan.Highs == 0 {
			at, hits := c.suspects().Next(s, i)
			if hits == 0 {
				return len(s)
			}
			i = scan.Lowest(at, hits)
		}
		r, size := Decode(s[i:])
		if !u.Has(c, r) {
			break
		}
		i += size
	}
	return i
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

// suspects returns a sieve for every byte but the ASCII members of c, which
// are the same in every Unicode.
func (c Class) suspects() *scan.Sieve {
	lazy := &sieves[c]
	lazy.once.Do(func() {
		var set scan.ByteSet
		for b := range rune(256) {
			if b >= utf8.RuneSelf || !Unicode(0).Has(c, b) {
				set.Add(byte(b))
			}
		}
		lazy.sieve = scan.NewSieve(scan.Shape{set})
	})
	return &lazy.sieve
}
