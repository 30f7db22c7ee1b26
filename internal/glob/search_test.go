package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// TestNearMisses runs the searches out of their budgets, before and after a match.
func TestNearMisses(t *testing.T) {
	t.Parallel()
	for _, c := range []string{"a", "k", "я", "\xff"} {
		run := strings.Repeat(c, 70)
		for _, part := range []string{run + "b", "b" + run, run + "?b", run + "[b-d]", strings.Repeat("?", 600) + "b"} {
			for _, end := range []string{"", "b", "cb\u212a", "B" + run} {
				for _, fold := range []bool{false, true} {
					check(t, "*"+part+"*", strings.Repeat(c, 700)+end, fold)
				}
			}
		}
	}
}

func TestEscapeKeepsStrayBytesApart(t *testing.T) {
	if check(t, "*\xc3\\\xa9*", "é", false) {
		t.Error("two stray bytes match the character that they would form")
	}
	run := strings.Repeat("a", 500)
	p := Compile("*"+run+"\xc3\\\xa9*", chars.Exact)
	if part := &p.more.searches[0]; part.fallbackEnd(run+run+"é", 0) >= 0 || part.fallback.Load().kmp == nil {
		t.Error("such a literal is not searched for in linear time")
	}
}

func TestAPartsPrefilterRejectsOtherText(t *testing.T) {
	for _, pattern := range []string{"*quiz*", "*?[0-9]:[0-9]*", "*свет*", "* ???#*"} {
		p := Compile(pattern, chars.NoCase15)
		if _, candidates := p.more.searches[0].prefilter.Next(strings.Repeat("other text ", 100), 0); candidates != 0 {
			t.Errorf("%s has candidates", pattern)
		}
	}
}

func TestALargeSetPassesOnlyItsOwnLeadBytes(t *testing.T) {
	p := Compile("*[가-힣]*", chars.Exact)
	if _, candidates := p.more.searches[0].prefilter.Next(strings.Repeat("другой 文字 ", 100), 0); candidates != 0 {
		t.Error("another script has candidates")
	}
}

// TestAMatchAtTheEndOfAStretch moves a match across the end of the text that the fallback takes at a time.
func TestAMatchAtTheEndOfAStretch(t *testing.T) {
	for _, c := range []struct{ pattern, filler, match string }{
		{"*[kя]??[kя][kя][kя][kя][kя][kя]?[kя][kя][kя][kя][kя][kя][kя][kя][kя][b]*", "я", "b"},
		{"*" + strings.Repeat("k", 40) + "b*", "\u212a", "B"},
	} {
		p := Compile(c.pattern, chars.NoCase15)
		for size := 3900; size < 6000; size += len(c.filler) {
			before := strings.Repeat(c.filler, size/len(c.filler))
			if got := p.more.searches[0].end(before + c.match + before + before); got != len(before)+1 {
				t.Fatalf("%s after %d bytes: the match ends at %d", c.pattern, len(before), got)
			}
		}
		if p.more.searches[0].fallback.Load() == nil {
			t.Errorf("%s does not fall back", c.pattern)
		}
	}
}
