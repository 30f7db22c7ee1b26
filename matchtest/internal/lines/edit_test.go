package lines

import "testing"

func TestAnEditedLineKeepsTheWildcardsWhoseContextFits(t *testing.T) {
	for name, c := range map[string]struct{ old, line, rewritten string }{
		"two edits":              {"a=1 at ??:?? b=2", "a=7 at 09:41 b=8", "a=7 at ??:?? b=8"},
		"within a word":          {"3 in /tmp/x*/", "4 in /tmp/xk7q/", "4 in /tmp/x*/"},
		"by a number":            {"at *: 3 errors", "at 12:00: 4 errors", "at *: 4 errors"},
		"a star takes no edit":   {"3 took *s", "4 took 5s 2 errors", "4 took *s 2 errors"},
		"the text after it":      {"id=* ok", "id=7 crashed", "id=7 crashed"},
		"the text before it":     {"status=ok time=*", "status=ok error=boom", "status=ok error=boom"},
		"the old line would fit": {"* 7 7 done", "12:00 8 7 done", "12:00 8 7 done"},
	} {
		for _, s := range []Syntax{Patterns, Snapshot} {
			want := c.rewritten
			if want != c.line {
				want += marks[s]
			}
			if old := s.Read(c.old + marks[s]); s.Rewrite(&old, c.line) != want {
				t.Errorf("%s: got %q, want %q", name, s.Rewrite(&old, c.line), want)
			}
		}
	}
}
