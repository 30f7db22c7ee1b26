package matchtest

import "slices"

// This file finds the best pairs of lines by dynamic programming, as for a longest
// common subsequence. The table has a row for each line of want, and a column for each
// line of got.

// A pair is a line of want and a line of got, by their offsets.
type pair struct{ want, got int }

// The score of a pairing is a sum of these terms. The first outweighs all others, and the
// second outweighs the rest.
const (
	fitScore      int64 = 1 << 48 // for a pair that fits
	likenessScore int64 = 1 << 22 // for each unit of likeness, of a pair that does not fit
	addedScore    int64 = -2      // for a line of got that has no partner, and that no ellipsis skips

	// trigramScore is for each trigram of a line that fits, up to mostTrigrams. Of two
	// lines that fit the same line of got, the one that checks more is thus kept.
	trigramScore int64 = 4
	mostTrigrams int   = 256

	// suspectScore is for a line beside an ellipsis that has no partner, and lines up with
	// a skipped line that is not like it. Of several equal lines, the one that is taken
	// to be missing is thus one that may have been replaced, and an update can see that.
	suspectScore int64 = 1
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
func bestPairs(t texts) []pair {
	if len(t.want) == 0 || len(t.got) == 0 {
		return nil
	}

	// In the row for want[i], scores[j] is the best for want[:i+1] and got[:j].
	scores := make([]int64, len(t.got)+1)
	for j := range scores {
		scores[j] = int64(j) * addedScore
	}
	var profile profile
	moves := make([]move, len(t.want)*len(t.got))
	for i := range t.want {
		row := moves[i*len(t.got):][:len(t.got)]
		if t.want[i].isEllipsis {
			fillEllipsisRow(scores, row)
		} else {
			profile.set(&t.want[i])
			t.fillRow(i, &profile, scores, row)
		}
	}

	var pairs []pair
	for i, j := len(t.want)-1, len(t.got)-1; i >= 0 && j >= 0; {
		last := moves[i*len(t.got)+j]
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

// fillRow turns the scores of the row above into those of want[i].
func (t texts) fillRow(i int, profile *profile, scores []int64, row []move) {
	line := &t.want[i]
	fit := fitScore + int64(min(profile.exact.count, mostTrigrams))*trigramScore
	isBesideEllipsis := i > 0 && t.want[i-1].isEllipsis || i+1 < len(t.want) && t.want[i+1].isEllipsis

	diagonal := scores[0]
	for j, got := range t.got {
		above := scores[j+1]
		offer := func(score int64, last move) {
			if score > scores[j+1] {
				scores[j+1] = score
				row[j] = last
			}
		}

		offer(scores[j]+addedScore, passGot)
		if line.fits(got.text) {
			offer(diagonal+fit, pairBoth)
		} else if likeness := profile.likeness(got.text); likeness > 0 {
			offer(diagonal+int64(likeness)*likenessScore, pairBoth)
		} else if isBesideEllipsis {
			offer(diagonal+suspectScore, passBoth)
		}
		diagonal = above
	}
}
