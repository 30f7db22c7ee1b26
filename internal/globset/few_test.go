package globset

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

func TestWhereASetGetsAnIndex(t *testing.T) {
	for _, c := range []struct {
		format string
		fold   chars.Fold
		most   int // without an index
	}{
		{"*.x%d", chars.Exact, 24},
		{`C:\\x%d*`, chars.NoCase15, 24},
		{"*x%d*", chars.Exact, 3},
		{"*x%d*", chars.NoCase15, 1},
		{"*[0-9]x%d*", chars.Exact, 1},
		{strings.Repeat("*?", 100) + "%d", chars.Exact, 1},
	} {
		for _, count := range []int{c.most, c.most + 1} {
			patterns := numbered(c.format, count)
			if hasIndex := Compile(patterns, c.fold).index != nil; hasIndex != (count > c.most) {
				t.Errorf("%d of %.20s, fold %v: an index: %v", count, c.format, c.fold, hasIndex)
			}

			last := fmt.Sprint(count - 1)
			checkSet(t, patterns, c.fold != chars.Exact, "a.x"+last, `c:\X`+last, "1x"+last+"-", "none")
		}
	}
}

func TestGuardsRejectOtherEndsAndSizes(t *testing.T) {
	for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
		for pattern, others := range map[string][]string{
			"name":           {"", "nam", "names", "game"},
			"*.go":           {"go", "main.c", "a long name.goo"},
			`C:\\Windows\\*`: {`C:\Win`, `D:\Windows\x`},
			"ab*?*[xy]cd":    {"abc", "ab123ce", "bb123cd"},
		} {
			// The guard is given a pattern that matches everything, so only it can reject a subject.
			set := Compile([]string{pattern}, fold)
			set.few[0].program = Compile([]string{"*"}, fold).few[0].program
			for _, subject := range others {
				if set.Any(subject) {
					t.Errorf("%s is tried on %q, fold %v", pattern, subject, fold)
				}
			}
		}
	}
}
