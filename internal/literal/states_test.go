package literal

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// TestLargeAutomata has enough states that they are renumbered, and with the larger alphabet so
// many classes that most states are not in the table.
func TestLargeAutomata(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for letters, fitsTable := range map[int32]bool{3: true, 90: false} {
		words := make([]string, 2000)
		for i := range words {
			for range 1 + r.IntN(40) {
				words[i] += string('0' + r.Int32N(letters))
			}
			words[i] += words[r.IntN(i+1)][:r.IntN(2)]
		}
		keys := prepare(words, chars.Exact)

		var text strings.Builder
		for range 3000 {
			key := keys[r.IntN(len(keys))]
			text.WriteString(key[r.IntN(2)*r.IntN(len(key)):])
		}
		s := text.String()

		var want []place
		trie := NewTrie(keys, chars.Exact)
		for i := range len(s) {
			if key, _, _ := trie.Longest(s, i, nil); key != None {
				want = append(want, place{i, key})
			}
		}

		a := NewAutomaton(keys, chars.Exact)
		if !slices.Equal(placesBackward(a, s), want) {
			t.Errorf("%d letters: the automaton and the trie disagree", letters)
		}
		if fits := int(a.states.inTable) == len(a.states.nodes); fits != fitsTable {
			t.Errorf("%d letters: %d of %d states are in the table", letters, a.states.inTable, len(a.states.nodes))
		}
	}
}
