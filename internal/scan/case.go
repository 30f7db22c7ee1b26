package scan

import (
	"encoding/binary"
	"unsafe"
)

// The characters whose first byte is from FirstCaseless to LastCaseless have no
// case. They are U+3000 to U+9FFF: kana, and most of Han.
const FirstCaseless, LastCaseless = 0xE3, 0xE9

// casedLeads sets the high bit of the lanes with other lead bytes.
func casedLeads(w uint64) uint64 {
	low := w &^ Highs
	caseless := (low + (0x100-FirstCaseless)*Ones) &^ (low + (0xFF-LastCaseless)*Ones)
	return w & (w << 1) &^ caseless & Highs
}

// An Alphabet converts most of 128 characters of two bytes, such as those of
// Greek or Cyrillic. They form 8 rows of 16, and in most rows most characters
// move by the same distance. The zero Alphabet converts none.
type Alphabet struct {
	toLead, toSecond [16]byte // by row: what is added to each byte
	regular          [16]byte // by column: a bit for each row where that is right
	lead             byte     // the first of its two lead bytes
}

// NewAlphabet returns the one that has a lead byte. converted gives the bytes
// that a character becomes, the first one low, or 0 if those are not two.
func NewAlphabet(lead byte, converted func(r rune) uint16) Alphabet {
	a := Alphabet{lead: lead &^ 1}
	for row := range 8 {
		a.fillRow(row, converted)
	}
	return a
}

// fillRow gives a row the move that most of its characters make.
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

// FlipCase copies s to dst and changes the case of the 26 letters from a on,
// which is 'a' or 'A'. It may convert characters of an alphabet too. It stops
// after the first block with other characters that may have a case: bit k of
// leads is set if s[at+k] is the lead byte of one. No leads means that all of s
// is copied.
func FlipCase(dst []byte, s string, a byte, alphabet *Alphabet) (at int, leads uint64) {
	dst = dst[:len(s)]
	for vector && len(s)-at > Block {
		size := min(len(s)-at-1, maxChunk) &^ (Block - 1)
		n, leads := flipCaseVector(&dst[at], unsafe.StringData(s[at:]), size, a, alphabet)

		// A character that goes on past the block where it stopped is half done.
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

// flipBlock is FlipCase for up to a block, with no alphabet.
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
