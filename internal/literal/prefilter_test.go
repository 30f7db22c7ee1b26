package literal

import (
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// TestOnlyDenseFalsePositivesAreTunedAway has a decoy that passes the first probes.
func TestOnlyDenseFalsePositivesAreTunedAway(t *testing.T) {
	const decoy, decoys = "-----aQuiZbc", 500
	f := NewPrefilter([]string{"theseaQuiZes"}, chars.Exact)

	for gap, wantTuned := range map[int]bool{50: true, 1000: false} {
		s := strings.Repeat(strings.Repeat(" ", gap)+decoy, decoys)
		var c Cursor
		falsePositives := 0
		for c.Reached() < len(s) {
			for _, block := range f.Next(&c, s, MaxChunk, make([]scan.Candidates, 4)) {
				for mask := block.Mask; mask != 0; mask &= mask - 1 {
					f.FalsePositive(&c, s, scan.Lowest(block.At, mask))
					falsePositives++
				}
			}
		}

		if c.tuned != wantTuned || wantTuned != (falsePositives < decoys/5) {
			t.Errorf("gap %d: tuned is %v, after %d false positives", gap, c.tuned, falsePositives)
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

		if f := NewPrefilter(keys, chars.Exact); f.qgrams == nil {
			t.Errorf("keys such as %q get Teddy", keys[0])
		}
	}
}
