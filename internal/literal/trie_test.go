package literal

import (
	"math/rand"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// TestFewSlotsOfASmallTrieAreTaken counts the slots at which a false positive has to probe further.
func TestFewSlotsOfASmallTrieAreTaken(t *testing.T) {
	for count, most := range map[int]float64{100: 0.15, 10_000: 0.3} {
		keys := prepare(randomIDs(rand.New(rand.NewSource(1)), count, 8, "0123456789abcdef"), chars.Exact)
		if slots := len(NewTrie(keys, chars.Exact).edges); float64(len(keys)) > most*float64(slots) {
			t.Errorf("%d edges have %d slots", len(keys), slots)
		}
	}
}

func TestKeysInTheTableLengthenNoWalk(t *testing.T) {
	words := []string{"一", "二"}
	for r := '三'; r < '三'+20; r++ {
		words = append(words, "一"+string(r))
	}
	if _, size, steps := NewTrie(prepare(words, chars.Exact), chars.Exact).Longest("一三", 0, nil); size != 6 || steps != edgeSteps {
		t.Errorf("a match of %d bytes takes %d steps", size, steps)
	}
}
