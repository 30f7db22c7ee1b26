package replace

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// A pair is a key and its value.
type pair = [2]string

// reachableKeys returns the keys that can ever win, folded, and the indices of their pairs. A
// key that starts with an earlier key is unreachable, since the earlier one matches wherever it
// does.
//
// Among reachable keys, the earliest that matches at a position is also the longest. So any
// order of them gives the same matches, and they are returned in the descending order that
// package literal needs.
func reachableKeys(pairs []pair, fold chars.Fold) (live []string, origins []int32) {
	var few [8]string
	keys := slices.Grow(few[:0], len(pairs))
	for _, p := range pairs {
		keys = append(keys, fold.String(p[0]))
	}
	order := literal.Order(keys)

	// Go through the keys in ascending order, in which a key's prefixes come before it. This
	// stack holds the reachable keys that the current key starts with.
	prefixes := make([]int32, 0, 8)
	kept := len(order) // the reachable keys go to order[kept:], which has already been read
	for n, i := range slices.Backward(order) {
		key := keys[i]
		if repeated := n > 0 && keys[order[n-1]] == key; repeated || key == "" {
			continue
		}
		for len(prefixes) > 0 && !strings.HasPrefix(key, keys[prefixes[len(prefixes)-1]]) {
			prefixes = prefixes[:len(prefixes)-1]
		}

		beats := func(p int32) bool { return p < i && scan.IsStart(key, len(keys[p])) }
		if !slices.ContainsFunc(prefixes, beats) {
			prefixes = append(prefixes, i)
			kept--
			order[kept] = i
		}
	}
	origins = order
	if kept > 0 { // a part of order would keep all of it alive
		origins = slices.Clone(order[kept:])
	}

	live = make([]string, len(origins))
	for n, i := range origins {
		live[n] = keys[i]
	}
	return live, origins
}
