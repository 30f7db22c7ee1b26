package matchtest

import (
	"math/bits"
	"slices"
)

// This file measures how alike a line of want and a line of got are. The measure is the
// Dice coefficient of their trigrams: the share of their runs of three bytes that they
// have in common. The wildcards of want have no trigrams.

const (
	whole     = 1 << 12       // the coefficient of two lines with the same trigrams
	threshold = whole * 2 / 5 // the least coefficient of two lines that are alike
)

// lineEdge stands before and after a line, so that its ends have trigrams of their own.
const lineEdge = "\n\n"

// A profile is a line of want, prepared for comparing with many lines of got.
type profile struct {
	// Numbers change more often than words do. So whether two lines are alike is decided
	// with all digits taken as equal, and the exact digits only rank those that are.
	anyDigits, exact trigrams

	hasWildcards bool
	padded       []byte // the line of got between its edges; the buffer is reused
}

// set makes p the profile of a line, and reuses its memory.
func (p *profile) set(line *wantLine) {
	runs := line.literalRuns()
	runs[0] = lineEdge + runs[0]
	runs[len(runs)-1] += lineEdge

	p.hasWildcards = len(runs) > 1
	p.anyDigits.set(runs, true)
	p.exact.set(runs, false)
}

// likeness returns 0 if a line is not like that of the profile. Otherwise it returns
// a larger number the more alike they are, up to twice whole.
func (p *profile) likeness(line string) int {
	// The text that wildcards stand for may be long, so it counts only up to a point.
	count := len(line) + len(lineEdge)
	if p.hasWildcards {
		count = min(count, 2*p.exact.count)
	}
	dice := func(common int) int { return int(2 * whole * int64(common) / int64(max(count+p.exact.count, 1))) }

	if dice(min(count, p.exact.count)) < threshold {
		return 0 // the sizes alone rule it out
	}

	p.padded = append(p.padded[:0], lineEdge...)
	p.padded = append(p.padded, line...)
	p.padded = append(p.padded, lineEdge...)

	rough := dice(p.anyDigits.common(p.padded))
	if rough < threshold {
		return 0
	}
	return rough + dice(p.exact.common(p.padded))
}

// trigrams is a multiset, in a hash table with linear probing. A map would take several
// times as long, and every byte of got is looked up for every row of a table.
type trigrams struct {
	slots       []slot // their number is a power of two, and most are empty
	count       int
	foldsDigits bool
	round       int // the number of calls of common so far
}

type slot struct {
	trigram uint32
	count   int // in the multiset; 0 in an empty slot
	taken   int // how many of those the line of this round has had
	round   int
}

// set makes t the trigrams of some runs of text.
func (t *trigrams) set(runs []string, foldsDigits bool) {
	const slotsPerByte, mostSlots = 4, 1 << 16

	size := 0
	for _, run := range runs {
		size += len(run)
	}
	slots := min(1<<bits.Len(uint(size*slotsPerByte)), mostSlots)
	*t = trigrams{slots: slices.Grow(t.slots[:0], slots)[:slots], foldsDigits: foldsDigits}
	clear(t.slots)

	// Of a huge line, only the trigrams that come before the table is half full are kept.
	free := slots / 2
	for _, run := range runs {
		var trigram uint32
		for i := range len(run) {
			trigram = t.shift(trigram, run[i])
			if i < 2 {
				continue
			}

			t.count++
			s := t.find(trigram)
			if s.count > 0 {
				s.count++
			} else if free > 0 {
				*s = slot{trigram: trigram, count: 1}
				free--
			}
		}
	}
}

// shift returns the trigram that follows another, given the next byte.
func (t *trigrams) shift(trigram uint32, b byte) uint32 {
	if t.foldsDigits && '0' <= b && b <= '9' {
		b = '0'
	}
	return trigram&0xffff<<8 | uint32(b)
}

// find returns the slot of a trigram, or the empty slot where it belongs.
func (t *trigrams) find(trigram uint32) *slot {
	const goldenRatio = 0x9e3779b1 // of 2³², for Fibonacci hashing

	for i := trigram * goldenRatio >> 16; ; i++ {
		s := &t.slots[int(i)&(len(t.slots)-1)]
		if s.count == 0 || s.trigram == trigram {
			return s
		}
	}
}

// common returns the size of the intersection with the trigrams of a text of two bytes or more.
func (t *trigrams) common(text []byte) (n int) {
	t.round++
	trigram := t.shift(t.shift(0, text[0]), text[1])
	for _, b := range text[2:] {
		trigram = t.shift(trigram, b)
		s := t.find(trigram)
		if s.count == 0 {
			continue
		}

		if s.round != t.round {
			s.round = t.round
			s.taken = 0
		}
		if s.taken < s.count {
			s.taken++
			n++
		}
	}
	return n
}
