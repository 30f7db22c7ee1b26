package lines

import (
	"slices"
	"testing"
)

func TestWhatALineOfASnapshotFits(t *testing.T) {
	for _, c := range []struct {
		file         string
		fits, others []string
	}{
		{"password: ****", []string{"password: ****"}, []string{"password: hunter2"}},
		{"some **bold** text", []string{"some **bold** text"}, []string{"some *bold* text"}},
		{`C:\Temp\app`, []string{`C:\Temp\app`}, []string{`C:\\Temp\\app`, "C:Tempapp"}},
		{"...", []string{"..."}, []string{"", "a"}},
		{"took ?*s (glob)", []string{"took 5s", "took 0.2s"}, []string{"took s", "took ?*s (glob)", "took 5\ns"}},
		{`\[a\] (glob)`, []string{"[a]"}, []string{`\[a\]`, "a"}},
		{"a\n... (glob)\nz", []string{"a\nz", "a\nb\nc\nz"}, []string{"a", "a\nz\nb"}},
		{`\... (glob)`, []string{"..."}, []string{"a"}},
		{"a (glob) (glob)", []string{"a (glob)"}, []string{"a", "a (glob) (glob)"}},
		{"*(glob)", []string{"*(glob)"}, []string{"a"}},
	} {
		for _, got := range append(c.fits, c.others...) {
			if fits := Snapshot.Texts(c.file, got).Fit(); fits != slices.Contains(c.fits, got) {
				t.Errorf("%q fits %q: %v", got, c.file, fits)
			}
		}
	}
}

func TestARecordedLineFitsItself(t *testing.T) {
	for _, line := range []string{"", "a", "*", "[a]?", `C:\tmp\`, "...", "a (glob)", "... (glob)", "\xff*"} {
		for _, s := range []Syntax{Patterns, Snapshot} {
			if want := s.Read(s.Record(line)); !want.Fits(line) || want.Wildcards() > 0 {
				t.Errorf("%q is recorded as %q", line, want.Text)
			}
		}
	}
}

func TestWordsLeaveOutWhatTouchesAWildcard(t *testing.T) {
	line := Patterns.Read("job 17 took *s, job ?? done")
	if got := Words(line.LiteralRuns()...); !slices.Equal(got, []string{"17", "done", "job", "took"}) {
		t.Errorf("got %q", got)
	}
}
