package replace

import "github.com/tclstring/tclstring/internal/scan"

// A keyList does the work of a trie for a handful of keys, in fewer steps: it
// compares one word of the text with the start of each key in turn. The keys
// are valid UTF-8, so a match cannot start or end within a character.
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

// checkList checks the candidates in hand against the list.
func (f *finder) checkList(found []match, most int) []match {
	for ; f.hits != 0 && len(found) < most; f.hits &= f.hits - 1 {
		i := scan.Lowest(f.at, f.hits)
		if i < f.next {
			continue
		}
		rest := f.text[i:]
		w := scan.PaddedWord(rest)
		for n := range f.list {
			k := &f.list[n]
			if w&k.mask != k.word || len(k.key) > len(rest) {
				continue
			}
			if len(k.key) <= 8 || rest[:len(k.key)] == k.key {
				f.next = i + len(k.key)
				found = append(found, match{Start: i, End: f.next, Pair: int32(n)})
				break
			}
			if !f.budget.Spend(len(k.key)/8, i) {
				f.next, f.steady = i, true
				return found
			}
		}
	}
	return found
}
