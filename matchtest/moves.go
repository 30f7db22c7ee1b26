package matchtest

// This file finds the lines that have moved: a removed line of want that fits a line of
// got somewhere else. Each line moves to one place at most, so no wildcard is copied.

// linkMovedLines links each moved line to its new place, and reports whether any has moved.
func (a *alignment) linkMovedLines() bool {
	m := mover{alignment: a}

	m.gather(func(int) bool { return true })
	for _, s := range a.steps {
		if s.kind == added {
			m.moveTo(s.got)
		}
	}

	// A line with no other place may also have moved to either end of what an ellipsis skips.
	m.gather(func(w int) bool { return a.target[w] == none })
	for i, s := range a.steps {
		if s.kind != ellipsisEnd {
			continue
		}

		from, to := s.got, s.got
		for j := i - 1; j >= 0 && a.steps[j].kind == skipped; j-- {
			from--
		}
		for from < to && m.moveTo(from) {
			from++
		}
		for from < to && m.moveTo(to-1) {
			to--
		}
	}
	return m.hasMoved
}

// A mover hands out removed lines to the lines of got that they fit.
type mover struct {
	*alignment
	set      *lineSet
	used     []int // for each group of the set, how many of its lines have moved
	hasMoved bool
	profile  profile
}

// gather offers the removed lines that pass a test. A line of only wildcards is never
// offered: it would fit a new line that has nothing to do with it.
func (m *mover) gather(isFree func(w int) bool) {
	var lines []wantLine
	for _, s := range m.steps {
		if s.kind == removed && isFree(s.want) && !m.want[s.want].isOnlyWildcards() {
			lines = append(lines, m.want[s.want])
		}
	}
	m.set = newLineSet(lines)
	m.used = make([]int, len(m.set.groups))
}

// moveTo moves a line to a line of got, and reports whether there was one to move.
func (m *mover) moveTo(g int) bool {
	for group := range m.set.fitting(m.got[g].text) {
		lines := m.set.groups[group][m.used[group]:]
		if len(lines) == 0 || !m.outranksSource(lines[0], g) {
			continue
		}

		m.link(lines[0].index, g)
		m.used[group]++
		m.hasMoved = true
		return true
	}
	return false
}

// outranksSource reports whether a line is as much like a line of got as the present
// source of that line is. Without this test, a deleted "ok *" would take the place of
// an edited "ok 3 files".
func (m *mover) outranksSource(line *wantLine, g int) bool {
	likeness := func(line *wantLine) int {
		m.profile.set(line)
		return m.profile.likeness(m.got[g].text)
	}
	return m.source[g] == none || likeness(line) >= likeness(&m.want[m.source[g]])
}
