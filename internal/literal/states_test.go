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

		a := NewAutomaton(keys, chars.Exact)
		if !slices.Equal(placesBackward(a, s), placesByTrie(keys, s)) {
			t.Errorf("%d letters: the automaton and the trie disagree", letters)
		}
		if fits := int(a.built().inTable) == len(a.built().nodes); fits != fitsTable {
			t.Errorf("%d letters: %d of %d states are in the table", letters, a.built().inTable, len(a.built().nodes))
		}
	}
}

// TestStatesOnBothSidesOfTheTable has so many classes that the table ends among the root's
// children, or soon after. The text passes through every state, and leaves each for every other key.
func TestStatesOnBothSidesOfTheTable(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for _, letters := range []int32{100, 300, 1000, 5000} {
		words := make([]string, 4000)
		for i := range words {
			for range 1 + r.IntN(3) {
				words[i] += string('一' + r.Int32N(letters))
			}
		}
		keys := prepare(words, chars.Exact)

		var text strings.Builder
		for _, key := range keys {
			text.WriteString(keys[r.IntN(len(keys))] + key + key[:3*r.IntN(2)])
		}
		s := text.String()

		a := NewAutomaton(keys, chars.Exact)
		if !slices.Equal(placesBackward(a, s), placesByTrie(keys, s)) {
			t.Errorf("%d letters: the automaton and the trie disagree", letters)
		}
		if int(a.built().inTable) == len(a.built().nodes) {
			t.Errorf("%d letters: every state is in the table", letters)
		}
	}
}

func placesByTrie(keys []string, s string) (places []place) {
	trie := NewTrie(keys, chars.Exact)
	for i := range len(s) {
		if key, _, _ := trie.Longest(s, i, nil); key != None {
			places = append(places, place{i, key})
		}
	}
	return places
}

// TestFewKeysOfALargeAlphabetGetASmallTable has as many classes as states.
func TestFewKeysOfALargeAlphabetGetASmallTable(t *testing.T) {
	var words []string
	for r := range rune(1000) {
		words = append(words, string([]rune{'一' + 2*r, '一' + 2*r + 1}))
	}
	if size := NewAutomaton(prepare(words, chars.Exact), chars.Exact).built().size(); size > 1<<19 {
		t.Errorf("the automaton takes %d bytes", size)
	}
}

// TestAnAutomatonStaysWithinItsSize has keys whose every byte is a state, with alphabets that give
// the largest table and the most edges.
func TestAnAutomatonStaysWithinItsSize(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(2, 2))
	for _, letters := range []int32{2, 16, 90} {
		for _, keySize := range []int{2, 3, 8, 1000} {
			for _, total := range []int{2000, 16 << 10, 100_000} {
				words := make([]string, total/keySize)
				for i := range words {
					for range keySize {
						words[i] += string('!' + r.Int32N(letters))
					}
				}

				keys := prepare(words, chars.Exact)
				size := NewAutomaton(keys, chars.Exact).built().size()
				if most := 128*len(keys)*keySize + 256<<10; size > most {
					t.Errorf("%d keys of %d bytes in %d letters take %d bytes", len(keys), keySize, letters, size)
				}
			}
		}
	}
}

// TestTheClassesStayWithinTheirSize has a page of the table for each character and its case variant.
func TestTheClassesStayWithinTheirSize(t *testing.T) {
	for _, count := range []rune{1, 30, 300, 3000, 30_000} {
		words := []string{"\xff\xff"}
		for n := range count {
			words = append(words, string([]rune{0x80 + 2*n*pageSize, 0x80 + (2*n+1)*pageSize}))
		}

		keys := prepare(words, chars.NoCase15)
		keyBytes := len(strings.Join(keys, ""))
		built := NewAutomaton(keys, chars.NoCase15).built()
		if classes := built.classes.size(); classes > 128*keyBytes+128<<10 || built.size()-classes > 128*keyBytes+256<<10 {
			t.Errorf("%d bytes of keys take %d bytes, and %d of those for classes", keyBytes, built.size(), classes)
		}
	}
}

// TestDeepStatesOfAKeyAreNeighbours counts the steps along a key that leave a line of the cache.
func TestDeepStatesOfAKeyAreNeighbours(t *testing.T) {
	const size = 60
	r := rand.New(rand.NewPCG(4, 4))
	words := make([]string, 1000)
	for i := range words {
		for range size {
			words[i] += string('a' + r.Int32N(4))
		}
	}
	states := NewAutomaton(prepare(words, chars.Exact), chars.Exact).built()

	jumps, state := 0, int32(0)
	for _, b := range slices.Backward([]byte(words[0])) {
		next := states.step(state, states.classes.lookUp(rune(b)))
		if next != state+1 {
			jumps++
		}
		state = next
	}
	if jumps > size/3 {
		t.Errorf("%d of %d steps jump", jumps, size)
	}
}
