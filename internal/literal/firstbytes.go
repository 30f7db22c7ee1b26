package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// FirstBytes is the first-bytes prefilter: a table of how the keys begin. It is scalar and
// cheap to build, so it serves tiny texts and mappings that are used once.
//
// For each first byte, it has a bit for each low nibble that the second byte may have. Both
// cases of an ASCII letter have the same low nibble. The zero FirstBytes has no keys.
//
// After a lead of three or four bytes, the third byte stands in for the second, which most letters
// of a script share.
type FirstBytes [256]uint16

const anySecond = 0xFFFF

// testedOffset returns the offset of the byte that is tested together with a first byte.
func testedOffset(first byte) int {
	if first >= firstThreeByteLead {
		return 2
	}
	return 1
}

const firstThreeByteLead = 0xE0

// AddKeys enters the key of each pair. The keys need not be folded.
func (f *FirstBytes) AddKeys(pairs [][2]string, fold chars.Fold) {
	for i := range pairs {
		switch key := pairs[i][0]; {
		case key == "":
		case fold == chars.Exact:
			f.addBytes(key)
		default:
			f.addVariants(key, fold)
		}
	}
}

// AddText makes a candidate of every position in s.
func (f *FirstBytes) AddText(s string) {
	for i := range len(s) {
		f[s[i]] = anySecond
	}
}

func (f *FirstBytes) addBytes(key string) {
	switch first := key[0]; {
	case len(key) > 1 && first < firstThreeByteLead:
		f[first] |= 1 << (key[1] & 15)
	case len(key) > 2:
		f[first] |= 1 << (key[2] & 15)
	default:
		f[first] = anySecond
	}
}

func (f *FirstBytes) addVariants(key string, fold chars.Fold) {
	if start := key[:min(len(key), 2)]; fold.SimplePrefix(start) == len(start) {
		f.addBytes(start)
		if chars.IsASCIILetter(rune(key[0])) {
			f[key[0]^scan.CaseBit] |= f[key[0]]
		}
		return
	}

	var buf [chars.MaxCaseVariants]rune
	first, size := chars.Next(key, fold)

	seconds := uint16(anySecond) // the second bytes that may follow a first character of one byte
	if first < utf8.RuneSelf && size < len(key) {
		seconds = 0
		second, _ := chars.Next(key[size:], fold)
		for _, r := range chars.CaseVariants(buf[:0], second, fold) {
			encoded, _ := chars.Encode(r)
			seconds |= 1 << (encoded & 15)
		}
	}

	for _, r := range chars.CaseVariants(buf[:0], first, fold) {
		encoded, size := chars.Encode(r)
		if lead := byte(encoded); size == 1 {
			f[lead] |= seconds
		} else {
			f[lead] |= 1 << (encoded >> (8 * testedOffset(lead)) & 15)
		}
	}
}

// Has reports whether a key may begin at s[i:], including one that goes on past the end of s.
func (f *FirstBytes) Has(s string, i int) bool {
	seconds := f[s[i]]
	if seconds == 0 {
		return false
	}
	i += testedOffset(s[i])
	return i >= len(s) || seconds>>(s[i]&15)&1 != 0
}

// Next returns the first candidate from offset i on, or len(s).
func (f *FirstBytes) Next(s string, i int) int {
	for i < len(s) && !f.Has(s, i) {
		i++
	}
	return i
}

// Mask returns the candidates in a text of up to a block.
func (f *FirstBytes) Mask(s string) (candidates uint64) {
	// This loop has no branch on a byte, since none could be predicted. It takes the bytes after
	// the text to be 0, which at worst gives a false positive.
	var second, third uint
	for i := len(s) - 1; i >= 0; i-- {
		b := uint(s[i])
		tested := second
		if b >= firstThreeByteLead {
			tested = third
		}
		candidates = candidates<<1 | uint64(f[b]>>(tested&15)&1)
		second, third = b, second
	}
	return candidates
}
