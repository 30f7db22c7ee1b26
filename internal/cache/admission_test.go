package cache

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestKeysThatAlternateBecomeDueBesideStaleOnes(t *testing.T) {
	var l admissionCounters
	for key := range uint64(20 * len(l)) {
		for range 7 {
			l.charge(key+1e6, 1, 8)
		}
	}

	// Some of these pairs share a place.
	for other := range uint64(4 * len(l)) {
		uses := 0
		for ; !l.charge(1e5, 1, 8); uses++ {
			l.charge(other, 1, 8)
			if uses > slowDecay*8 {
				t.Fatalf("key %d keeps the first out", other)
			}
		}
	}
}

func TestEqualKeysInTurnAllBecomeDue(t *testing.T) {
	const cost, price, mostRounds = 1000, 3256, 40
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 1))
		waiting := make([]uint64, maxTexts)
		for i := range waiting {
			waiting[i] = random.Uint64()
		}

		var l admissionCounters
		for range mostRounds {
			waiting = slices.DeleteFunc(waiting, func(key uint64) bool { return l.charge(key, cost, price) })
		}
		if len(waiting) > 0 {
			t.Fatalf("seed %d: %d keys are never due", seed, len(waiting))
		}
	}
}
