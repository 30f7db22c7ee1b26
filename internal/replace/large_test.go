package replace

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file counts the work of mappings whose automaton is too large to build on first need.

// manyIDs returns some pairs, and after them so many ids that the automaton is large.
func manyIDs(pairs ...pair) []pair {
	random := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		pairs = append(pairs, pair{fmt.Sprintf("ik%016x", random.Uint64()), "***"})
	}
	return pairs
}

// rereading has a long key and a short one. Each position in a run of the short one is then a
// candidate, at which verifying reads far ahead.
func rereading(character string) []pair {
	return manyIDs(pair{strings.Repeat(character, 900) + "b", "long"}, pair{character, "1"})
}

func TestAShortCallBuildsNoLargeAutomaton(t *testing.T) {
	for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
		r := compile(rereading("a"), fold)
		for _, line := range []string{
			strings.Repeat("a", 100),
			strings.Repeat("a", 400),
			strings.Repeat("ik0123456789abcde ", 30),
			strings.Repeat("a user from İzmir at 300 \u212a ", 20),
		} {
			for range 50 { // the waste of one call does not count for the next
				r.Map(line, math.MaxInt)
				r.Append(nil, line, math.MaxInt)
				r.Each(line, func(int, int, int, string) bool { return true })
				transform.String(r.Transformer(), line)
			}
			if r.fallback.Size() > 0 {
				t.Fatalf("fold %v: %.30q builds the automaton", fold, line)
			}
		}
	}
}

func TestALongCallWastesOnlyWhatTheAutomatonCosts(t *testing.T) {
	t.Parallel()
	for _, character := range []string{"a", "k", "я"} {
		for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
			r := compile(rereading(character), fold)
			f := finder{Replacer: r, text: strings.Repeat(character, 1<<20)}
			for found := make([]match, 0, batch); !f.usesAutomaton && !f.done(); {
				f.step(found, batch)
			}

			const mostPerKeyByte = 300 // steps
			keyBytes := 0
			for _, p := range r.pairs {
				keyBytes += len(p[0])
			}
			if wasted := f.budget.Spend(0, f.next); !f.usesAutomaton || wasted < int64(keyBytes) || wasted > mostPerKeyByte*int64(keyBytes) {
				t.Errorf("%q, fold %v: %d steps are wasted on %d bytes of keys", character, fold, wasted, keyBytes)
			}
		}
	}
}

func TestAnAutomatonThatIsBuiltServesShortCalls(t *testing.T) {
	r := compile(rereading("a"), chars.Exact)
	r.Map(strings.Repeat("a", 100_000), math.MaxInt)

	f := finder{Replacer: r, text: strings.Repeat("a", 400)}
	if f.step(make([]match, 0, batch), batch); !f.usesAutomaton {
		t.Error("the call verifies every candidate")
	}
}

func TestAStreamAddsUpItsWaste(t *testing.T) {
	t.Parallel()
	hostile := strings.Repeat("a", 800)
	for name, c := range map[string]struct {
		write  string
		builds bool
	}{
		"lines that close":          {hostile + "\n", true},
		"text that is held":         {hostile, true},
		"waste that is made up for": {hostile[:200] + strings.Repeat("-", 30_000), false},
	} {
		r := compile(rereading("a"), chars.Exact)
		w := transform.NewWriter(io.Discard, r.Transformer())
		for range 1000 {
			io.WriteString(w, c.write)
		}
		if builds := r.fallback.Size() > 0; builds != c.builds {
			t.Errorf("%s: the automaton is built: %v", name, builds)
		}
	}
}

func TestLargeMappingsAgainstSlowMap(t *testing.T) {
	pairs := rereading("k")[:1000]
	s := pairs[7][0] + strings.Repeat("k", 1200) + "b \u0130\u212a" + pairs[9][0][2:]
	check(t, pairs, s, false)
	check(t, pairs, s, true)
}

// han returns a character of three bytes.
func han(n int) string { return string(rune(0x4E00 + n)) }

// TestPhrasesLeaveMostCharactersToTheTable has keys as a table for converting Chinese does, in
// which most characters start some phrase.
func TestPhrasesLeaveMostCharactersToTheTable(t *testing.T) {
	const characters = 2000
	random := rand.New(rand.NewPCG(2, 2))
	var pairs []pair
	for range 10_000 {
		pairs = append(pairs, pair{han(random.IntN(characters)) + han(random.IntN(characters)), "phrase"})
	}
	for n := range characters / 2 {
		pairs = append(pairs, pair{han(2 * n), "character"})
	}
	r := compile(pairs, chars.Exact)

	var text strings.Builder
	for range 10_000 {
		text.WriteString(han(random.IntN(characters)))
	}
	s := text.String()

	walks, stops := 0, 0
	for i := 0; i < len(s)-scan.Block; i += len(han(0)) {
		if _, _, steps := r.trie.Longest(s, i, nil); steps > 0 {
			walks++
		}
		if _, finished := r.trie.SettleByTable(make([]match, 1), 0, s, []scan.Candidates{{At: i, Mask: 1}}); finished == 0 {
			stops++
		}
	}
	if walks > 10_000/10 || stops > 10_000/10 {
		t.Errorf("of 10,000 characters, %d stop the table's loop, and the trie is walked for %d", stops, walks)
	}
	check(t, pairs[9000:], s[:1500]+pairs[9001][0]+s[:30], false)
}
