package chars

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

//go:generate go run ./gen tables.go

// A Unicode is a version of Unicode, which settles the classes and the cases.
// The generator defines one for each file of the database.
type Unicode uint8

// A version is what the tables have for one Unicode. The blocks of 128
// characters, their traits and the tables of pairs are shared.
type version struct {
	name                   string
	lowerPairs, upperPairs *pairTable
	oddCapitals            []capital
	blockOf                [blockCount]uint16
}

const blockCount = (Max + 1) >> blockBits

// traits is what the tables know of a character.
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

// Fold returns the Fold of u if nocase is set, and else Exact.
func (u Unicode) Fold(nocase bool) Fold {
	if nocase {
		return Fold(u) + 1
	}
	return Exact
}

func (f Fold) unicode() Unicode { return Unicode(f - 1) }

// Apply returns the character as f sees it.
func (f Fold) Apply(r rune) rune {
	if f == Exact {
		return r
	}
	return r + versions[f-1].traits(r).deltas[folding]
}

// String folds every character of s.
func (f Fold) String(s string) string {
	if f == Exact {
		return s
	}
	if u := f.unicode(); u.Span(ASCII, s) == len(s) {
		return u.Convert(s, 0, len(s), ToLower, ToLower)
	}
	folded, _ := f.Append(make([]byte, 0, len(s)+8), s)
	return Fit(folded)
}

// Append appends f.String(s), where f is not Exact, and reports whether each
// character keeps its size.
func (f Fold) Append(dst []byte, s string) (_ []byte, sameSizes bool) {
	v := &versions[f.unicode()]
	sameSizes = true
	for i := 0; i < len(s); {
		if w := scan.PaddedWord(s[i:]); w&scan.Highs == 0 {
			n := min(len(s)-i, 8)
			dst, i = binary.LittleEndian.AppendUint64(dst, scan.LowerWord(w))[:len(dst)+n], i+n
		} else if s[i] < utf8.RuneSelf {
			dst, i = append(dst, byte(scan.LowerWord(uint64(s[i])))), i+1
		} else if IsPair(uint32(w)) && v.lowerPairs[Pair(uint32(w))] != 0 {
			for ; IsPair(uint32(w)) && v.lowerPairs[Pair(uint32(w))] != 0; w >>= 16 {
				dst, i = binary.LittleEndian.AppendUint16(dst, v.lowerPairs[Pair(uint32(w))]), i+2
			}
		} else {
			r, size := Next(s[i:], f)
			dst, i, sameSizes = Append(dst, r), i+size, sameSizes && Size(r) == size
		}
	}
	return dst, sameSizes
}
