package chars

import (
	"math"
	"math/bits"
	"slices"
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
			r, size := decodeWide(s, i)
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
	tables := &allClassTables[u][c]
	tables.once.Do(func() { tables.fill(u, c) })
	at, candidates := tables.anyText.Next(s, 0)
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
		isValid := len(chunk) >= minValidated && scan.Valid(chunk)

		n := tables.prefix(u, c, chunk, isValid)
		i += n
		if n < len(chunk) {
			break
		}
	}
	return i
}

// classTables are what a long text is tested with.
type classTables struct {
	once sync.Once

	// These find the first bytes of the characters that may lie outside the class: one in any text, and
	// one in text that is known to be valid UTF-8.
	anyText, validText scan.Teddy

	// members has a bit for each character of the BMP. The last byte of a character's UTF-8 selects the
	// bit, and the bytes before it select the word.
	members *bmpBitmap
}

type bmpBitmap [0x10000 / 64]uint64

var (
	allClassTables [len(versions)][classes]classTables
	allMembers     [len(versions)][classes]bmpBitmap // apart, so that the collector need not scan them
)

// prefix returns the size of the prefix of s that is in c. isValid says that s has no stray bytes.
func (t *classTables) prefix(u Unicode, c Class, s string, isValid bool) int {
	prefilter := &t.anyText
	if isValid {
		prefilter = &t.validText
	}

	for i := 0; i < len(s); { // all characters that start before i are in c
		at, candidates := prefilter.Next(s, i)
		if candidates == 0 {
			break
		}

		// Where candidates are dense, it is quicker to test every character of the next few blocks.
		const dense, walked = 6, 4 * scan.Block
		if isValid && bits.OnesCount64(candidates) >= dense {
			i = t.skipMembers(s[:min(len(s), at+walked)], scan.Lowest(at, candidates))
		}

		for candidates &^= scan.Below(i - at); candidates != 0; candidates &^= scan.Below(i - at) {
			start := scan.Lowest(at, candidates)
			r, size := DecodeAt(s, start)
			if !u.Has(c, r) && scan.IsStart(s, start) {
				return start
			}
			i = start + size
		}
		i = max(i, at+scan.Block)
	}
	return len(s)
}

// skipMembers skips the members of up to three bytes from s[i] on, in valid text. It stops short of the end.
func (t *classTables) skipMembers(s string, i int) int {
	members := t.members
	for 0 <= i && i < len(s)-2 {
		word, bit, size := uint(s[i])/64, s[i], 1
		switch lead := uint(s[i]); {
		case lead < utf8.RuneSelf:
		case lead < firstThreeByteLead:
			word, bit, size = lead&0x1F, s[i+1], 2
		case lead < firstFourByteLead:
			word, bit, size = lead&0x0F<<6|uint(s[i+1]&0x3F), s[i+2], 3
		default:
			return i
		}

		if members[word%uint(len(members))]>>(bit&63)&1 == 0 {
			break
		}
		i += size
	}
	return i
}

func (t *classTables) fill(u Unicode, c Class) {
	const wordsPerBlock = 1 << blockBits / 64

	v := &versions[u]
	t.members = &allMembers[u][c]
	for word := range t.members {
		if block := word / wordsPerBlock; block > 0 && v.blockOf[block] == v.blockOf[block-1] {
			t.members[word] = t.members[word-wordsPerBlock]
			continue
		}
		for bit := range 64 {
			if v.has(c, rune(64*word+bit)) {
				t.members[word] |= 1 << bit
			}
		}
	}

	var inAny, inValid scan.ByteSet
	for b := range 256 {
		unsettled := !t.hasAllWith(byte(b))
		if unsettled {
			inValid.Add(byte(b))
		}
		if unsettled || b >= utf8.RuneSelf && !u.Has(c, stray+rune(b)) {
			inAny.Add(byte(b))
		}
	}

	t.anyText, _ = scan.NewTeddy(scan.Shape{inAny})
	t.validText, _ = scan.NewTeddy(scan.Shape{inValid})
}

// hasAllWith reports whether the class is sure to hold every code point whose UTF-8 starts with the
// byte first.
func (t *classTables) hasAllWith(first byte) bool {
	var words []uint64
	switch {
	case first >= firstFourByteLead:
		return false
	case first >= firstThreeByteLead:
		words = t.members[ThreeByteRune(uint32(first))/64:][:64]
	case first >= firstTwoByteLead:
		words = t.members[TwoByteRune(uint32(first))/64:][:1]
	case first < utf8.RuneSelf:
		return t.members[first/64]>>(first%64)&1 != 0
	}
	return !slices.ContainsFunc(words, func(w uint64) bool { return w != math.MaxUint64 })
}
