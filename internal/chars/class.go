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
//
// In valid UTF-8 a lead byte often settles a character, so a long text is taken
// in ever larger pieces, and each is first checked for stray bytes.
func (u Unicode) Span(c Class, s string) int {
	if len(s) < 8 { // too short for a sieve
		i := 0
		for size := 0; i < len(s); i += size {
			var r rune
			if r, size = Decode(s[i:]); !u.Has(c, r) {
				break
			}
		}
		return i
	}
	sieves := &allSuspects[u][c]
	sieves.once.Do(func() { sieves.fill(u, c) })
	i, hits := sieves.anyText.Next(s, 0)
	if hits == 0 {
		return len(s)
	}
	if i = scan.Lowest(i, hits); s[i] < utf8.RuneSelf && !u.Has(c, rune(s[i])) {
		return i
	}
	for size := 2 * scan.Block; i < len(s); size = min(2*size, 16<<10) {
		piece, sieve := s[i:scan.Start(s, i+min(size, len(s)-i))], &sieves.anyText
		if len(piece) >= 32 && scan.Valid(piece) {
			sieve = &sieves.validText
		}
		n := versions[u].span(c, piece, sieve)
		if i += n; n < len(piece) {
			break
		}
	}
	return i
}

// span is Span, given a sieve for the first byte of each character that c may lack.
func (v *version) span(c Class, s string, suspects *scan.Sieve) int {
	for i := 0; i < len(s); {
		at, hits := suspects.Next(s, i)
		if hits == 0 {
			break
		}
		for ; hits != 0; hits &= hits - 1 {
			start := scan.Lowest(at, hits)
			if start < i {
				continue
			}
			r, size := rune(0), 1
			if w := Quad(s, start); IsPair(w) {
				r, size = Pair(w), 2
			} else if r, size = Triple(w), 3; !IsTriple(w, r) {
				r, size = Decode(s[start:])
			}
			if v.traits(r).classes>>(c&31)&1 == 0 && scan.IsStart(s, start) {
				return start
			}
			i = start + size
		}
		i = max(i, at+scan.Block)
	}
	return len(s)
}

// suspects has the sieves for the first bytes of the characters that a class may lack.
type suspects struct {
	once               sync.Once
	anyText, validText scan.Sieve
}

var allSuspects [len(versions)][classes]suspects

func (s *suspects) fill(u Unicode, c Class) {
	var inAny, inValid scan.ByteSet
	for b := range 256 {
		unsettled := !u.hasAllWith(c, byte(b))
		if unsettled {
			inValid.Add(byte(b))
		}
		if unsettled || b >= utf8.RuneSelf && !u.Has(c, stray+rune(b)) {
			inAny.Add(byte(b))
		}
	}
	s.anyText, _ = scan.NewSieve(scan.Shape{inAny})
	s.validText, _ = scan.NewSieve(scan.Shape{inValid})
}

// hasAllWith reports whether c is sure to have every code point that starts with a byte.
func (u Unicode) hasAllWith(c Class, first byte) bool {
	r, count := rune(first), rune(1)
	switch {
	case first >= 0xF0:
		return false
	case first >= 0xE0:
		r, count = Triple(uint32(first)), 1<<12
	case first >= 0xC0:
		r, count = Pair(uint32(first)), 1<<6
	case first >= utf8.RuneSelf:
		return true
	}
	for ; count > 0 && u.Has(c, r); count-- {
		r++
	}
	return count == 0
}
