// Package align finds out what has changed between a want and a got that does not fit it: which
// lines belong together, which are new or gone, and where that cannot be known.
package align

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// An Alignment accounts for every line of two texts.
type Alignment struct {
	lines.Texts
	Steps []Step

	// Source has, for each line of got, the line of want that it comes from: one that
	// fits it, in place or after a move, or one that it is an edit of. Otherwise it
	// has None. Target is the inverse.
	Source, Target []int

	// Doubts are by the index of a line of want. Where there are any, the steps are a guess.
	Doubts map[int]Doubt

	census   func() *census // of the whole texts, taken on first need
	profiles []*profile     // of each line of got, once it has been needed
	pins     map[int]int    // for some lines of want, the line of got to pair each with if it can be
	at       Step           // has the lines that come after the last step
}

// None stands for the index of a line where there is no line.
const None = -1

// A Step takes a line of want, of got, or of both. Its indices are those of the next line in each.
type Step struct {
	Kind      Kind
	Want, Got int
}

// A Kind tells what a Step does.
type Kind uint8

const (
	Fitted      Kind = iota
	Skipped          // a line of got, by an ellipsis
	EllipsisEnd      // the ellipsis itself
	Removed
	Added
)

// IsChange reports whether s removes or adds a line.
func (s Step) IsChange() bool { return s.Kind == Removed || s.Kind == Added }

// New returns the alignment of two whole texts.
func New(t lines.Texts) *Alignment {
	a := &Alignment{Texts: t, Doubts: map[int]Doubt{}, profiles: make([]*profile, len(t.Got)), pins: map[int]int{}}
	a.census = sync.OnceValue(func() *census { return takeCensus(t) })
	a.align()
	if slices.ContainsFunc(t.Want, isEllipsis) {
		a.review()
	}
	return a
}

func isEllipsis(line lines.Want) bool { return line.IsEllipsis }

// align sets the steps and the links.
func (a *Alignment) align() {
	p := a.newPairing()
	a.Source = slices.Repeat([]int{None}, len(a.Got))
	a.Target = slices.Repeat([]int{None}, len(a.Want))
	for w, g := range p.partner {
		if g != None {
			a.link(w, g)
		}
	}

	// The first walk shows which lines are removed and added. Some of those have moved,
	// and that changes what the ellipses skip.
	a.walk(p)
	a.linkMovedLines()
	a.walk(p)
}

// link records that a line of got comes from a line of want, and from no other.
func (a *Alignment) link(w, g int) {
	if old := a.Target[w]; old != None {
		a.Source[old] = None
	}
	if old := a.Source[g]; old != None {
		a.Target[old] = None
	}
	a.Target[w], a.Source[g] = g, w
}

// walk sets the steps.
func (a *Alignment) walk(p *pairing) {
	a.Steps = slices.Grow(a.Steps[:0], max(len(a.Want), len(a.Got)))
	a.at = Step{}
	for gap := range p.gaps(a.Texts) {
		a.walkGap(gap)

		// Every gap but the last is followed by a pair.
		switch w, g := a.at.Want, a.at.Got; {
		case w == len(a.Want):
		case a.Want[w].Fits(a.Got[g].Text):
			a.take(Fitted, 1)
		default:
			a.take(Removed, 1)
			a.take(Added, 1)
		}
	}
}

// walkGap takes the lines between two pairs.
func (a *Alignment) walkGap(gap lines.Texts) {
	first := slices.IndexFunc(gap.Want, isEllipsis)
	if first < 0 {
		a.take(Removed, len(gap.Want))
		a.take(Added, len(gap.Got))
		return
	}

	// The first ellipsis skips the lines of got, but for those at either end that have moved there.
	from, to := 0, len(gap.Got)
	for from < to && a.Source[gap.Got[from].Index] != None {
		from++
	}
	for from < to && a.Source[gap.Got[to-1].Index] != None {
		to--
	}

	a.take(Added, from)
	for i, line := range gap.Want {
		if i == first {
			a.take(Skipped, to-from)
		}
		if line.IsEllipsis {
			a.take(EllipsisEnd, 1)
		} else {
			a.take(Removed, 1)
		}
	}
	a.take(Added, len(gap.Got)-to)
}

// take appends some steps of one kind.
func (a *Alignment) take(kind Kind, count int) {
	for range count {
		a.at.Kind = kind
		a.Steps = append(a.Steps, a.at)
		if kind != Added && kind != Skipped {
			a.at.Want++
		}
		if kind != Removed && kind != EllipsisEnd {
			a.at.Got++
		}
	}
}

// linkMovedLines links each removed line that fits a line of got somewhere else. A line moves to
// one place at most, so no wildcard is copied. One with wildcards and no words never moves: it
// would fit a new line that has nothing to do with it.
func (a *Alignment) linkMovedLines() {
	var free lines.Texts
	for _, s := range a.Steps {
		switch {
		case s.Kind == Added || s.Kind == Skipped:
			free.Got = append(free.Got, a.Got[s.Got])
		case s.Kind == Removed && (a.Want[s.Want].HasWords() || a.Want[s.Want].Wildcards() == 0):
			free.Want = append(free.Want, a.Want[s.Want])
		}
	}
	c := takeCensus(free)

	for _, s := range a.Steps {
		if s.Kind == Added {
			a.moveTo(s.Got, c)
		}
	}

	// A line with no other place may also have moved to either end of what an ellipsis skips.
	for _, g := range c.groups {
		g.lines = slices.DeleteFunc(g.lines, func(line *lines.Want) bool { return a.Target[line.Index] != None })
	}
	for i, s := range a.Steps {
		from, to := s.Got, s.Got
		for j := i - 1; s.Kind == EllipsisEnd && j >= 0 && a.Steps[j].Kind == Skipped; j-- {
			from--
		}
		for from < to && a.moveTo(from, c) {
			from++
		}
		for from < to && a.moveTo(to-1, c) {
			to--
		}
	}
}

// moveTo takes a line out of c and moves it to a line of got, and reports whether there was one.
// It must be as much like that line as the present source is. Otherwise a deleted "ok *" would
// take the place of an edited "ok 3 files".
func (a *Alignment) moveTo(g int, c *census) bool {
	for _, group := range c.fitting[g] {
		if len(group.lines) == 0 {
			continue
		}

		if w := group.lines[0].Index; a.Source[g] == None || a.likeness(w, g) >= a.likeness(a.Source[g], g) {
			a.link(w, g)
			group.lines = group.lines[1:]
			return true
		}
	}
	return false
}
