package scan

import (
	"encoding/binary"
	"unsafe"
)

// This file has the kernel for converting case. It converts ASCII and one alphabet of two-byte
// characters in bulk, and reports the other characters to its caller.

// The characters whose first byte is from FirstCaseless to LastCaseless have no
// case. They are U+3000 to U+9FFF: kana, and most of Han.
const FirstCaseless, LastCaseless = 0xE3, 0xE9

// casedLeads sets the high bit of the lanes that hold a lead byte outside the caseless range.
func casedLeads(w uint64) uint64 {
	low := w &^ Highs
	caseless := (low + (0x100-FirstCaseless)*Ones) &^ (low + (0xFF-LastCaseless)*Ones)
	return w & (w << 1) &^ caseless & Highs
}

// An Alphabet is a case mapping for 128 consecutive two-byte characters, such as those of Greek
// or Cyrillic. The characters form 8 rows of 16. In most rows, most characters move by the same
// distance, and the Alphabet converts just those. The zero Alphabet converts none.
type Alphabet struct {
	toLead, toSecond [16]byte // by row: what is added to each byte
	regular          [16]byte // by column: a bit for each row in which that addition is right
	lead             byte     // the first of its two lead bytes
}

// NewAlphabet returns the Alphabet whose characters include those with the given lead byte.
// converted returns the two bytes that a character becomes, the first in the low byte, or 0 if
// the result does not have two.
func NewAlphabet(lead byte, converted func(r rune) uint16) Alphabet {
	a := Alphabet{lead: lead &^ 1}
	for row := range 8 {
		a.fillRow(row, converted)
	}
	return a
}

// fillRow records the distance by which most characters of a row move.
func (a *Alphabet) fillRow(row int, converted func(r rune) uint16) {
	type move struct{ toLead, toSecond byte }
	columns := map[move][]int{}
	var usual move

	lead := a.lead + byte(row/4)
	for column := range len(a.regular) {
		second := byte(0x80 + row%4<<4 + column)
		to := converted(rune(lead&0x1F)<<6 | rune(second&0x3F))
		if to == 0 {
			continue
		}
		m := move{byte(to) - lead, byte(to>>8) - second}
		columns[m] = append(columns[m], column)
		if len(columns[m]) > len(columns[usual]) {
			usual = m
		}
	}

	a.toLead[row], a.toSecond[row] = usual.toLead, usual.toSecond
	for _, column := range columns[usual] {
		a.regular[column] |= 1 << row
	}
}

// FlipCase copies s to dst and changes the case of the 26 letters from a on, which is 'a' or
// 'A'. It may convert the characters of the alphabet too.
//
// It stops after the first block that has other characters which may have a case, so that the
// caller can convert them: bit k of leads is set if s[at+k] is the lead byte of such a
// character. If leads is 0, all of s is copied.
func FlipCase(dst []byte, s string, a byte, alphabet *Alphabet) (at int, leads uint64) {
	dst = dst[:len(s)]
	for vector && len(s)-at > Block {
		size := min(len(s)-at-1, maxChunk) &^ (Block - 1)
		n, leads := flipCaseVector(&dst[at], unsafe.StringData(s[at:]), size, a, alphabet)

		// A character that straddles the end of the last block is only partly converted, so it
		// is reported too.
		last := at + min(n, size-Block)
		leads |= casedLeads(uint64(s[last+Block-1])) << 56
		if leads != 0 {
			return last, leads
		}
		at += size
		afterKernel(size)
	}

	for ; at < len(s); at += Block {
		if leads = flipBlock(dst[at:], s[at:min(at+Block, len(s))], a); leads != 0 {
			return at, leads
		}
	}
	return len(s), 0
}

// flipBlock copies up to a block and flips its ASCII letters, a word at a time. It returns the
// mask of the lead bytes of characters that may have a case.
func flipBlock(dst []byte, s string, a byte) (leads uint64) {
	if len(s) < 8 {
		w := shortWord(s)
		flipped := w ^ letters(w, a)
		for i := range len(s) {
			dst[i] = byte(flipped >> (8 * uint(i)))
		}
		return gather(casedLeads(w))
	}

	for i := 0; i < len(s); i += 8 {
		i = min(i, len(s)-8) // the last word overlaps the one before
		w := Word(s, i)
		binary.LittleEndian.PutUint64(dst[i:], w^letters(w, a))
		leads |= gather(casedLeads(w)) << uint(i)
	}
	return leads
}
