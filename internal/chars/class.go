package chars

import (
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Class is a set of characters. The generator, in gen/traits.go, defines each class
// together with its constant. The zero Class is none.
type Class uint8

// Has reports whether the character r is in c.
func (u Unicode) Has(c Class, r rune) bool { return versions[u].has(c, r) }

func (v *version) has(c Class, r rune) bool { return v.traits(r).classes>>(c&31)&1 != 0 }

// Sizes of texts, in bytes.
const (
	shortText    = 8        // is walked without a sieve
	minValidated = 32       // is worth checking for stray bytes
	maxValidated = 16 << 10 // is still in the processor's nearest cache after that
)

// ClassPrefix returns the size of the longest prefix of s that is all in c.
func (u Unicode) ClassPrefix(c Class, s string) int {
	if len(s) < shortText {
		return u.stepThrough(c, s)
	}

	prefilters := &allClassPrefilters[u][c]
	prefilters.once.Do(func() { prefilters.fill(u, c) })
	at, candidates := prefilters.anyText.Next(s, 0)
	if candidates == 0 {
		return len(s)
	}
	i := scan.Lowest(at, candidates)
	if s[i] < utf8.RuneSelf && !u.Has(c, rune(s[i])) {
		return i
	}

	// In valid UTF-8 a lead byte often settles a character. So the rest is taken in
	// ever larger pieces, and each is first checked for stray bytes.
	for size := 2 * scan.Block; i < len(s); size = min(2*size, maxValidated) {
		chunk := s[i:scan.Start(s, i+min(size, len(s)-i))]
		prefilter := &prefilters.anyText
		if len(chunk) >= minValidated && scan.Valid(chunk) {
			prefilter = &prefilters.validText
		}

		n := versions[u].classPrefix(c, chunk, prefilter)
		i += n
		if n < len(chunk) {
			break
		}
	}
	return i
}

// stepThrough is ClassPrefix, character by character.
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

// span is ClassPrefix, given a sieve for the first byte of each character that c may lack.
func (v *version) classPrefix(c Class, s string, prefilter *scan.Teddy) int {
	for i := 0; i < len(s); { // all characters that start before i are in c
		at, candidates := prefilter.Next(s, i)
		if candidates == 0 {
			break
		}

		for ; candidates != 0; candidates &= candidates - 1 {
			start := scan.Lowest(at, candidates)
			if start < i {
				continue
			}

			w := Load32(s, start)
			r, size := ThreeByteRune(w), 3
			switch {
			case IsTwoByte(w):
				r, size = TwoByteRune(w), 2
			case !IsThreeByte(w, r):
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
type classPrefilters struct {
	once               sync.Once
	anyText, validText scan.Teddy
}

var allClassPrefilters [len(versions)][classes]classPrefilters

func (s *classPrefilters) fill(u Unicode, c Class) {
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

	s.anyText, _ = scan.NewTeddy(scan.Shape{inAny})
	s.validText, _ = scan.NewTeddy(scan.Shape{inValid})
}

// hasAllWith reports whether c is sure to have every code point that starts with a byte.
func (u Unicode) hasAllWith(c Class, first byte) bool {
	r, count := rune(first), rune(1)
	switch {
	case first >= firstFourByteLead:
		return false
	case first >= firstThreeByteLead:
		r, count = ThreeByteRune(uint32(first)), 1<<12
	case first >= firstTwoByteLead:
		r, count = TwoByteRune(uint32(first)), 1<<6
	case first >= utf8.RuneSelf:
		return true
	}

	for ; count > 0 && u.Has(c, r); count-- {
		r++
	}
	return count == 0
}
