package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A startFilter is the prefilter for a part that is not compiled. It runs the shift-and algorithm
// on the first few tokens of the part, whatever they are. Adding a token costs about as much as
// verifying a candidate does, so a search starts with one token and adds another after each false
// positive. The zero startFilter has no tokens.
//
// A mask has bit k if a character may match token k. It also has bit maxTokens+k if the character
// may spill out of that token's set (see token), after which the later tokens do not apply.
type startFilter struct {
	ascii  [utf8.RuneSelf]uint16
	always uint16 // is added to the mask of every character

	// These are for the other characters, folded. Those of small ranges lie within small, and share the
	// entries of wide by their lowest bits. Those of large ranges lie within large, and share one mask.
	small, large charRange
	wide         [wideSlots]uint16
	inLarge      uint16

	// stops lets the search skip text without decoding it. It is indexed by the last byte of a character
	// that may match the first token. Bit k of an entry is set if the lowest three bits of the byte before
	// that one may be k.
	stops [256]uint8

	tokens int
	read   int // the bytes of the part that those tokens take
}

const (
	maxTokens = 8
	wideSlots = 64

	afterAnyByte = 0xFF // an entry of stops
)

// grow adds the next token of the part that starts p, if there is one and it fits. It returns the
// bytes of p that it has looked at.
func (f *startFilter) grow(p string, fold chars.Fold) (looked int) {
	start := f.read
	if f.tokens == maxTokens || start == len(p) || p[start] == '*' {
		return 0
	}
	bit := uint16(1) << f.tokens
	f.tokens++

	f.read = skipToken(p, start)
	end := f.read
	switch p[start] {
	case '?':
		f.always |= bit
	case '[':
		end = f.addSet(p, start+1, bit, fold)
	default:
		r, _ := chars.DecodeLast(p[start:end]) // without the backslash, if there is one
		r = fold.Apply(r)
		f.add(charRange{r, r}, bit, bit, fold)
	}

	if fold != chars.Exact {
		copy(f.ascii['A':'Z'+1], f.ascii['a':])
	}
	return end - start
}

// addSet adds the members at p[i:] to the token that has the given bit, and returns their end.
func (f *startFilter) addSet(p string, i int, bit uint16, fold chars.Fold) int {
	mask := bit
	for {
		members, end, ok := member(p, i, fold)
		if !ok {
			return i
		}
		if p[end-1] == ']' {
			mask |= bit << maxTokens
		}

		f.add(members, bit, mask, fold)
		i = end
	}
}

// add adds a mask to some folded characters, for the token that has the given bit. As in Tcl, the
// first member of a set that has a character decides whether it spills.
func (f *startFilter) add(members charRange, bit, mask uint16, fold chars.Fold) {
	if f.tokens == 1 {
		f.addStops(members, fold)
	}

	ascii := f.ascii[min(members.low, utf8.RuneSelf):min(members.high+1, utf8.RuneSelf)]
	for i, known := range ascii {
		if known&bit == 0 {
			known |= mask
		}
		ascii[i] = known
	}
	if members.high < utf8.RuneSelf {
		return
	}

	members.low = max(members.low, utf8.RuneSelf)
	if members.high-members.low >= wideSlots {
		f.large.cover(members)
		f.inLarge |= mask
		return
	}

	f.small.cover(members)
	for r := members.low; r <= members.high; r++ {
		f.wide[uint(r)%wideSlots] |= mask
	}
}

// cover widens s to include more. The zero s is taken to be empty.
func (s *charRange) cover(more charRange) {
	if s.high == 0 || more.low < s.low {
		s.low = more.low
	}
	s.high = max(s.high, more.high)
}

// addStops adds the last bytes of some folded characters and of their case variants.
func (f *startFilter) addStops(members charRange, fold chars.Fold) {
	if members.low == members.high {
		var buf [chars.MaxCaseVariants]rune
		for _, r := range chars.CaseVariants(buf[:0], members.low, fold) {
			if encoded, size := chars.Encode(r); size == 1 {
				f.stops[byte(encoded)] = afterAnyByte
			} else {
				lastTwo := encoded >> (8 * (size - 2) & 63)
				f.stops[byte(lastTwo>>8)] |= 1 << (lastTwo & 7)
			}
		}
		return
	}

	// Listing the variants in a range would take too long, so this adds every byte that they may end in.
	low, high := min(members.low, utf8.RuneSelf), members.high
	if fold != chars.Exact && high >= 'a' {
		low, high = min(low, 'A'), chars.Max
	}
	if high >= utf8.RuneSelf {
		high = 0xFF
	}
	stops := f.stops[low : high+1]
	for i := range stops {
		stops[i] = afterAnyByte
	}
}

// next returns the first candidate in s, or -1. f has at least one token.
func (f *startFilter) next(s string, fold chars.Fold) int {
	last := uint16(1) << ((f.tokens - 1) & 15)

	// Invariant: state has bit k if the k+1 characters before s[i] may match the first k+1 tokens.
	var state uint16
	for i := 0; i < len(s); {
		if state == 0 && f.stops[s[i]] == 0 {
			stop := f.skip(s, i)
			if stop == len(s) {
				break
			}
			i = scan.Start(s, stop)
		}

		start := i
		mask := f.ascii[s[i]%utf8.RuneSelf]
		if s[i] < utf8.RuneSelf {
			i++
		} else {
			r, size := chars.DecodeAt(s, i)
			mask = f.maskOf(fold.Apply(r))
			i += size
		}

		state = (state<<1 | 1) & (mask | f.always)
		if state&(last|mask>>maxTokens) == 0 {
			continue
		}
		for ; state > 1; state >>= 1 { // back to the earliest start that may still match
			start = scan.Start(s, start-1)
		}
		return start
	}
	return -1
}

// skip returns the offset of the first stop after s[i], or len(s).
func (f *startFilter) skip(s string, i int) int {
	for i++; uint(i) < uint(len(s)); i++ {
		if before := f.stops[s[i]]; before != 0 && before>>(s[i-1]&7)&1 != 0 {
			break
		}
	}
	return i
}

// maskOf returns the mask of a folded character.
func (f *startFilter) maskOf(r rune) (mask uint16) {
	if uint(r) < utf8.RuneSelf {
		return f.ascii[r]
	}
	if f.small.low <= r && r <= f.small.high {
		mask = f.wide[uint(r)%wideSlots]
	}
	if f.large.low <= r && r <= f.large.high {
		mask |= f.inLarge
	}
	return mask
}
