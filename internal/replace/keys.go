package replace

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A pair is a key and its value.
type pair = [2]string

// contenders returns the pairs that can ever win, with their keys folded. A key
// that starts with an earlier key cannot. Among the others, the earliest that
// matches is also the longest, so their order is free: it is descending by key,
// which puts each before its prefixes.
func contenders(pairs []pair, fold chars.Fold) []pair {
	type ranked struct {
		key  string
		rank int
	}
	keys := make([]ranked, 0, len(pairs))
	for i, p := range pairs {
		if p[0] != "" {
			keys = append(keys, ranked{fold.String(p[0]), i})
		}
	}
	slices.SortFunc(keys, func(a, b ranked) int { return cmp.Or(strings.Compare(a.key, b.key), a.rank-b.rank) })

	live := make([]pair, 0, len(keys))
	prefixes := make([]ranked, 0, 8) // the live keys whose bytes start the one at hand
	for _, k := range keys {
		for len(prefixes) > 0 && !strings.HasPrefix(k.key, prefixes[len(prefixes)-1].key) {
			prefixes = prefixes[:len(prefixes)-1]
		}
		beats := func(p ranked) bool { return p.rank < k.rank && scan.IsStart(k.key, len(p.key)) }
		if !slices.ContainsFunc(prefixes, beats) {
			prefixes, live = append(prefixes, k), append(live, pair{k.key, pairs[k.rank][1]})
		}
	}
	slices.Reverse(live)
	return live
}
