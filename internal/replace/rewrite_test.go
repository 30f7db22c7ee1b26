package replace

import (
	"math"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func TestMoreMatchesThanABatch(t *testing.T) {
	t.Parallel()
	s := strings.Repeat("ab c", longList)
	check(t, []pair{{"a", "xyz"}, {" ", ""}}, s, false)
	check(t, []pair{{"AB", "-"}, {"c", "++"}}, s, true)
	check(t, []pair{{strings.Repeat("ab c", 20) + "!", ""}, {"a", "12"}, {"c", ""}}, s, false)
}

// TestMisleadingStarts has texts whose start is unlike the rest.
func TestMisleadingStarts(t *testing.T) {
	t.Parallel()
	shrinking, growing := strings.Repeat("a", longList+100), strings.Repeat("b", longList+100)
	pairs := []pair{{"a", ""}, {"b", "0123456789"}}
	for _, s := range []string{shrinking + growing, growing + shrinking, growing + strings.Repeat("-", 5*longList)} {
		check(t, pairs, s, false)
		if got, _ := Map(pairs, s, chars.Exact, math.MaxInt); got != oracle.SlowMap(pairs, s, nil) {
			t.Errorf("wrong result for %.1s…%s", s, s[len(s)-1:])
		}
	}
}

func TestThePoolKeepsNoHugeList(t *testing.T) {
	run := strings.Repeat("a", 4*longList)
	if got, _ := Map([]pair{{run + "b", ""}, {"a", "c"}}, run+run+run, chars.Exact, math.MaxInt); got != strings.Repeat("c", 3*len(run)) {
		t.Fatal("wrong result")
	}
	for range 4 {
		if size := chars.SizeOf(lists.Get().(*list).matches); size > 1<<20 {
			t.Errorf("the pool has a list of %d bytes", size)
		}
	}
}

// TestAGuessSparesTheSecondSearch has a text that is the same throughout.
func TestAGuessSparesTheSecondSearch(t *testing.T) {
	s := strings.Repeat("ab c", 4*longList)
	f := finder{Replacer: compile([]pair{{"a", "xyz"}}, chars.Exact), text: s}
	size := f.extendFully(new(list), 0)

	want := int64(len(s) + 2*4*longList)
	if guess := f.guess(size, math.MaxInt32); guess < want || guess > want+want/8 {
		t.Errorf("the guess is %d, for a result of %d", guess, want)
	}
	if f.guess(size, want) != noGuess {
		t.Error("a guess goes past the limit")
	}
}

// TestSparseMatchesAreWrittenChunkByChunk has keys on every side of a chunk's end, and a
// destination whose capacity is the text's, the result's, or between the two.
func TestSparseMatchesAreWrittenChunkByChunk(t *testing.T) {
	r := compile([]pair{{"<key>", "a longer value"}}, chars.Exact)
	for gap := literal.MaxChunk - 8; gap <= literal.MaxChunk+8; gap++ {
		for count := range 4 {
			filler := strings.Repeat("-", gap)
			s := strings.Repeat(filler+"<key>", count) + filler + filler
			want := strings.ReplaceAll(s, "<key>", "a longer value")

			for _, capacity := range []int{len(s), (len(s) + len(want)) / 2, len(want)} {
				dst := make([]byte, 0, capacity)
				if got, ok := r.Append(dst, s, len(want)); string(got) != want || !ok {
					t.Fatalf("gap %d, %d keys, capacity %d: the result is wrong", gap, count, capacity)
				}
				if got, ok := r.Append(dst, s, len(want)-1); len(got) != 0 || ok {
					t.Fatalf("gap %d, %d keys, capacity %d: the limit is not kept", gap, count, capacity)
				}
			}
		}
	}
}
