package chars

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Unicode is a version of Unicode, which settles the classes and the cases.
// The generator defines one for each file of the database.
type Unicode uint8

// A version has the tables for one Unicode. They are a two-level trie: blockOf leads to a block
// of 128 characters, which leads to each character's traits. The versions share equal blocks
// and traits.
type version struct {
	name                       string
	twoByteLower, twoByteUpper *twoByteTable
	oddCapitals                []capital
	blockOf                    [blockCount]uint16
}

const blockCount = (Max + 1) >> blockBits

// traits are the classes and the case mappings of a character.
type traits struct {
	classes uint32      // a bit for each Class
	deltas  [cases]rune // what each Case adds to it
}

func (v *version) traits(r rune) *traits {
	return &allTraits[blocks[v.blockOf[r>>blockBits]][r&(1<<blockBits-1)]]
}

// String returns the version, such as "15.0.0".
func (u Unicode) String() string { return versions[u].name }

// A Fold is a way to compare characters: exactly, or as Tcl's -nocase does, by
// the simple lower-case mappings of some Unicode.
type Fold uint8

// Exact is the Fold that changes nothing.
const Exact Fold = 0

// NoCase15 is the Fold of Unicode15.
const NoCase15 = Fold(Unicode15) + 1

// Fold returns the Fold of u if nocase is set, and else Exact.
func (u Unicode) Fold(nocase bool) Fold {
	if nocase {
		return Fold(u) + 1
	}
	return Exact
}

func (f Fold) unicode() Unicode { return Unicode(f - 1) }

// Apply returns the character, folded.
func (f Fold) Apply(r rune) rune {
	if f == Exact {
		return r
	}
	return r + versions[f-1].traits(r).deltas[folding]
}

// UnchangedBelow returns a bound below which each byte is a character that f leaves as it is.
func (f Fold) UnchangedBelow() rune {
	if f == Exact {
		return utf8.RuneSelf
	}
	return 'A'
}

// applyASCII folds a byte of ASCII, without the tables.
func (f Fold) applyASCII(c byte) byte {
	if f != Exact && c-'A' <= 'Z'-'A' {
		return c | scan.CaseBit
	}
	return c
}

// EqualASCII reports whether two bytes of ASCII are equal under f.
func (f Fold) EqualASCII(a, b byte) bool {
	return a == b || f != Exact && a^b == scan.CaseBit && IsASCIILetter(rune(a))
}

// IndexChar returns the offset of the first character of s that folds to r, or len(s). It uses no
// kernel, and is meant for short texts.
func (f Fold) IndexChar(s string, r rune) int {
	for i := 0; i < len(s); {
		folded, size := rune(f.applyASCII(s[i])), 1
		if folded >= utf8.RuneSelf {
			folded, size = NextAt(s, i, f)
		}
		if folded == r {
			return i
		}
		i += size
	}
	return len(s)
}

// String folds every character of s.
func (f Fold) String(s string) string {
	if f == Exact {
		return s
	}
	if scan.UnchangedASCII(s, 'A') == len(s) {
		return s
	}
	if u := f.unicode(); u.ClassPrefix(ASCII, s) == len(s) {
		return u.Convert(s, 0, len(s), ToLower, ToLower)
	}
	folded, _ := f.Append(make([]byte, 0, len(s)+8), s)
	return Fit(folded)
}

// Append appends f.String(s), and reports whether each character keeps its size.
func (f Fold) Append(dst []byte, s string) (_ []byte, sameSizes bool) {
	if f == Exact {
		return append(dst, s...), true
	}

	v := &versions[f.unicode()]
	sameSizes = true
	i := 0
	for ; i+8 <= len(s) && scan.Word(s, i)&scan.Highs == 0; i += 8 {
		dst = binary.LittleEndian.AppendUint64(dst, scan.LowerWord(scan.Word(s, i)))
	}

	for i < len(s) {
		if w, n := v.foldWord(scan.PaddedWord(s[i:])); n > 0 {
			n = min(n, len(s)-i)
			dst = binary.LittleEndian.AppendUint64(dst, w)[:len(dst)+n]
			i += n
			continue
		}

		r, size := Next(s[i:], f)
		dst = Append(dst, r)
		i += size
		sameSizes = sameSizes && Size(r) == size
	}
	return dst, sameSizes
}

// InBulk folds s into buf, which has the capacity, with the kernel that converts case. It
// returns "" if a character shrinks, so each character has the same offset in the result as
// in s. The few characters that would grow are left as they are. f is not Exact.
func (f Fold) InBulk(buf []byte, s string) string {
	folded := f.unicode().append(ToLower, buf[:0], s)
	if len(folded) != len(s) {
		return ""
	}
	return String(folded)
}

// foldWord folds the start of a word: its leading ASCII, or else its leading characters that
// have two bytes both before and after. n is the bytes that it has folded, which may be none.
func (v *version) foldWord(w uint64) (folded uint64, n int) {
	if w&utf8.RuneSelf == 0 {
		return scan.LowerWord(w), scan.FirstLane(w & scan.Highs)
	}

	const each = 0x0001000100010001 // repeats a constant in the four 16-bit lanes
	points := w&(0x1F*each)<<6 | w>>8&(0x3F*each)
	lower := v.twoByteLower
	folded = uint64(lower[points&0x7FF]) | uint64(lower[points>>16&0x7FF])<<16 |
		uint64(lower[points>>32&0x7FF])<<32 | uint64(lower[points>>48&0x7FF])<<48

	malformed := (w ^ 0x80C0*each) & (0xC0E0 * each)
	missing := ^folded & (0x80 * each)
	return folded, scan.FirstLane(malformed|missing) &^ 1
}
