package literal

import (
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// TestFewNearMissesPass has a log that is full of ids of the keys' kind, none of which is a key.
func TestFewNearMissesPass(t *testing.T) {
	const nearMisses = 1000
	random := rand.New(rand.NewSource(1))

	for _, kind := range []struct {
		before, alphabet string
		size             int
		after            string
	}{
		{strings.Repeat("0", 56), "0123456789abcdef", 8, ""},
		{"", "0123456789ABCDEF", 32, ""},
		{"", "0123456789", 9, ""},
		{"", "ACGT", 20, ""},
		{"", "YN", 40, ""},
		{"https://api.example.com/v1/links/", "0123456789", 9, "/clicks"},
		{strings.Repeat("/a/long/path", 20), "0123456789abcdef", 12, ""},
	} {
		id := func() string {
			middle := make([]byte, kind.size)
			for i := range middle {
				middle[i] = kind.alphabet[random.Intn(len(kind.alphabet))]
			}
			return kind.before + string(middle) + kind.after
		}
		ids := make([]string, nearMisses+2000)
		for i := range ids {
			ids[i] = id()
		}
		s := strings.Join(ids[:nearMisses], " ")

		for _, count := range []int{2, 8, 30, 200, 2000} {
			most := nearMisses / 4
			if count == 2000 && len(kind.alphabet) == 2 { // the keys have a thirtieth of all q-grams
				most = len(s) / 25
			}

			for _, fold := range []chars.Fold{chars.Exact, chars.Unicode15.Fold(true)} {
				f := NewPrefilter(prepare(ids[nearMisses:][:count], fold), fold)
				if passed := countCandidates(&f, s); passed > most {
					t.Errorf("%d keys like %.80s, fold %v: %d candidates among %d near misses", count, ids[0], fold, passed, nearMisses)
				}
			}
		}
	}
}

// TestManyKeysGetQGrams has more keys than Teddy's buckets can tell apart, in each language.
func TestManyKeysGetQGrams(t *testing.T) {
	const keyCount, keyLetters = 60, 6
	type script struct{ first, last rune }
	latin, cyrillic, kana, han := script{'a', 'z'}, script{'а', 'я'}, script{'ァ', 'ン'}, script{'一', '龥'}
	random := rand.New(rand.NewSource(1))

	for _, language := range [][]script{{latin}, {cyrillic}, {han}, {kana, kana, han}} {
		keys := make([]string, keyCount)
		for i := range keys {
			for range keyLetters {
				s := language[random.Intn(len(language))]
				keys[i] += string(s.first + random.Int31n(s.last-s.first+1))
			}
		}
		if f := NewPrefilter(prepare(keys, chars.Exact), chars.Exact); f.passes[0].isTeddy() {
			t.Errorf("keys such as %q get Teddy", keys[0])
		}
	}
}

func countCandidates(f *Prefilter, s string) int {
	return len(slices.DeleteFunc(candidates(f, s), func(passes bool) bool { return !passes }))
}

func randomIDs(random *rand.Rand, count, size int, alphabet string) []string {
	ids := make([]string, count)
	for i := range ids {
		id := make([]byte, size)
		for k := range id {
			id[k] = alphabet[random.Intn(len(alphabet))]
		}
		ids[i] = string(id)
	}
	return ids
}

func TestManyKeysDoNotFillTheTableOfQGrams(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewSource(1))
	ids := randomIDs(random, 250_000+1000, 32, "0123456789abcdef")
	s := strings.Join(ids[:1000], " ")

	f := NewPrefilter(prepare(ids[1000:], chars.Exact), chars.Exact)
	if passed := countCandidates(&f, s); passed > len(s)/100 {
		t.Errorf("%d candidates in %d bytes", passed, len(s))
	}
}

func TestAShiftingVariantAddsOnlyTheCandidatesOfItsWord(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	f := NewPrefilter(prepare(randomIDs(random, 2000, 40, "abcdefghijklmnopqrstuvwxyz"), chars.NoCase15), chars.NoCase15)
	if f.shifting == nil {
		t.Fatal("the windows allow for every variant")
	}

	for _, before := range []int{1, 5, 500} {
		s := strings.Repeat("a user has come ", before) + "from İzmir, at 300 \u212a, to DENİZ and so on"
		plain := strings.NewReplacer("İ", "II", "\u212a", "KKK").Replace(s)
		if added := countCandidates(&f, s) - countCandidates(&f, plain); added > len("I"+"K"+"DENI")+2 {
			t.Errorf("three variants add %d candidates to %d bytes", added, len(s))
		}
	}
}

// TestAVariantPastAChunkMarksItsWord has a word that starts in a chunk of one block, and whose variant
// lies at each distance that the windows assume to be ASCII.
func TestAVariantPastAChunkMarksItsWord(t *testing.T) {
	const key = "kkkkkkkkkkkkkkkkkkkk"
	var starts asciiStarts
	starts.add([]string{key}, len(key))
	variants := starts.shiftingVariants(chars.NoCase15)

	for start := range scan.Block {
		for distance := range len(key) {
			var blocks [1]scan.Candidates
			variants.mark(strings.Repeat("~", start)+key[:distance]+"\u212a"+key, 0, blocks[:])
			if blocks[0].Mask>>start&1 == 0 {
				t.Fatalf("a word at %d with a variant %d bytes in is no candidate", start, distance)
			}
		}
	}
}

// TestTheSearchForVariantsReadsLittleAhead has a key whose window would lie at its far end.
func TestTheSearchForVariantsReadsLittleAhead(t *testing.T) {
	f := NewPrefilter([]string{strings.Repeat("k", 1_000_000)}, chars.NoCase15)
	if f.shifting.reach > 1000 {
		t.Errorf("each chunk reads %d bytes ahead", f.shifting.reach)
	}
}

// TestEmojiPassNoHanCharacter has keycaps, which start with a digit, among keys of four bytes.
func TestEmojiPassNoHanCharacter(t *testing.T) {
	words := []string{"©", "☀", "❤\ufe0f", "㊗"}
	for _, digit := range "0123456789#*" {
		words = append(words, string(digit)+"\ufe0f\u20e3")
	}
	for r := '🌀'; r < '🙏'; r++ {
		words = append(words, string(r), string(r)+"🏽")
	}
	var s string
	for r := '一'; r < '龥'; r += 7 {
		s += string(r)
	}

	f := NewPrefilter(prepare(words, chars.Exact), chars.Exact)
	if passed := countCandidates(&f, s); passed > len(s)/200 {
		t.Errorf("%d candidates in %d bytes", passed, len(s))
	}
}
