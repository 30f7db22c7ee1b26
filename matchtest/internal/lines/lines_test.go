package lines

import "testing"

func TestLineEndsAndMarksDoNotCount(t *testing.T) {
	for _, c := range []struct {
		want, got string
		fits      bool
	}{
		{"a\r\nb", "a\nb\n", true},
		{"", "\n", true},
		{"a\n\n", "a\n", false},
		{"a\rb", "a\nb", false},
		{ByteOrderMark + "a", "a", true},
		{ByteOrderMark + "a", ByteOrderMark + "a", true},
		{"a", ByteOrderMark + "a", false},
	} {
		if got := Patterns.Texts(c.want, c.got).Fit(); got != c.fits {
			t.Errorf("%q fits %q: %v", c.got, c.want, got)
		}
	}
}

func TestJoinKeepsTheStyleOfTheOldWant(t *testing.T) {
	for _, c := range []struct {
		lines       []string
		old, joined string
	}{
		{[]string{"a", "b"}, "x\r\ny\r\n", "a\r\nb"},
		{[]string{"a", ""}, ByteOrderMark + "x", ByteOrderMark + "a\n\n"},
		{[]string{"a\r", "b"}, "x\n", "a\r\r\nb"},
	} {
		if got := Join(c.lines, c.old, false); got != c.joined {
			t.Errorf("%q in the style of %q is %q", c.lines, c.old, got)
		}
	}
}

func TestASpecimenShowsWhatAWantWouldLetPass(t *testing.T) {
	old := Patterns.readLines("title\nok [0-9]\n*\n...")
	for want, accepts := range map[string]bool{"title\n*\n...": true, "title\nok ?\n...": true, "title\nFAIL\n...": false, "...\nx": false} {
		if AcceptsSpecimen(Patterns.readLines(want), old) != accepts {
			t.Errorf("%q: want %v", want, accepts)
		}
	}
}
