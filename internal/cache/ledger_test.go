package cache

import "testing"

func TestKeysThatAlternateBecomeDueBesideStaleOnes(t *testing.T) {
	var l ledger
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
			if uses > 20 {
				t.Fatalf("key %d keeps the first out", other)
			}
		}
	}
}
