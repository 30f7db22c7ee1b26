package matchtest

import "slices"

// This file finds the fewest lines to change, by the method of Myers: for each
// number of changes in turn, it goes as far as it can along each diagonal of the
// grid of want and got. At an ellipsis, moving on in either is free.

// A step takes a line of want, of got, or of both. Its indices are those of the next
// line in each.
type step struct {
	kind      kind
	want, got int
}

type kind uint8

const (
	fitted      kind = iota
	absorbed         // a line of got, by an ellipsis
	ellipsisEnd      // the ellipsis itself
	removed
	added
)

func (s step) isChange() bool { return s.kind == removed || s.kind == added }

// The work that one search may do, in lines compared. One that has not arrived by then
// keeps its best path, and the next goes on from there with half as much.
const (
	pointWork = 16 // of keeping a point
	mostWork  = pointWork << 21
	leastWork = pointWork << 13
)

// align returns the steps through both texts.
func (t *texts) align() []step {
	// Lines that fit at the end need no search, however much is changed before them.
	s := search{texts: t, wantEnd: len(t.want), gotEnd: len(t.got), furthest: map[diagonal]int32{}}
	for s.wantEnd > 0 && s.gotEnd > 0 && t.fitAt(s.wantEnd-1, s.gotEnd-1) {
		s.wantEnd, s.gotEnd = s.wantEnd-1, s.gotEnd-1
	}
	s.numberBlocks()

	steps := make([]step, 0, max(len(t.want), len(t.got)))
	var at point
	for budget := mostWork; !s.isGoal(at); budget = max(budget/2, leastWork) {
		end := s.run(at, budget)
		steps = s.appendPath(steps, at, end)
		at = point{want: s.points[end].want, got: s.points[end].got}
	}

	for i := range len(t.want) - s.wantEnd {
		steps = append(steps, step{fitted, s.wantEnd + i, s.gotEnd + i})
	}
	return steps
}

func (t *texts) fitAt(want, got int) bool {
	return !t.want[want].isEllipsis() && t.want[want].fits(t.got[got])
}

// A point is reached from its parent by one move, and then along the lines that fit.
// Taking a line that fits is never worse than passing it over.
type point struct {
	want, got int32
	parent    int32 // an index of points; the first has none
	fitted    int32 // lines on the whole path
}

// A diagonal is one within a block: the lines up to an ellipsis.
type diagonal struct{ block, offset int32 }

type search struct {
	*texts
	wantEnd, gotEnd int
	blockOf         []int32 // by line of want

	// points are in order of their changes. So a new one is of use only if it lies
	// further on its diagonal than all before.
	points   []point
	furthest map[diagonal]int32
	work     int
}

func (s *search) numberBlocks() {
	s.blockOf = make([]int32, s.wantEnd+1)
	for i := range s.wantEnd {
		s.blockOf[i+1] = s.blockOf[i]
		if s.want[i].isEllipsis() {
			s.blockOf[i+1]++
		}
	}
}

func (s *search) isGoal(p point) bool { return int(p.want) == s.wantEnd && int(p.got) == s.gotEnd }

func (s *search) atEllipsis(p point) bool {
	return int(p.want) < s.wantEnd && s.want[p.want].isEllipsis()
}

// run searches from a point, and returns the index of the goal, or else of the best point.
func (s *search) run(start point, budget int) int {
	s.points = s.points[:0]
	clear(s.furthest)
	s.work = 0
	s.visit(start)

	// points[level:] have the same number of changes.
	for level := 0; ; {
		for i := level; i < len(s.points); i++ {
			switch {
			case s.isGoal(s.points[i]):
				return i
			case s.work >= budget && i > 0:
				return s.best()
			case s.atEllipsis(s.points[i]):
				s.moveOn(i)
			}
		}

		next := len(s.points)
		for i := level; i < next; i++ {
			if s.work >= budget && i > 0 {
				return s.best()
			}
			if !s.atEllipsis(s.points[i]) {
				s.moveOn(i)
			}
		}
		level = next
	}
}

// moveOn visits what lies one line of want, and one of got, after a point.
func (s *search) moveOn(i int) {
	p := s.points[i]
	if int(p.want) < s.wantEnd && !s.leavesTooSoon(p) {
		s.visit(point{p.want + 1, p.got, int32(i), p.fitted})
	}
	if int(p.got) < s.gotEnd {
		s.visit(point{p.want, p.got + 1, int32(i), p.fitted})
	}
}

// leavesTooSoon reports whether p is at the last ellipsis, with so much of got left
// that adding that would cost more than removing the rest of want.
func (s *search) leavesTooSoon(p point) bool {
	isLast := s.atEllipsis(p) && s.blockOf[p.want+1] == s.blockOf[s.wantEnd]
	return isLast && s.gotEnd-int(p.got) > 2*(s.wantEnd-int(p.want))
}

func (s *search) visit(p point) {
	d := diagonal{s.blockOf[p.want], p.got - p.want}
	if reached, ok := s.furthest[d]; ok && reached >= p.want {
		return
	}

	for int(p.want) < s.wantEnd && int(p.got) < s.gotEnd && s.fitAt(int(p.want), int(p.got)) {
		p.want, p.got, p.fitted = p.want+1, p.got+1, p.fitted+1
		s.work++
	}
	s.work += pointWork
	s.furthest[d] = p.want
	if len(s.points) == cap(s.points) {
		s.points = slices.Grow(s.points, len(s.points)) // which leaves less garbage than append
	}
	s.points = append(s.points, p)
}

// best returns the cheapest point with the most lines fitted. If none fit, it is the
// one that has gone furthest in both texts.
func (s *search) best() (best int) {
	start := s.points[0]
	progress := func(p point) int64 {
		return int64(p.want-start.want+1) * int64(p.got-start.got+1)
	}
	for i, p := range s.points {
		b := s.points[best]
		if p.fitted > b.fitted || b.fitted == start.fitted && progress(p) > progress(b) {
			best = i
		}
	}
	return best
}

// appendPath appends the steps from start to a point.
func (s *search) appendPath(steps []step, start point, end int) []step {
	first := len(steps)
	for i := end; ; i = int(s.points[i].parent) {
		p, from := s.points[i], start
		if i > 0 {
			from = s.points[p.parent]
		}
		for back := range int(p.fitted - from.fitted) {
			steps = append(steps, step{fitted, int(p.want) - 1 - back, int(p.got) - 1 - back})
		}
		if i == 0 {
			break
		}
		steps = append(steps, step{s.move(from, p), int(from.want), int(from.got)})
	}
	slices.Reverse(steps[first:])
	return steps
}

// move returns the kind of the one from a point to its child.
func (s *search) move(from, to point) kind {
	tookWant := to.want-from.want > to.got-from.got
	switch isFree := s.atEllipsis(from); {
	case isFree && tookWant:
		return ellipsisEnd
	case isFree:
		return absorbed
	case tookWant:
		return removed
	}
	return added
}
