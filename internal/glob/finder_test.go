package glob

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// TestAFinderFindsEveryMatch compares it with trying each position.
func TestAFinderFindsEveryMatch(t *testing.T) {
	g := oracle.NewGenerator(2)
	g.Tcl9, g.Strays = true, true
	for range 10_000 {
		g.NewAlphabet()
		s := g.TextUpTo(80)
		fold := chars.Unicode18.Fold(g.IntN(2) == 0)
		part := strings.TrimLeft(g.Pattern(g.Excerpt(s)+g.TextUpTo(2)), "*?")
		if part == "" {
			continue
		}

		f := finder{pattern: part, rest: s, fold: fold, steps: 1 << 40}
		rest := s
		for _, c := range oracle.Split(s) {
			if _, _, ok := prefix(part, rest, fold); ok {
				if !f.find() || f.rest != rest {
					t.Fatalf("%+q in %+q, fold %v: the match at %+q is missed", part, s, fold, rest)
				}
				f.skipCandidate()
			}
			rest = rest[len(c):]
		}
		if f.find() {
			t.Fatalf("%+q in %+q, fold %v: there is no match at %+q", part, s, fold, f.rest)
		}
	}
}

// A search takes a step for each byte that the filter reads, and a few for each false positive.
func TestAFinderVerifiesFewCandidates(t *testing.T) {
	texts := []string{"The error of 2026 was an Early one, ", "Ошибка в 2026 году была ранней, ", "错误发生在 2026 年的早期，"}
	parts := []string{
		"[Ee]rror#*", "[0-9][0-9][0-9]-[0-9]*", "[a-z0-9_-]#*", `\[word\]*`, "[a-z][a-z][а-я]*", "ошибка#*",
		"[가-힣]*", " [#%]*", "e???[#%]*", "[а-я][一-龥]*",
	}
	for _, text := range texts {
		s := strings.Repeat(text, 100)
		for _, part := range parts {
			for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
				const given = 1 << 40
				f := finder{pattern: part, rest: s, fold: fold, steps: given}
				found := f.find()
				if spent := given - f.steps; found || spent > int64(len(s)-len(f.rest))+filterSteps+20*verifyCost(len(part)) {
					t.Errorf("%s on %q, fold %v: found %v after %d steps", part, text, fold, found, spent)
				}
			}
		}
	}
}

func TestTheMostSelectiveRunIsChosen(t *testing.T) {
	for part, want := range map[string]struct {
		run    string
		before int
	}{
		"[Ee]rror*long enough": {"rror", 1},
		"e???#*":               {"#", 4},
		`\[word\]*`:            {"[word", 0},
		"a[b-]spilled over*":   {"a", 0},
		"[0-9]*":               {"", 0},
	} {
		if run, before := chooseRun(part); run != want.run || before != want.before {
			t.Errorf("%s: got %q after %d tokens", part, run, before)
		}
	}
}
