package align

import (
	"iter"
	"slices"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file pairs lines of want with lines of got, in order, where the texts do not
// fit. The two lines of a pair either fit, or are alike, so that one is an edit of the other.
//
// The best pairing comes from dynamic programming, as for a longest common subsequence. Its table
// has a row for each line of want and a column for each line of got, so long texts are first cut
// into parts that a table can afford:
//
//  1. The lines that fit at the start and at the end are paired at once.
//  2. The lines that fit uniquely are paired, as in patience diff.
//  3. What is still too long goes through the table one window at a time.

const (
	// tableWork bounds the work of all tables together, in bytes of got compared with
	// a line of want. It allows for 1,000 lines of want against 100 KB.
	tableWork = 1 << 27

	lineWork  = 16 // what a comparison costs beside its bytes, in the same unit
	leastRows = 32 // lines of want that a table may have, however long got is
	margin    = 4  // lines beside a change that are left to the table, even if they fit
)

// A pairing is in the making. Its pairs never cross.
type pairing struct {
	*Alignment
	partner  []int // for each line of want, the index of its line of got, or None
	mostRows int   // lines of want in one table
	hasRoom  bool  // roomScore counts, which needs an ellipsis and every line of got
}

func (a *Alignment) newPairing() *pairing {
	rowWork := 0
	for _, line := range a.Got {
		rowWork += len(line.Text) + lineWork
	}
	p := &pairing{a, slices.Repeat([]int{None}, len(a.Want)), max(tableWork/rowWork, leastRows), false}

	t := p.pairEnds(a.Texts)
	if len(t.Want) > p.mostRows && len(t.Got) > 0 {
		p.pairFittingLines(t)
	}
	p.hasRoom = slices.ContainsFunc(t.Want, isEllipsis)
	for gap := range p.gaps(t) {
		p.pairByWindows(gap)
	}
	return p
}

// pairEnds pairs the lines that fit at the start and at the end, and returns the others.
// It stops a few lines short of a change, since a wildcard there may fit by chance.
func (p *pairing) pairEnds(t lines.Texts) lines.Texts {
	head := max(lines.Fitting(t.Want, t.Got)-margin, 0)
	want, got := t.Want[head:], t.Got[head:]

	tail := 0
	for tail < min(len(want), len(got)) && want[len(want)-1-tail].Fits(got[len(got)-1-tail].Text) {
		tail++
	}
	tail = max(tail-margin, 0)

	for i := range head {
		p.partner[t.Want[i].Index] = t.Got[i].Index
	}
	for i := 1; i <= tail; i++ {
		p.partner[want[len(want)-i].Index] = got[len(got)-i].Index
	}
	return lines.Texts{Want: want[:len(want)-tail], Got: got[:len(got)-tail]}
}

// pairFittingLines pairs the longest chain of lines that occur once and fit once. Between two that
// are too far apart for a table, it pairs what it can of the lines that fit anything at all. Leaving
// out the others keeps the windows from losing their way in a long run of new or deleted lines.
func (p *pairing) pairFittingLines(t lines.Texts) {
	c := p.census()
	var anchors []pair
	for _, line := range t.Want {
		if g := c.groups[line.Text]; len(g.lines) == 1 && g.fits == 1 && uint(g.lastFit-t.Got[0].Index) < uint(len(t.Got)) {
			anchors = append(anchors, pair{line.Index, g.lastFit})
		}
	}
	for _, a := range longestChain(anchors) {
		p.partner[a.want] = a.got
	}

	fitsNone := func(line lines.Want) bool { return !line.IsEllipsis && c.groups[line.Text].fits == 0 }
	isUnfitted := func(line lines.Got) bool { return c.fitting[line.Index] == nil }
	for gap := range p.gaps(t) {
		if len(gap.Want) > p.mostRows {
			gap.Want = slices.DeleteFunc(slices.Clone(gap.Want), fitsNone)
			gap.Got = slices.DeleteFunc(slices.Clone(gap.Got), isUnfitted)
			p.pairByWindows(gap)
		}
	}
}

// pairByWindows pairs lines by the table, with at most mostRows lines of want at a time.
func (p *pairing) pairByWindows(t lines.Texts) {
	for t = p.pairEnds(t); len(t.Want) > p.mostRows; t = p.pairEnds(t) {
		// A window takes the same share of both texts, but is at least square.
		rows := p.mostRows
		share := int(int64(len(t.Got)) * int64(rows) / int64(len(t.Want)))
		columns := min(max(share, rows), len(t.Got))

		// The pairs near the far edge of a window were chosen without what follows it, so
		// only the first half is kept. The next window starts after the last pair kept, and
		// at least a quarter of the way down.
		w, g := rows/2, share/2
		for _, found := range p.bestPairs(lines.Texts{Want: t.Want[:rows], Got: t.Got[:columns]}) {
			if found.want >= rows/2 {
				g = min(g, found.got)
				break
			}
			p.partner[t.Want[found.want].Index] = t.Got[found.got].Index
			w, g = max(found.want+1, rows/4), found.got+1
		}
		t = lines.Texts{Want: t.Want[w:], Got: t.Got[g:]}
	}

	for _, found := range p.bestPairs(t) {
		p.partner[t.Want[found.want].Index] = t.Got[found.got].Index
	}
}

// gaps returns the lines of t that lie before each pair, and then those after the last
// pair. A gap may be empty. The lines of t must be consecutive.
func (p *pairing) gaps(t lines.Texts) iter.Seq[lines.Texts] {
	return func(yield func(lines.Texts) bool) {
		w, g := 0, 0 // the offsets at which the gap starts
		for i := range t.Want {
			partner := p.partner[t.Want[i].Index]
			if partner == None {
				continue
			}

			j := partner - t.Got[0].Index
			if !yield(lines.Texts{Want: t.Want[w:i], Got: t.Got[g:j]}) {
				return
			}
			w, g = i+1, j+1
		}
		yield(lines.Texts{Want: t.Want[w:], Got: t.Got[g:]})
	}
}

// A pair is a line of want and a line of got, by their offsets.
type pair struct{ want, got int }

// The score of a pairing is a sum of these terms. Each of the first three outweighs those after it.
const (
	fitScore      int64 = 1 << 48 // for a pair that fits
	pinScore      int64 = 1 << 37 // for a pair that is pinned
	likenessScore int64 = 1 << 22 // for each unit of likeness, of a pair that does not fit
	addedScore    int64 = -2      // for a line of got that has no partner, and that no ellipsis skips

	// trigramScore is for each trigram of a line that fits, up to mostTrigrams. Of two
	// lines that fit the same line of got, the one that checks more is thus kept.
	trigramScore int64 = 4
	mostTrigrams int   = 256

	// roomScore breaks a tie between the places where a line fits: it prefers one that leaves a line
	// of got for a neighbour that does not fit. It pairs nothing; judgeChanged says what replaced that.
	roomScore int64 = 1
)

// A move is the last one on the best path to a cell of the table.
type move uint8

const (
	passWant move = iota
	passGot
	passBoth
	pairBoth
)

// bestPairs returns the pairs with the highest score, in order.
func (p *pairing) bestPairs(t lines.Texts) []pair {
	if len(t.Want) == 0 || len(t.Got) == 0 {
		return nil
	}

	// In the row for want[i], scores[j] is the best for want[:i+1] and got[:j].
	scores := make([]int64, len(t.Got)+1)
	for j := range scores {
		scores[j] = int64(j) * addedScore
	}
	moves := make([]move, len(t.Want)*len(t.Got))
	for i := range t.Want {
		row := moves[i*len(t.Got):][:len(t.Got)]
		if t.Want[i].IsEllipsis {
			fillEllipsisRow(scores, row)
		} else {
			p.fillRow(&t.Want[i], t.Got, scores, row)
		}
	}

	var pairs []pair
	for i, j := len(t.Want)-1, len(t.Got)-1; i >= 0 && j >= 0; {
		last := moves[i*len(t.Got)+j]
		if last == pairBoth {
			pairs = append(pairs, pair{i, j})
		}
		if last != passGot {
			i--
		}
		if last != passWant {
			j--
		}
	}
	slices.Reverse(pairs)
	return pairs
}

// fillEllipsisRow turns the scores of the row above into those of an ellipsis, which
// passes lines of got for nothing.
func fillEllipsisRow(scores []int64, row []move) {
	for j := range row {
		if scores[j] >= scores[j+1] {
			scores[j+1] = scores[j]
			row[j] = passGot
		}
	}
}

// fillRow turns the scores of the row above into those of a line of want.
func (p *pairing) fillRow(line *lines.Want, columns []lines.Got, scores []int64, row []move) {
	profile := newProfile(line.LiteralRuns())
	fit := fitScore + int64(min(len(profile.exact), mostTrigrams))*trigramScore
	pin, isPinned := p.pins[line.Index]

	diagonal := scores[0]
	for j, got := range columns {
		above := scores[j+1]
		offer := func(score int64, last move) {
			if score > scores[j+1] {
				scores[j+1] = score
				row[j] = last
			}
		}

		offer(scores[j]+addedScore, passGot)
		if line.Fits(got.Text) {
			offer(diagonal+fit, pairBoth)
		} else if isPinned && pin == got.Index {
			offer(diagonal+pinScore, pairBoth)
		} else if likeness := p.likenessTo(profile, got); likeness > 0 {
			offer(diagonal+int64(likeness)*likenessScore, pairBoth)
		} else if p.hasRoom {
			offer(diagonal+roomScore, passBoth)
		}
		diagonal = above
	}
}
