package matchtest

import "strings"

// A revision is a want that has been made to fit a got.
type revision struct {
	text     string
	lost     []wantLine // the old lines that had wildcards, and lost any of them
	stranded []wantLine // the old lines that were dropped beside an ellipsis that skips lines
}

// revise makes a want fit, by the rules in the comment of Update.
func (s syntax) revise(want, got string) revision {
	t := s.texts(want, got)
	if t.fit() {
		return revision{text: want}
	}
	a := t.align()

	var lines []string
	successors := make([]string, len(t.want)) // the new text of each removed line that has one
	for _, step := range a.steps {
		switch step.kind {
		case fitted, ellipsisEnd:
			lines = append(lines, t.want[step.want].text)
		case added:
			line := s.writeLiteral(t.got[step.got].text)
			if source := a.source[step.got]; source != none {
				line = s.rewrite(&t.want[source], t.got[step.got].text)
				successors[source] = line
			}
			lines = append(lines, line)
		}
	}

	r := revision{text: join(lines, want, strings.HasSuffix(want, "\n") || strings.HasSuffix(got, "\n"))}
	for _, step := range a.steps {
		if step.kind != removed {
			continue
		}
		if successor := s.read(successors[step.want]); successor.wildcards() < t.want[step.want].wildcards() {
			r.lost = append(r.lost, t.want[step.want])
		}
	}
	for _, w := range a.stranded {
		r.stranded = append(r.stranded, t.want[w])
	}
	return r
}

// rewrite returns the line of want for a line of got that comes from an old line, by a
// move or by an edit.
func (s syntax) rewrite(old *wantLine, line string) string {
	if old.fits(line) {
		return old.text
	}
	if old.wildcards() > 0 {
		if pattern, ok := keepWildcards(old.pattern, line); ok {
			return s.writePattern(pattern)
		}
	}
	return s.writeLiteral(line)
}
