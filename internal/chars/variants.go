package chars

import (
	"math"
	"math/bits"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// This file answers which characters match a folded one: its case variants. Prefilters need
// them, since they scan the text as it is, without folding it.

// A capital is a character that folds to one whose upper case is another, as the Kelvin sign
// folds to k. The table oddCapitals lists them all, sorted by folded.
type capital struct{ folded, char rune }

// MaxCaseVariants is the most characters that fold to the same one.
const MaxCaseVariants = 3

// MaxGrowth is how many times longer than a folded character its case variants can be, in
// bytes.
const MaxGrowth = 3

// CaseVariants appends the characters that match r: r itself, or under fold all
// that fold to it.
func CaseVariants(dst []rune, r rune, fold Fold) []rune {
	if fold == Exact {
		return append(dst, r)
	}
	if fold.Apply(r) != r {
		return dst
	}

	u := fold.unicode()
	dst = append(dst, r)
	if upper := u.Apply(ToUpper, r); upper != r && fold.Apply(upper) == r {
		dst = append(dst, upper)
	}
	if !u.Has(Lower, r) {
		return dst
	}
	for _, odd := range versions[u].oddCapitals {
		if odd.folded > r {
			break
		}
		if odd.folded == r {
			dst = append(dst, odd.char)
		}
	}
	return dst
}

// LongestMatch returns a bound on the bytes that can match a folded text of the given size.
func LongestMatch(size int, fold Fold) int {
	if fold == Exact {
		return size
	}
	return min(size, math.MaxInt/MaxGrowth-utf8.UTFMax) * MaxGrowth
}

// LongestMatchOf returns a bound on the bytes that can match s, which is folded.
func LongestMatchOf(s string, fold Fold) int {
	size := len(s)
	for fold != Exact && s != "" {
		simple := fold.SimplePrefix(s)
		if simple == len(s) {
			break
		}
		size = min(size, math.MaxInt-MaxGrowth) + MaxGrowth - 1
		s = s[simple+1:]
	}
	return size
}

// ShortestMatch returns the fewest bytes that can match s, which is folded.
func ShortestMatch(s string, fold Fold) (n int) {
	var buf [MaxCaseVariants]rune
	for s != "" {
		r, size := Decode(s)
		s = s[size:]
		if size > 1 {
			for _, variant := range CaseVariants(buf[:0], r, fold) {
				size = min(size, Size(variant))
			}
		}
		n += size
	}
	return n
}

// SimplePrefix returns the size of the prefix of s whose characters have only ASCII case
// variants, and so differ from them at most in scan.CaseBit. f is not Exact.
func (f Fold) SimplePrefix(s string) int {
	odd := versions[f.unicode()].oddCapitals
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return i
		}
		for k := 0; odd[k].folded < utf8.RuneSelf; k++ {
			if odd[k].folded == rune(f.applyASCII(s[i])) {
				return i
			}
		}
	}
	return len(s)
}

// StartMask returns the bits in which the first word of a folded text of some size agrees with that of
// each match, unless the match's word EvadesMask.
func (f Fold) StartMask(size int) uint64 {
	if f == Exact {
		return scan.Below(8 * min(size, 8))
	}
	return scan.Below(8*min(size, 8)) &^ scan.CaseBits
}

// EvadesMask reports whether a word may have case variants outside ASCII, for which no mask allows.
func (f Fold) EvadesMask(word uint64) bool { return word&scan.Highs != 0 && f != Exact }

// A ShapeBuilder derives the scan.Shape of a sequence of characters, each of which has several
// choices. The choices can differ in size, so the next character may start at several offsets.
// The folded "kx" has {k K E2} at offset 0 and {x X 84} at offset 1, since the Kelvin sign is
// E2 84 AA.
type ShapeBuilder struct {
	sets [scan.MaxShape + utf8.UTFMax]scan.ByteSet
	// The next character starts at offset next, and at next+k for each bit k of later.
	next  int
	later uint64
}

// Add appends a character that is one of choices. It reports whether the shape can take more.
func (sb *ShapeBuilder) Add(choices []rune) bool {
	starts := sb.later | 1
	var ends uint64 // like later, for what follows this character
	var buf [utf8.UTFMax]byte
	for _, r := range choices {
		encoded := Append(buf[:0], r)
		for left := starts & scan.Below(scan.MaxShape-sb.next); left != 0; left &= left - 1 {
			for k, b := range encoded {
				sb.sets[scan.Lowest(sb.next, left)+k].Add(b)
			}
		}
		ends |= starts << len(encoded)
	}
	if ends == 0 {
		return false
	}

	shortest := bits.TrailingZeros64(ends)
	sb.next += shortest
	sb.later = ends >> shortest
	return sb.next < scan.MaxShape
}

// End appends a last character, known only by its possible first bytes.
func (sb *ShapeBuilder) End(first scan.ByteSet) {
	scan.Shape(sb.sets[sb.next:]).Merge(scan.Shape{first})
	sb.next++
}

// Shape returns the shape so far. It shares the memory of sb.
func (sb *ShapeBuilder) Shape() scan.Shape { return sb.sets[:min(sb.next, scan.MaxShape)] }

// allCapitals has, for each Unicode, the characters outside ASCII that fold to another.
var allCapitals [len(versions)]struct {
	once  sync.Once
	chars []rune // ascending, which is also the order of their bytes
}

// Capitals returns the characters that f changes, among those whose UTF-8 starts with the bytes
// unfinished. They are a few hundred at most.
func (f Fold) Capitals(unfinished string) []rune {
	if f == Exact {
		return nil
	}
	all := &allCapitals[f.unicode()]
	all.once.Do(func() {
		for r := rune(utf8.RuneSelf); r <= utf8.MaxRune; r++ {
			if f.Apply(r) != r {
				all.chars = append(all.chars, r)
			}
		}
	})

	order := func(i int) int {
		var buf [utf8.UTFMax]byte
		encoded := String(utf8.AppendRune(buf[:0], all.chars[i]))
		return strings.Compare(encoded[:min(len(encoded), len(unfinished))], unfinished)
	}
	from := sort.Search(len(all.chars), func(i int) bool { return order(i) >= 0 })
	to := sort.Search(len(all.chars), func(i int) bool { return order(i) > 0 })
	return all.chars[from:to]
}
