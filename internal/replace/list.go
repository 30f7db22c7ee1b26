package replace

import (
	"github.com/tclstring/tclstring/internal/scan"
)

// A keyList does the work of a trie for a handful of keys, in fewer steps: it
// compares one word of the text with the start of each key in turn.
type keyList []listedKey

type listedKey struct {
	word, mask uint64
	key        string
}

func newKeyList(pairs []pair) keyList {
	list := make(keyList, len(pairs))
	for i, p := range pairs {
		list[i] = listedKey{scan.PaddedWord(p[0]), scan.Below(8 * min(len(p[0]), 8)), p[0]}
	}
	return list
}

// match is trie.match.
func (l keyList) match(s string, start int) (pair int32, end, steps int) {
	w := scan.PaddedWord(s[start:])
	for i := range l {
		k := &l[i]
		if w&k.mask != k.word || len(k.key) > len(s)-start {
			continue
		}
		end = start + len(k.key)
		if (len(k.key) <= 8 || s[start:end] == k.key) && scan.IsStart(s, end) {
			return int32(i), end, steps
		}
		steps += len(k.key) / 16
	}
	return none, start, steps
}
