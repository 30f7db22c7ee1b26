package cache

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// walked asks for a character index as a call does, and returns the bytes that it had to walk.
func walked(h *Handle, s string) int {
	if h.Open().CharIndex(chars.UTF8, s, int64(len(s))) == nil {
		return len(s)
	}
	return 0
}

func TestLoopsWalkLittle(t *testing.T) {
	long := strings.Repeat("aя語", 20_000)
	for name, loop := range map[string]func(visit func(string)){
		"from the front": func(visit func(string)) {
			for s := long; len(s) > 70; s = s[31:] {
				visit(s)
			}
		},
		"from the back": func(visit func(string)) {
			for s := long; len(s) > 70; s = s[:len(s)-31] {
				visit(s)
			}
		},
		"from both ends": func(visit func(string)) {
			for s := long; len(s) > 70; s = s[7 : len(s)-7] {
				visit(s)
			}
		},
		"appending": func(visit func(string)) {
			var b strings.Builder
			for b.Len() < len(long) {
				b.WriteString(long[b.Len():][:5])
				visit(b.String())
			}
		},
		"in turn": func(visit func(string)) {
			whole := strings.Clone(long)
			for i := range 100 * 200 {
				visit(whole[i%200*600:][:600])
			}
		},
	} {
		h, _ := opened()
		total := 0
		if loop(func(s string) { total += walked(h, s) }); total > 12*len(long) {
			t.Errorf("%s: %d bytes are walked in a text of %d", name, total, len(long))
		}
	}
}

func TestTooManyStringsDegradeGently(t *testing.T) {
	const count, size, rounds = maxTexts + maxTexts/8, 2000, 100
	h, _ := opened()
	whole, total := strings.Repeat("я", count*size/2), 0
	for i := range count * rounds {
		total += walked(h, whole[i%count*size:][:size])
	}
	if total > len(whole)*rounds/5 {
		t.Errorf("%d of %d bytes are walked", total, len(whole)*rounds)
	}
}

func TestPassersByDoNotCrowdOutALongString(t *testing.T) {
	h, _ := opened()
	long, others, total := strings.Repeat("я", 100_000), strings.Repeat("д", 1_000_000), 0
	for i := range 40 {
		total += walked(h, long)
		for j := range 1000 * 20 {
			walked(h, others[200*(1000*(i%10)+j/20):][:200])
		}
	}
	if total > 17*len(long) {
		t.Errorf("the long string is walked %d times", total/len(long))
	}
}

func TestTextsAreBounded(t *testing.T) {
	h, c := opened()
	if walked(h, strings.Repeat("a", 1000)); len(c.texts.kept) != 0 {
		t.Error("a string seen once is kept")
	}
	huge := strings.Repeat("a", maxTextBytes+1)
	const part = maxTextBytes * 2 / 5
	for _, s := range []string{huge[:part], huge[part/2:][:part], huge[part:][:part], huge} {
		for range 18 {
			walked(h, s)
		}
	}
	if len(c.texts.kept) != 2 || c.texts.bytes > maxTextBytes {
		t.Errorf("%d texts of %d bytes are kept", len(c.texts.kept), c.texts.bytes)
	}
	for range maxIdle {
		h.Open()
	}
	if len(c.texts.kept) != 0 || c.texts.bytes != 0 {
		t.Errorf("%d idle texts of %d bytes are kept", len(c.texts.kept), c.texts.bytes)
	}
}

func TestATextThatCannotFitPushesOutNoOther(t *testing.T) {
	h, c := opened()
	small := strings.Repeat("я", 1000)
	huge := strings.Repeat("я", 125<<20/2) // which fits only without its character index
	for _, s := range []string{small, huge} {
		for range walksPerIndex + 2 {
			walked(h, s)
		}
	}
	if len(c.texts.kept) != 1 || walked(h, small) != 0 {
		t.Errorf("%d texts are kept", len(c.texts.kept))
	}
}

func TestAppendsThatEndInsideCharactersAreMeasuredOnce(t *testing.T) {
	source := strings.Repeat("é😀\xc0\x80語\xed\xa0\xbd\xed\xb8\x80", 10_000)
	for _, e := range []chars.Encoding{chars.UTF8, chars.Units, chars.Modified} {
		h, _ := opened()
		indexes := map[*chars.CharIndex]int{}
		for size := 64; size < len(source); size += 64 {
			indexes[h.Open().CharIndex(e, source[:size], int64(size))]++
		}
		if len(indexes) > 2 || indexes[nil] > 10 {
			t.Errorf("encoding %d: %d indexes are built, and %d calls walk", e, len(indexes)-1, indexes[nil])
		}
	}
}

func TestEachEncodingKeepsItsOwnIndex(t *testing.T) {
	h, _ := opened()
	s := strings.Repeat("😀", 1000)
	for round := range 10 {
		for e, want := range map[chars.Encoding]int{chars.UTF8: 1000, chars.Units: 2000} {
			charIndex := h.Open().CharIndex(e, s, int64(len(s)))
			if round > 4 && (charIndex == nil || charIndex.Length() != want) {
				t.Fatalf("encoding %d has the character index %+v", e, charIndex)
			}
		}
	}
}

func TestEqualStringsInTurnAreAllKept(t *testing.T) {
	const rounds = 40
	all := make([]string, 200)
	for i := range all {
		all[i] = strings.Repeat("é", 100_000)
	}

	h, c := opened()
	for range rounds {
		for _, s := range all {
			walked(h, s)
		}
	}
	if len(c.texts.kept) != len(all) {
		t.Errorf("%d of %d strings are kept", len(c.texts.kept), len(all))
	}
}

// TestStringsInTurnAreAllKeptAtAnySpacing has records of a fixed size in one buffer. Their
// addresses are evenly spaced, and some spacings make the hashes of most of them collide.
func TestStringsInTurnAreAllKeptAtAnySpacing(t *testing.T) {
	const (
		size   = 128 // bytes
		widest = 400 // the spacing, in multiples of size
		rounds = fewWalks + indexBaseCost/size
	)
	whole := strings.Repeat("a", maxTexts*widest*size)

	for spacing := 1; spacing <= widest; spacing++ {
		h, c := opened()
		for i := range rounds * maxTexts {
			walked(h, whole[i%maxTexts*spacing*size:][:size])
		}
		if len(c.texts.kept) != maxTexts {
			t.Errorf("spacing %d: %d of %d strings are kept", spacing, len(c.texts.kept), maxTexts)
		}
	}
}
