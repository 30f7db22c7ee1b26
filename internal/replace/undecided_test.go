package replace

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// slowDecided returns the output that no continuation of s can change the
// matches of. It tries the rest of every case variant of every key as one.
func slowDecided(pairs []pair, s string, nocase bool) string {
	fold := chars.Unicode18.Fold(nocase)
	mapping := fold.Apply
	text, unfinished := chars.CutUnfinished(s)
	endings := []string{"", "\x01"}
	for _, p := range pairs {
		key := oracle.Split(p[0])
		for i := range key {
			for _, r := range chars.CaseVariants(nil, oracle.Runes(key[i], mapping)[0], fold) {
				if rest, ok := strings.CutPrefix(string(chars.Append(nil, r))+strings.Join(key[i+1:], ""), unfinished); ok {
					endings = append(endings, rest)
				}
			}
		}
	}
	if unfinished != "" {
		endings = append(endings, "\x80\x80\x80", "\xa0\x80\x80")
	}
	winner := func(s string) int {
		runes := oracle.Runes(s, mapping)
		return slices.IndexFunc(pairs, func(p pair) bool {
			key := oracle.Runes(p[0], mapping)
			return len(key) > 0 && slices.Equal(key, runes[:min(len(key), len(runes))])
		})
	}
	var out string
	for split := oracle.Split(text); len(split) > 0; {
		rest := strings.Join(split, "") + unfinished
		n := winner(rest)
		if slices.ContainsFunc(endings, func(ending string) bool { return winner(rest+ending) != n }) {
			break
		}
		if n < 0 {
			out, split = out+split[0], split[1:]
		} else {
			out, split = out+pairs[n][1], split[len(oracle.Split(pairs[n][0])):]
		}
	}
	return out
}

func TestNothingDecidedIsHeldBack(t *testing.T) {
	g := oracle.NewGenerator(5)
	g.Tcl9, g.Strays = true, true
	for range 700 {
		g.NewAlphabet()
		s, fold := g.TextUpTo(14), g.IntN(2) == 0
		pairs := g.Mapping(s, 5)
		var out bytes.Buffer
		w := transform.NewWriter(&out, compile(pairs, chars.Unicode18.Fold(fold)).Transformer())
		for at := 0; at < len(s); {
			end := min(at+1+g.IntN(4), len(s))
			io.WriteString(w, s[at:end])
			if at = end; out.String() != slowDecided(pairs, s[:at], fold) {
				t.Fatalf("%+q after %+q, fold %v: got %+q, want %+q", pairs, s[:at], fold, &out, slowDecided(pairs, s[:at], fold))
			}
		}
	}
}
