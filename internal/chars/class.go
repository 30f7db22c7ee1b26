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
func (u Unicode) Has(c Class, r rune) bool { return versions[u].has(c, r) }

func (v *version) has(c Class, r rune) bool { return v.traits(r).classes>>(c&31)&1 != 0 }

// Sizes of texts, in bytes.
const (
	shortSpan    = 8        // is walked without a sieve
	leastChecked = 32       // is worth checking for stray bytes
	mostChecked  = 16 << 10 // is still in the processor's nearest cache after that
)

// Span returns the size of the longest prefix of s that is all in c.
func (u Unicode) Span(c Class, s string) int {
	if len(s) < shortSpan {
		return u.stepThrough(c, s)
	}

	sieves := &allSuspects[u][c]
	sieves.once.Do(func() { sieves.fill(u, c) })
	at, hits := sieves.anyText.Next(s, 0)
	if hits == 0 {
		return len(s)
	}
	i := scan.Lowest(at, hits)
	if s[i] < utf8.RuneSelf && !u.Has(c, rune(s[i])) {
		return i
	}

	// In valid UTF-8 a lead byte often settles a character. So the rest is taken in
	// ever larger pieces, and each is first checked for stray bytes.
	for size := 2 * scan.Block; i < len(s); size = min(2*size, mostChecked) {
		piece := s[i:scan.Start(s, i+min(size, len(s)-i))]
		sieve := &sieves.anyText
		if len(piece) >= leastChecked && scan.Valid(piece) {
			sieve = &sieves.validText
		}

		n := versions[u].span(c, piece, sieve)
		i += n
		if n < len(piece) {
			break
		}
	}
	return i
}

// stepThrough is Span, character by character.
func (u Unicode) stepThrough(c Class, s string) (i int) {
	for i < len(s) {
		r, size := Decode(s[i:])
		if !u.Has(c, r) {
			break
		}
		i += size
	}
	return i
}

// span is Span, given a sieve for the first byte of each character that c may lack.
func (v *version) span(c Class, s string, suspects *scan.Sieve) int {
	for i := 0; i < len(s); { // all characters that start before i are in c
		at, hits := suspects.Next(s, i)
		if hits == 0 {
			break
		}

		for ; hits != 0; hits &= hits - 1 {
			start := scan.Lowest(at, hits)
			if start < i {
				continue
			}

			w := Quad(s, start)
			r, size := Triple(w), 3
			switch {
			case IsPair(w):
				r, size = Pair(w), 2
			case !IsTriple(w, r):
				r, size = Decode(s[start:])
			}
			if !v.has(c, r) && scan.IsStart(s, start) {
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
	case first >= firstQuadLead:
		return false
	case first >= firstTripleLead:
		r, count = Triple(uint32(first)), 1<<12
	case first >= firstPairLead:
		r, count = Pair(uint32(first)), 1<<6
	case first >= utf8.RuneSelf:
		return true
	}

	for ; count > 0 && u.Has(c, r); count-- {
		r++
	}
	return count == 0
}
