package matchtest

import "slices"

// This file turns the pairs of lines into the steps that a report shows and an update
// follows.

// An alignment accounts for every line of two texts.
type alignment struct {
	texts
	steps []step

	// source has, for each line of got, the line of want that it comes from: one that
	// fits it, in place or after a move, or one that it is an edit of. Otherwise it
	// has none. target is the inverse.
	source, target []int

	// stranded are the lines of want that have no target, and stand by an ellipsis
	// that skips lines. If they were dropped, the ellipsis would cover what replaced them.
	stranded []int
}

// A step takes a line of want, of got, or of both. Its indices are those of the next
// line in each.
type step struct {
	kind      kind
	want, got int
}

type kind uint8

const (
	fitted      kind = iota
	skipped          // a line of got, by an ellipsis
	ellipsisEnd      // the ellipsis itself
	removed
	added
)

func (s step) isChange() bool { return s.kind == removed || s.kind == added }

// align returns the alignment of two whole texts.
func (t texts) align() *alignment {
	p := newPairing(t)
	a := &alignment{
		texts:  t,
		steps:  make([]step, 0, max(len(t.want), len(t.got))),
		source: slices.Repeat([]int{none}, len(t.got)),
		target: slices.Repeat([]int{none}, len(t.want)),
	}
	for w, g := range p.partner {
		if g != none {
			a.link(w, g)
		}
	}

	// The first walk shows which lines are removed and added. Some of those have moved,
	// and that changes what the ellipses skip.
	a.walk(p)
	if a.linkMovedLines() {
		a.walk(p)
	}
	return a
}

// link records that a line of got comes from a line of want, and from no other.
func (a *alignment) link(w, g int) {
	if old := a.target[w]; old != none {
		a.source[old] = none
	}
	if old := a.source[g]; old != none {
		a.target[old] = none
	}
	a.target[w], a.source[g] = g, w
}

// walk sets the steps and the stranded lines.
func (a *alignment) walk(p *pairing) {
	a.steps = a.steps[:0]
	a.stranded = nil

	for gap := range p.gaps(a.texts) {
		a.walkGap(gap)

		// Every gap but the last is followed by a pair.
		switch w, g := a.position(); {
		case w == len(a.want):
		case a.want[w].fits(a.got[g].text):
			a.take(fitted, 1)
		default:
			a.take(removed, 1)
			a.take(added, 1)
		}
	}
}

// walkGap takes the lines between two pairs.
func (a *alignment) walkGap(gap texts) {
	first := slices.IndexFunc(gap.want, func(line wantLine) bool { return line.isEllipsis })
	if first < 0 {
		a.take(removed, len(gap.want))
		a.take(added, len(gap.got))
		return
	}

	// The first ellipsis skips the lines of got, but for those at either end that have
	// moved there.
	from, to := 0, len(gap.got)
	for from < to && a.source[gap.got[from].index] != none {
		from++
	}
	for from < to && a.source[gap.got[to-1].index] != none {
		to--
	}

	a.take(added, from)
	for i, line := range gap.want {
		if i == first {
			a.take(skipped, to-from)
		}
		if line.isEllipsis {
			a.take(ellipsisEnd, 1)
			continue
		}

		a.take(removed, 1)
		if from < to && a.target[line.index] == none {
			a.stranded = append(a.stranded, line.index)
		}
	}
	a.take(added, len(gap.got)-to)
}

// take appends some steps of one kind.
func (a *alignment) take(kind kind, count int) {
	for range count {
		w, g := a.position()
		a.steps = append(a.steps, step{kind, w, g})
	}
}

// position returns the indices of the lines that come after the last step.
func (a *alignment) position() (w, g int) {
	if len(a.steps) == 0 {
		return 0, 0
	}

	last := a.steps[len(a.steps)-1]
	switch last.kind {
	case removed, ellipsisEnd:
		return last.want + 1, last.got
	case added, skipped:
		return last.want, last.got + 1
	}
	return last.want + 1, last.got + 1
}
