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

// contenders returns the pairs that can ever win, with their keys folded. A key
// that starts with an earlier key cannot. Among the others, the earliest that
// matches is also the longest, so their order is free: it is descending by key,
// which puts each before its prefixes.
func contenders(pairs []pair, fold chars.Fold) (live []pair, origins []int32) {
	keys := make([]string, len(pairs))
	for i, p := range pairs {
		keys[i] = fold.String(p[0])
	}
	order := literal.Order(keys)
	live = make([]pair, 0, len(keys))
	origins = make([]int32, 0, len(keys))
	prefixes := make([]int32, 0, 8) // the live keys whose bytes start the one at hand
	for n, i := range slices.Backward(order) {
		key := keys[i]
		if key == "" || n > 0 && keys[order[n-1]] == key {
			continue
		}
		for len(prefixes) > 0 && !strings.HasPrefix(key, keys[prefixes[len(prefixes)-1]]) {
			prefixes = prefixes[:len(prefixes)-1]
		}
		if !slices.ContainsFunc(prefixes, func(p int32) bool { return p < i && scan.IsStart(key, len(keys[p])) }) {
			prefixes, live = append(prefixes, i), append(live, pair{key, pairs[i][1]})
			origins = append(origins, i)
		}
	}
	slices.Reverse(live)
	slices.Reverse(origins)
	return live, origins
}
