package scan

import (
	"iter"
	"math/bits"
)

// A ByteSet is a set of byte values.
type ByteSet [4]uint64

// Add puts b in the set.
func (s *ByteSet) Add(b byte) { s[b>>6] |= 1 << (b & 63) }

// Has reports whether b is in the set.
func (s *ByteSet) Has(b byte) bool { return s[b>>6]>>(b&63)&1 != 0 }

// row returns a bit for each member with a high nibble, by its low one.
func (s *ByteSet) row(high int) uint16 { return uint16(s[high/4] >> (high % 4 * 16)) }

func (s *ByteSet) all() iter.Seq[byte] {
	return func(yield func(byte) bool) {
		for i, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(byte(i<<6 + bits.TrailingZeros64(w))) {
					return
				}
			}
		}
	}
}

// MaxShape is the longest Shape: enough for five characters of Han text.
const MaxShape = 16

// A Shape describes the start of something sought: the bytes that may stand at
// each offset. The thing is at least as long as its Shape.
type Shape []ByteSet

// Merge returns the shape of whatever has shape s or t. It overwrites s.
func (s Shape) Merge(t Shape) Shape {
	s = s[:min(len(s), len(t))]
	for i := range s {
		for j := range s[i] {
			s[i][j] |= t[i][j]
		}
	}
	return s
}

// at returns the bytes that may stand at an offset: past the end of s, any.
func (s Shape) at(offset int) ByteSet {
	if offset < len(s) {
		return s[offset]
	}
	return ByteSet{^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0)}
}

// rate guesses the share of a text's bytes that pass at an offset of s.
func (s Shape) rate(offset int) float32 {
	if offset >= len(s) {
		return 1
	}
	var ascii, others, count int
	for b := range s[offset].all() {
		if b < 0x80 {
			ascii += frequency(b)
		} else {
			others, count = others+frequency(b), count+1
		}
	}
	switch {
	case ascii > 0 && count <= 4:
		others = count // they are of rare spellings, as the Kelvin sign is of k
	case offset > 0 && s[offset-1].row(0xE)&0xF != 0:
		others *= 16 // after E0 to E3 comes the byte that tells the script, such as kana
	case offset > 0 && s[offset-1].row(0xC)|s[offset-1].row(0xD) != 0:
		others *= 3 // an alphabet has few letters
	}
	if count > 2 {
		others *= 2 // nibbles also pass mixtures of the members, which lie in several rows
	}
	return min(float32(ascii+others)/4096, 1)
}

// frequency guesses how many of 4,096 bytes are b, in a text where b is at
// home. A wrong guess costs only time.
func frequency(b byte) int {
	switch {
	case b >= 0xC0:
		return 1000 // a script has few lead bytes, so they tell next to nothing
	case b >= 0x80:
		return 64
	}
	if b|CaseBit-'a' < 26 || b-'0' < 10 {
		return 8 + int(commonASCII[b])
	}
	return 3 + int(commonASCII[b])
}

var commonASCII = [128]uint16{
	' ': 700, '\n': 80, '\t': 80, ',': 50, '.': 50, '/': 50, '_': 20, '-': 20, '"': 20,
	'(': 20, ')': 20, '=': 20, '0': 40, '1': 30, '2': 20,
	'e': 400, 't': 300, 'a': 240, 'o': 240, 'i': 230, 'n': 220, 's': 210, 'r': 210,
	'h': 160, 'l': 120, 'd': 120, 'c': 100, 'u': 90, 'f': 80, 'm': 75, 'p': 65,
	'g': 60, 'w': 50, 'y': 50, 'b': 45, 'v': 25, 'k': 15, 'x': 10,
}
