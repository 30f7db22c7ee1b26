package literal

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/scan"
)

// Order returns the indices of texts, sorted so that the texts descend. Equal texts keep their
// order.
func Order(texts []string) []int32 {
	// Sorting by the first eight bytes settles most comparisons without touching the strings.
	type entry struct {
		start uint64
		index int32
	}
	var few [16]entry
	entries := slices.Grow(few[:0], len(texts))[:len(texts)]
	for i, text := range texts {
		entries[i] = entry{bits.ReverseBytes64(scan.PaddedWord(text)), int32(i)}
	}

	slices.SortFunc(entries, func(a, b entry) int {
		if a.start != b.start {
			return cmp.Compare(b.start, a.start)
		}
		return cmp.Or(strings.Compare(texts[b.index], texts[a.index]), int(a.index-b.index))
	})

	order := make([]int32, len(texts))
	for i, e := range entries {
		order[i] = e.index
	}
	return order
}

// Prefixes returns, for each key, the longest other key that it starts with, or None.
func Prefixes(keys []string) []int32 {
	// The keys descend, so a key's longest prefix is the next key, or one of that key's
	// prefixes.
	prefixes := make([]int32, len(keys))
	next := int32(None)
	for k, key := range slices.Backward(keys) {
		for next != None && !strings.HasPrefix(key, keys[next]) {
			next = prefixes[next]
		}
		prefixes[k] = next
		next = int32(k)
	}
	return prefixes
}
