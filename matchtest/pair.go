package matchtest

import (
	"iter"
	"math"
	"slices"
)

// This file pairs lines of want with lines of got, in order, where the texts do not
// fit. The two lines of a pair either fit, or are alike, so that one is an edit of the other.
//
// The best pairing comes from a table (table.go), which takes quadratic time. So long
// texts are first cut into parts that a table can afford:
//
//  1. The lines that fit at the start and at the end are paired at once.
//  2. If only one block is at fault, the other blocks are placed as for the verdict.
//  3. Otherwise the lines that fit uniquely are paired, as in patience diff (anchors.go).
//  4. What is still too long goes through the table one window at a time.

const (
	// tableWork bounds the work of all tables together, in bytes of got compared with
	// a line of want. It allows for 1,000 lines of want against 100 KB.
	tableWork = 1 << 27

	lineWork    = 16   // what a comparison costs beside its bytes, in the same unit
	leastRows   = 32   // lines of want that a table may have, however long got is
	margin      = 4    // lines beside a change that are left to the table, even if they fit
	mostColumns = 1000 // lines of got past which it pays to look for one block at fault
)

// none stands for the index of a line where there is no line.
const none = -1

// A pairing is in the making. Its pairs never cross.
type pairing struct {
	partner  []int // for each line of want, the index of its line of got, or none
	mostRows int   // lines of want in one table
}

func newPairing(t texts) *pairing {
	rowWork := 0
	for _, line := range t.got {
		rowWork += len(line.text) + lineWork
	}
	p := &pairing{
		partner:  slices.Repeat([]int{none}, len(t.want)),
		mostRows: max(tableWork/rowWork, leastRows),
	}

	t = p.pairEnds(t)
	if len(t.want) > p.mostRows || len(t.got) > mostColumns {
		t = p.pairEnds(p.pairSoundBlocks(t))
	}
	if len(t.want) > p.mostRows {
		p.pairFittingLines(t)
	}
	for gap := range p.gaps(t) {
		p.pairByWindows(gap)
	}
	return p
}

// pairLines pairs each line of want with the line at the same offset in got.
func (p *pairing) pairLines(want []wantLine, got []gotLine) {
	for i := range want {
		p.partner[want[i].index] = got[i].index
	}
}

// pairEnds pairs the lines that fit at the start and at the end, and returns the others.
// It stops a few lines short of a change, since a wildcard there may fit by chance.
func (p *pairing) pairEnds(t texts) texts {
	head := max(fittingLines(t.want, t.got)-margin, 0)
	p.pairLines(t.want[:head], t.got)
	want, got := t.want[head:], t.got[head:]

	tail := 0
	for tail < min(len(want), len(got)) && want[len(want)-1-tail].fits(got[len(got)-1-tail].text) {
		tail++
	}
	tail = max(tail-margin, 0)
	p.pairLines(want[len(want)-tail:], got[len(got)-tail:])
	return texts{want[:len(want)-tail], got[:len(got)-tail]}
}

// pairSoundBlocks looks for one block without which the texts would fit. It pairs the
// lines of all other blocks, and returns what lies between those. If there is no such
// block, it returns t.
func (p *pairing) pairSoundBlocks(t texts) texts {
	blocks := splitBlocks(t.want)
	if len(blocks) == 1 {
		return t
	}

	// Placed from the start, each block lies as early as it can, and from the end as late.
	early := place(blocks, t.got)
	late := place(splitBlocks(reversed(t.want)), reversed(t.got))
	lateStart := func(i int) int { return len(t.got) - late[len(blocks)-1-i] - len(blocks[i]) }

	// In repetitive text many blocks could be the one. The changed lines are most likely
	// to be where the most lines are left over.
	faulty, mostSpare := none, math.MinInt
	var between []gotLine
	for i := max(len(blocks)-1-len(late), 0); i < len(blocks) && i <= len(early); i++ {
		from, to := 0, len(t.got)
		if i > 0 {
			from = early[i-1] + len(blocks[i-1])
		}
		if i < len(blocks)-1 {
			to = lateStart(i + 1)
		}

		if spare := to - from - len(blocks[i]); from <= to && len(blocks[i]) > 0 && spare > mostSpare {
			faulty, mostSpare = i, spare
			between = t.got[from:to]
		}
	}
	if faulty == none {
		return t
	}

	offset := 0 // of the faulty block in want
	for i, block := range blocks[:faulty] {
		p.pairLines(block, t.got[early[i]:])
		offset += len(block) + 1
	}
	for i := faulty + 1; i < len(blocks); i++ {
		p.pairLines(blocks[i], t.got[lateStart(i):])
	}

	// The block is returned with the ellipses beside it.
	end := min(offset+len(blocks[faulty])+1, len(t.want))
	return texts{t.want[max(offset-1, 0):end], between}
}

func reversed[Line wantLine | gotLine](lines []Line) []Line {
	lines = slices.Clone(lines)
	slices.Reverse(lines)
	return lines
}

// pairFittingLines pairs the anchors. Between two that are too far apart for a table,
// it pairs what it can of the lines that fit anything at all. Leaving out the other
// lines keeps the windows from losing their way in a long run of new or deleted lines.
func (p *pairing) pairFittingLines(t texts) {
	fitCounts := takeCensus(t)
	for _, a := range fitCounts.anchors(t.want) {
		p.partner[a.want] = a.got
	}

	for gap := range p.gaps(t) {
		if len(gap.want) > p.mostRows {
			p.pairByWindows(fitCounts.fitting(gap))
		}
	}
}

// pairByWindows pairs lines by the table, with at most mostRows lines of want at a time.
func (p *pairing) pairByWindows(t texts) {
	for t = p.pairEnds(t); len(t.want) > p.mostRows; t = p.pairEnds(t) {
		// A window takes the same share of both texts, but is at least square.
		rows := p.mostRows
		share := int(int64(len(t.got)) * int64(rows) / int64(len(t.want)))
		columns := min(max(share, rows), len(t.got))

		// The pairs near the far edge of a window were chosen without what follows it, so
		// only the first half is kept. The next window starts after the last pair kept, and
		// at least a quarter of the way down.
		w, g := rows/2, share/2
		for _, found := range bestPairs(texts{t.want[:rows], t.got[:columns]}) {
			if found.want >= rows/2 {
				g = min(g, found.got)
				break
			}
			p.pairLines(t.want[found.want:][:1], t.got[found.got:])
			w, g = max(found.want+1, rows/4), found.got+1
		}
		t = texts{t.want[w:], t.got[g:]}
	}

	for _, found := range bestPairs(t) {
		p.pairLines(t.want[found.want:][:1], t.got[found.got:])
	}
}

// gaps returns the lines of t that lie before each pair, and then those after the last
// pair. A gap may be empty. The lines of t must be consecutive.
func (p *pairing) gaps(t texts) iter.Seq[texts] {
	return func(yield func(texts) bool) {
		w, g := 0, 0 // the offsets at which the gap starts
		for i := range t.want {
			partner := p.partner[t.want[i].index]
			if partner == none {
				continue
			}

			j := partner - t.got[0].index
			if !yield(texts{t.want[w:i], t.got[g:j]}) {
				return
			}
			w, g = i+1, j+1
		}
		yield(texts{t.want[w:], t.got[g:]})
	}
}
