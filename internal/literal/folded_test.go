package literal

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// TestAFoldedTextChangesNoAnswer has characters that keep their size when folded, that shrink and
// that grow, and stray bytes. Some keys are longer than the margin of a FoldedText.
func TestAFoldedTextChangesNoAnswer(t *testing.T) {
	units := []string{"я", "Я", "ё", "Ё", "a", "A", " ", "語", "𐐀", "𐐨", "\xd1", "\x8f", "\u023a", "\u2c65", "k", "\u212a"}
	random := rand.New(rand.NewPCG(1, 1))
	used := 0
	for range 3000 {
		text := func(kinds, count int) string {
			var b strings.Builder
			for range count {
				b.WriteString(units[random.IntN(kinds)])
			}
			return b.String()
		}
		kinds := 2 + random.IntN(len(units)-1)
		s := text(kinds, 20+random.IntN(300))
		words := []string{text(2, 30), text(kinds, 1), text(kinds, 2), text(2, 3), text(min(kinds, 7), 2)}
		trie := NewTrie(prepare(words, chars.NoCase15), chars.NoCase15)

		blocks := []scan.Candidates{{At: random.IntN(len(s)), Mask: ^uint64(0)}}
		if !trie.WantsFolded(blocks) {
			continue
		}
		folded := trie.Fold(new([MaxFolded]byte), s, blocks)
		if folded.has(blocks[0].At) {
			used++
		}

		for i := range len(s) {
			key, size, _ := trie.Longest(s, i, &folded)
			if wantKey, wantSize, _ := trie.Longest(s, i, nil); key != wantKey || key != None && size != wantSize {
				t.Fatalf("%+q at %d of %+q: key %d of %d bytes, want %d of %d", words, i, s, key, size, wantKey, wantSize)
			}
		}
	}
	if used < 1000 {
		t.Errorf("only %d folded texts were used", used)
	}
}

func TestOnlyDenseCandidatesOutsideASCIIWantAFoldedText(t *testing.T) {
	dense := []scan.Candidates{{At: 0, Mask: 0x101}, {At: 64, Mask: 0x101}}
	sparse := []scan.Candidates{{At: 0, Mask: 1}, {At: 640, Mask: 1}}
	for _, c := range []struct {
		key    string
		fold   chars.Fold
		blocks []scan.Candidates
		want   bool
	}{
		{"свет", chars.NoCase15, dense, true},
		{"свет", chars.NoCase15, sparse, false},
		{"свет", chars.Exact, dense, false},
		{"light", chars.NoCase15, dense, false},
	} {
		if trie := NewTrie([]string{c.key}, c.fold); trie.WantsFolded(c.blocks) != c.want {
			t.Errorf("%+v: got %v", c, !c.want)
		}
	}
}
