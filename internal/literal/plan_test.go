package literal

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// This file has a text for each heuristic of the planner, on which that heuristic saves work.

// TestPaddingOfAFewKeysIsNoWindow has ids of several kinds, of which one is padded.
func TestPaddingOfAFewKeysIsNoWindow(t *testing.T) {
	const nearMisses = 500
	random := rand.New(rand.NewSource(1))
	padded := func(count int) []string {
		ids := randomIDs(random, count, 8, "0123456789")
		for i := range ids {
			ids[i] = "000000000000" + ids[i]
		}
		return ids
	}

	keys := slices.Concat(padded(20), randomIDs(random, 180, 20, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"))
	f := NewPrefilter(prepare(keys, chars.Exact), chars.Exact)
	if passed := countCandidates(&f, strings.Join(padded(nearMisses), " ")); passed > nearMisses/4 {
		t.Errorf("%d candidates among %d near misses", passed, nearMisses)
	}
}

func TestALeadByteIsLikelierAfterACharacter(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	words := make([]string, 1000)
	for i := range words {
		for range 8 {
			words[i] += string('а' + random.Int31n(32))
		}
	}

	var m sample
	m.take(prepare(words, chars.Exact), chars.Exact)
	text := strings.Join(words, "")
	counted := float32(strings.Count(text, "\xd0")) / float32(len([]rune(text)))
	if chance := m.chance(0xD0); chance < 0.75*counted || chance > 1.25*counted {
		t.Errorf("the estimate is %v, and the count %v", chance, counted)
	}
}

func TestCharactersAreProbedOnlyWhereTheyAreRare(t *testing.T) {
	umlauts := NewPrefilter(prepare([]string{"ä", "ö", "ü", "ß"}, chars.Exact), chars.Exact)
	if passed := countCandidates(&umlauts, strings.Repeat("déjà été ", 100)); passed > 10 {
		t.Errorf("%d other letters with the same lead byte are candidates", passed)
	}

	var han []string
	for r := '一'; r < '龥'; r += 5 {
		han = append(han, string(r))
	}
	if f := NewPrefilter(prepare(han, chars.Exact), chars.Exact); !f.isOneTeddy() {
		t.Error("keys that are a fifth of their script are hashed")
	}
}

func TestCaseVariantsDoNotMultiplyTheTable(t *testing.T) {
	t.Parallel()
	keys := prepare(randomIDs(rand.New(rand.NewSource(1)), 20_000, 20, "ik"), chars.NoCase15)
	f := build([]pass{{width: 8, stride: 4, keys: keys}}, chars.NoCase15)
	if f.Size() > 5<<20 {
		t.Errorf("the table takes %d bytes", f.Size())
	}
}

// TestTheEndOfALineIsProbed has one short key, which ends before the rarest bytes of the others.
func TestTheEndOfALineIsProbed(t *testing.T) {
	words := append(randomIDs(rand.New(rand.NewSource(1)), 30, 12, "etaoinsrhl"), "inter")
	keys := prepare(words, chars.Exact)
	var m sample
	m.take(keys, chars.Exact)
	teddy, _ := m.teddyPass(keys, chars.Exact)

	f := build([]pass{teddy}, chars.Exact)
	if low, high := f.Short(strings.Repeat("~", 80)); low|high != 0 {
		t.Errorf("the candidates are %x and %x", low, high)
	}
}

// TestTryingTeddyOnSomeKeysChangesNoPlan has keys for which Teddy wins, and for which it loses.
func TestTryingTeddyOnSomeKeysChangesNoPlan(t *testing.T) {
	for _, format := range []string{"%s", "${%s}"} {
		words := randomIDs(rand.New(rand.NewSource(1)), 2000, 8, "abcdefghijklmnopqrstuvwxyz")
		for i := range words {
			words[i] = fmt.Sprintf(format, words[i])
		}
		keys := prepare(words, chars.Exact)

		var m sample
		m.take(keys, chars.Exact)
		p := planner{chars.Exact, 60}
		want, wantCost := p.cheapest(&m, keys, keys)
		if got, cost := p.onePass(keys); got.stride != want.stride || len(got.keys) != len(keys) || cost != wantCost {
			t.Errorf("%s: stride %d for %d keys, want %d", format, got.stride, len(got.keys), want.stride)
		}
	}
}
