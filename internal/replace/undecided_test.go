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
	t.Parallel()
	g := oracle.NewGenerator(5)
	g.Tcl9, g.Strays = true, true
	for range 700 {
		g.NewAlphabet()
		s, fold := g.TextUpTo(14), g.IntN(2) == 0
		pairs := g.Mapping(s, 5)
		checkPromptness(t, g, pairs, s, fold)
	}
}

// checkPromptness writes s a few bytes at a time, and expects all that is decided after each write.
func checkPromptness(t *testing.T, g *oracle.Generator, pairs []pair, s string, nocase bool) {
	t.Helper()
	var out bytes.Buffer
	w := transform.NewWriter(&out, compile(pairs, chars.Unicode18.Fold(nocase)).Transformer())
	for at := 0; at < len(s); {
		end := min(at+1+g.IntN(4+len(s)/4), len(s))
		io.WriteString(w, s[at:end])
		at = end

		if want := slowDecided(pairs, s[:at], nocase); out.String() != want {
			t.Fatalf("%+q after %+q, nocase %v: got %+q, want %+q", pairs, s[:at], nocase, &out, want)
		}
	}
}

func TestNothingDecidedIsHeldBackByALongKey(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(6)
	g.Tcl9, g.Strays = true, true
	grouped := 0
	for range 24 {
		g.NewAlphabet()
		long := "<" + g.TextUpTo(6) + "\n0123456789abcdefghijklmnopqrstuvw" + g.TextUpTo(4)
		s := g.TextUpTo(3) + g.Vary(long[:len(long)-g.IntN(3)]) + g.TextUpTo(5)

		pairs := []pair{{long, "long"}}
		for i := range 10 {
			pairs = append(pairs, pair{g.Excerpt(s[len(s)-8:]) + g.TextUpTo(1) + string(rune('a'+i)), "short"})
		}
		if compile(pairs, chars.Exact).groups != nil {
			grouped++
		}
		checkPromptness(t, g, pairs, s, g.IntN(2) == 0)
	}
	if grouped < 12 {
		t.Errorf("only %d mappings have a group of long keys", grouped)
	}
}

func TestALongKeyAddsFewComparisons(t *testing.T) {
	all := base64Lines(500_000)
	var pairs []pair
	for _, line := range strings.Fields(all[:200_000]) {
		pairs = append(pairs, pair{line[:40], ""})
	}
	pairs = append(pairs, pair{all[200_000:200_200], ""}, pair{all[300_000:303_250], ""})

	for _, nocase := range []bool{false, true} {
		s := newStream(pairs, nocase)
		for _, text := range []string{all[400_010:404_106], all[400_010:400_075]} {
			var total int64
			for g := s.groups; g != nil; g = g.longer {
				_, compared := s.firstOpen(g, text, "", len(text))
				total += compared
			}
			if s.groups == nil || total > 200 {
				t.Errorf("nocase %v: %d bytes are compared for a text of %d", nocase, total, len(text))
			}
		}
	}
}

// The search for the undecided position gives up on this text. Wherever it does, that is not inside a match.
func TestGivingUpSplitsNoMatch(t *testing.T) {
	run := strings.Repeat("a", 30_000)
	pairs := []pair{{run + "bcd", "!"}, {"aaa", "-"}}
	for size := 29_000; size < 29_003; size++ {
		text := run[:size] + "c"
		s := newStream(pairs, false)
		s.held = []byte(text)
		s.round(text, "", false)
		if s.decided%3 != 0 && s.decided < size-2 {
			t.Errorf("%d of %d bytes are decided", s.decided, len(text))
		}
	}
}
