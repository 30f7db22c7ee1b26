package literal

import (
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// TestFewNearMissesPass has a log that is full of ids of the keys' kind, none of which is a key.
func TestFewNearMissesPass(t *testing.T) {
	const nearMisses = 1000
	random := rand.New(rand.NewSource(1))

	for _, kind := range []struct {
		before, alphabet string
		size             int
		after            string
	}{
		{strings.Repeat("0", 56), "0123456789abcdef", 8, ""},
		{"", "0123456789ABCDEF", 32, ""},
		{"", "0123456789", 9, ""},
		{"", "ACGT", 20, ""},
		{"", "YN", 40, ""},
		{"https://api.example.com/v1/links/", "0123456789", 9, "/clicks"},
		{strings.Repeat("/a/long/path", 20), "0123456789abcdef", 12, ""},
	} {
		id := func() string {
			middle := make([]byte, kind.size)
			for i := range middle {
				middle[i] = kind.alphabet[random.Intn(len(kind.alphabet))]
			}
			return kind.before + string(middle) + kind.after
		}
		ids := make([]string, nearMisses+2000)
		for i := range ids {
			ids[i] = id()
		}
		s := strings.Join(ids[:nearMisses], " ")

		for _, count := range []int{2, 8, 30, 200, 2000} {
			for _, fold := range []chars.Fold{chars.Exact, chars.Unicode15.Fold(true)} {
				f := NewPrefilter(prepare(ids[nearMisses:][:count], fold), fold)
				passed := slices.DeleteFunc(candidates(&f, s), func(passes bool) bool { return !passes })
				if len(passed) > len(s)/25 {
					t.Errorf("%d keys like %.80s, fold %v: %d candidates in %d bytes", count, ids[0], fold, len(passed), len(s))
				}
			}
		}
	}
}

// TestManyKeysGetQGrams has more keys than Teddy's buckets can tell apart, in each language.
func TestManyKeysGetQGrams(t *testing.T) {
	const keyCount, keyLetters = 60, 6
	type script struct{ first, last rune }
	latin, cyrillic, kana, han := script{'a', 'z'}, script{'а', 'я'}, script{'ァ', 'ン'}, script{'一', '龥'}
	random := rand.New(rand.NewSource(1))

	for _, language := range [][]script{{latin}, {cyrillic}, {han}, {kana, kana, han}} {
		keys := make([]string, keyCount)
		for i := range keys {
			for range keyLetters {
				s := language[random.Intn(len(language))]
				keys[i] += string(s.first + random.Int31n(s.last-s.first+1))
			}
		}
		slices.Sort(keys)

		if f := NewPrefilter(keys, chars.Exact); f.passes[0].isTeddy() {
			t.Errorf("keys such as %q get Teddy", keys[0])
		}
	}
}
