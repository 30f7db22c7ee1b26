package literal

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file is the first step of a Trie that has keys of one character, as a table for escaping
// or for converting Chinese does. Such keys make candidates dense, and most candidates need no
// walk. The step looks up the candidate's character in a table, which says that it is no key, is a
// key, or starts longer keys. In the last case a Bloom filter tests the first two characters, and
// the trie is walked only if they pass.

// firstCharacters tells which keys a character is or starts.
type firstCharacters struct {
	// An entry of table is 1 + the key that is just that character, or 0. Its sign bit is
	// startsLonger. The table is nil if no key is one character, or if some key has stray bytes.
	table *charTable

	// bigrams is a Bloom filter of the first two characters of each longer key, in every
	// combination of case variants. Each sets two bits of one word. The length is a power of two,
	// or 0 without such keys.
	bigrams []uint64
}

const startsLonger = math.MinInt32

func isCharacter(key string) bool {
	_, size := chars.Decode(key)
	return size == len(key)
}

// suitsCharTable reports whether the keys gain by a table of first characters. Stray bytes rule it
// out, since a key's stray byte must not match inside a character.
func suitsCharTable(keys []string) bool {
	return slices.ContainsFunc(keys, isCharacter) && !slices.ContainsFunc(keys, hasStrays)
}

func newFirstCharacters(keys []string, fold chars.Fold) firstCharacters {
	const bitsPerKey = 16 // at least, so that few bigrams pass by collision

	f := firstCharacters{table: newCharTable()}
	longer := 0
	for i, key := range keys {
		if r, size := chars.Decode(key); size == len(key) {
			f.table.add(r, fold, int32(i)+1)
		} else {
			f.table.add(r, fold, startsLonger)
			longer++
		}
	}
	if longer == 0 {
		return f
	}

	f.bigrams = make([]uint64, 1<<bits.Len(uint(longer/(64/bitsPerKey))))
	for _, key := range keys {
		if !isCharacter(key) {
			f.addBigrams(key, fold)
		}
	}
	return f
}

func (f *firstCharacters) addBigrams(key string, fold chars.Fold) {
	first, size := chars.Decode(key)
	second, _ := chars.Decode(key[size:])

	var firsts, seconds [chars.MaxCaseVariants]rune
	for _, a := range chars.CaseVariants(firsts[:0], first, fold) {
		for _, b := range chars.CaseVariants(seconds[:0], second, fold) {
			encoded, _ := chars.Encode(b)
			word, mask := f.bigram(a, uint32(encoded))
			*word |= mask
		}
	}
}

// bigram locates the bits for the character r and the next one, whose bytes start the word next.
func (f *firstCharacters) bigram(r rune, next uint32) (word *uint64, mask uint64) {
	hash := (uint64(r)<<32 | uint64(next&characterMasks[next>>4&15])) * spread >> 32
	return &f.bigrams[hash>>6&uint64(len(f.bigrams)-1)], 1<<(hash&63) | 1<<(hash>>26)
}

// hasBigram reports whether a key may start with the character r and the one that starts next.
func (f *firstCharacters) hasBigram(r rune, next uint32) bool {
	word, mask := f.bigram(r, next)
	return *word&mask == mask
}

// characterMasks selects the bytes of a character from a word, by the high nibble of its first
// byte.
var characterMasks = [16]uint32{
	0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
	0xC: 0xFFFF, 0xD: 0xFFFF, 0xE: 0xFFFFFF, 0xF: 0xFFFFFFFF,
}

// HasCharTable reports whether t has keys of one character in a table, as SettleByTable needs.
func (t *Trie) HasCharTable() bool { return t.first.table != nil }

// SettleByTable verifies the first candidates in blocks without making a call, and removes them. It
// writes their matches to found[n:], and returns the new n and the number of blocks that it has
// finished. It stops where found is full, where a longer key may stand, near the end of s, and at a
// stray byte or a character of four bytes.
func (t *Trie) SettleByTable(found []scan.Edit, n int, s string, blocks []scan.Candidates) (_, finished int) {
	f, table := &t.first, t.first.table
	for b := range blocks {
		block := &blocks[b]
		candidates := block.Mask
	settling:
		for ; candidates != 0 && uint(n) < uint(len(found)); candidates &= candidates - 1 {
			i := scan.Lowest(block.At, candidates)
			if i < 0 || i > len(s)-8 { // the first test lets the compiler drop a bounds check
				break
			}

			w := binary.LittleEndian.Uint32([]byte(s[i : i+4]))
			r, end := rune(byte(w)), i+1
			switch {
			case r < utf8.RuneSelf:
			case chars.IsTwoByte(w):
				r, end = chars.TwoByteRune(w), i+2
			case chars.IsThreeByte(w, chars.ThreeByteRune(w)):
				r, end = chars.ThreeByteRune(w), i+3
			default:
				break settling
			}

			entry := table.lookUp(r)
			if entry < 0 {
				if f.hasBigram(r, binary.LittleEndian.Uint32([]byte(s[end:end+4]))) {
					break
				}
				entry &^= startsLonger
			}

			// No branch could predict a match. So each candidate is written, and a false positive
			// is overwritten by the next.
			m := &found[n]
			m.Start, m.End, m.Pair = i, end, entry-1
			n += int(uint32(-entry) >> 31) // 1 unless entry is 0
		}

		if candidates != 0 {
			block.Mask = candidates
			return n, b
		}
	}
	return n, len(blocks)
}
