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
	shortText    = 16       // is walked in about the time that a call of the prefilter takes
	minValidated = 32       // a shorter chunk is not worth validating
	maxValidated = 16 << 10 // a chunk of this size is still in the L1 cache after validating
)

// ClassPrefix returns the size of the longest prefix of s whose characters are all in c.
func (u Unicode) ClassPrefix(c Class, s string) int {
	// Most texts are short, or leave the class early. So the start is looked up character by
	// character.
	v := &versions[u]
	ascii, bit := &blocks[v.blockOf[0]], uint32(1)<<(c&31)
	for i := 0; i < len(s); {
		switch b := s[i]; {
		case i >= shortText:
			return i + u.longClassPrefix(c, s[i:])
		case b >= utf8.RuneSelf:
			r, size := decodeWide(s[i:])
			if !v.has(c, r) {
				return i
			}
			i += size
		case allTraits[ascii[b]].classes&bit == 0:
			return i
		default:
			i++
		}
	}
	return len(s)
}

// longClassPrefix does the same for a long text. A prefilter finds the bytes that may start a
// character outside c, and only those characters are looked up.
func (u Unicode) longClassPrefix(c Class, s string) int {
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

	// In valid UTF-8, a lead byte alone often proves that its character is in c. So the rest is
	// taken in growing chunks, and a chunk that is valid gets the more selective prefilter.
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

// classPrefix returns the size of the prefix of s that is in c. The prefilter finds the first
// byte of each character that may lie outside c.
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

// classPrefilters find the first bytes of the characters that may lie outside a class: one in
// any text, and one in text that is known to be valid UTF-8.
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

// hasAllWith reports whether c is sure to hold every code point whose UTF-8 starts with the
// byte first.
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
