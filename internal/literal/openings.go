package literal

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Openings is the plainest filter: an index of how some keys begin, which is made
// and used without any setting up. For each first byte it has a bit for each low
// nibble of a second, which both cases of an ASCII letter share. The zero
// Openings has no keys.
type Openings [256]uint16

const anySecond = 0xFFFF

// Add enters a key, which is not empty and need not be folded.
func (o *Openings) Add(key string, fold chars.Fold) {
	switch {
	case fold != chars.Exact:
		o.addSpellings(key, fold)
	case len(key) == 1:
		o[key[0]] = anySecond
	default:
		o[key[0]] |= 1 << (key[1] & 15)
	}
}

func (o *Openings) addSpellings(key string, fold chars.Fold) {
	var buf [chars.MaxSpellings]rune
	first, size := chars.Next(key, fold)

	seconds := uint16(anySecond) // after a first character of one byte
	if size < len(key) {
		seconds = 0
		second, _ := chars.Next(key[size:], fold)
		for _, r := range chars.Spellings(buf[:0], second, fold) {
			encoded, _ := chars.Encode(r)
			seconds |= 1 << (encoded & 15)
		}
	}

	for _, r := range chars.Spellings(buf[:0], first, fold) {
		encoded, size := chars.Encode(r)
		if size == 1 {
			o[byte(encoded)] |= seconds
		} else {
			o[byte(encoded)] |= 1 << (encoded >> 8 & 15)
		}
	}
}

// Has reports whether a key may begin at s[i:], also one that goes on past the end of s.
func (o *Openings) Has(s string, i int) bool {
	seconds := o[s[i]]
	return seconds != 0 && (i+1 == len(s) || seconds>>(s[i+1]&15)&1 != 0)
}

// Block returns the mask of the positions in the first block of s that o has.
func (o *Openings) Block(s string) (hits uint64) {
	for i := range min(len(s), scan.Block) {
		if o.Has(s, i) {
			hits |= 1 << (i & 63)
		}
	}
	return hits
}
