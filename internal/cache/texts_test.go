package cache

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
)

// walked asks for a character index as a call does, and returns the bytes that it had to walk.
func walked(h *Handle, s string) int {
	if h.Open(0).CharIndex(chars.UTF8, s, int64(len(s))) == nil {
		return len(s)
	}
	return 0
}

// A meter makes calls as a Command does, and adds up the bytes that they walk or index.
type meter struct {
	*testing.T
	handle  *Handle
	indexed map[*chars.CharIndex]int // the longest string that each index has served
	work    int

	calls, collectEvery int // if collectEvery is not 0, a collection comes after so many calls
}

func newMeter(t *testing.T, most bounds) *meter {
	h, c := opened()
	c.mostTexts = most
	return &meter{T: t, handle: h, indexed: map[*chars.CharIndex]int{}}
}

// call needs a position that lies walk bytes into s. It checks the answer and the bounds.
func (m *meter) call(s string, walk int) {
	c := m.handle.Open(0)
	m.calls++
	if m.collectEvery > 0 && m.calls%m.collectEvery == 0 {
		c.lease.afterCollection()
	}

	charIndex := c.CharIndex(chars.UTF8, s, int64(walk))
	if len(c.texts().kept) > c.texts().most.count || c.texts().bytes > c.texts().most.bytes {
		m.Fatalf("%d texts of %d bytes are kept", len(c.texts().kept), c.texts().bytes)
	}
	if charIndex == nil {
		m.work += min(walk, len(s))
		return
	}

	if size := charIndex.Offset(charIndex.Length()); size != len(s) {
		m.Fatalf("a string of %d bytes gets an index of %d", len(s), size)
	}
	m.work += max(len(s)-m.indexed[charIndex], 0)
	m.indexed[charIndex] = max(len(s), m.indexed[charIndex])
}

// loops each call a function as a script's loop over long would call a Command.
var loops = map[string]func(long string, call func(s string, walk int)){
	"from the front": func(long string, call func(string, int)) {
		for s := long; len(s) > 70; s = s[31:] {
			call(s, len(s))
		}
	},
	"from the back": func(long string, call func(string, int)) {
		for s := long; len(s) > 70; s = s[:len(s)-31] {
			call(s, len(s))
		}
	},
	"from both ends": func(long string, call func(string, int)) {
		for s := long; len(s) > 70; s = s[7 : len(s)-7] {
			call(s, len(s))
		}
	},
	"appending": func(long string, call func(string, int)) {
		var b strings.Builder
		for b.Len() < len(long) {
			b.WriteString(long[b.Len():][:25])
			call(b.String(), b.Len())
		}
	},
	"appending, and a suffix that moves on": func(long string, call func(string, int)) {
		var b strings.Builder
		b.Grow(len(long))
		for at := 0; b.Len() < len(long); at++ {
			b.WriteString(long[b.Len():][:25])
			call(b.String(), at)
			call(b.String()[at:], b.Len()-at)
		}
	},
	"a window that moves on": func(long string, call func(string, int)) {
		for at := 0; at < len(long)/2; at += 31 {
			call(long[at:][:len(long)/2], len(long)/2)
		}
	},
	"in turn": func(long string, call func(string, int)) {
		for i := range 20 * 200 {
			call(long[i%200*len(long)/200:][:len(long)/200], len(long)/200)
		}
	},
	"lines":                      func(long string, call func(string, int)) { cutLines(call, long) },
	"lines of two texts in turn": func(long string, call func(string, int)) { cutLines(call, long, strings.Clone(long)) },
}

// cutLines steps through the first line of each text in turn, and then cuts it off. The rest of
// a text starts at the address of a line that has just been admitted.
func cutLines(call func(s string, walk int), texts ...string) {
	const lineSize = 200 // bytes

	for at := 0; at+lineSize <= len(texts[0]); at += lineSize {
		for _, text := range texts {
			for range 2 * walksPerIndex {
				call(text[at:at+lineSize], lineSize)
			}
			call(text[at:], lineSize)
		}
	}
}

func TestLoopsWalkLittle(t *testing.T) {
	long := strings.Repeat("aя語", 20_000)
	for name, loop := range loops {
		most := 20 * len(long)
		if strings.HasPrefix(name, "lines") { // these fill the cache, which raises the price of an index
			most = 3 * walksPerIndex * len(long)
		}

		m := newMeter(t, bounds{maxTexts, maxTextBytes})
		loop(long, m.call)
		if m.work > most {
			t.Errorf("%s: %d bytes are read in a text of %d", name, m.work, len(long))
		}
	}
}

func TestLoopsWalkLittleBetweenFrequentCollections(t *testing.T) {
	long := strings.Repeat("aя語", 20_000)
	for name, loop := range loops {
		if strings.Contains(name, "in turn") || name == "lines" { // these use more strings than a collection spares
			continue
		}

		for _, every := range []int{3, 4, 50} {
			m := newMeter(t, bounds{maxTexts, maxTextBytes})
			m.collectEvery = every
			loop(long, m.call)
			if m.work > 30*len(long) {
				t.Errorf("%s, with a collection every %d calls: %d bytes are read in a text of %d", name, every, m.work, len(long))
			}
		}
	}
}

// A collection comes once as many bytes are allocated as the strings have. Each step here allocates one in a hundred.
func TestLoopsOverManyStringsCostLittleForEachCollection(t *testing.T) {
	const count, size, collections = 100, 2000, 20
	whole := strings.Repeat("я", count*size/2)

	m := newMeter(t, bounds{maxTexts, maxTextBytes})
	m.collectEvery = 100 * count
	for i := range collections * m.collectEvery {
		m.call(whole[i%count*size:][:size], size)
	}
	if m.work > 6*collections*len(whole) {
		t.Errorf("%d bytes are read in texts of %d", m.work, len(whole))
	}
}

func TestCountersDoNotOutlastACollection(t *testing.T) {
	h, c := opened()
	s := strings.Repeat("я", 1000) // stands for many strings, which get the same address in turn
	for range 100 {
		if walked(h, s) == 0 || c.texts().leader.s != "" {
			t.Fatal("the string is kept")
		}
		c.lease.afterCollection()
	}
}

func TestALeaseEndsAtTheSecondCollection(t *testing.T) {
	h, c := opened()
	s := strings.Repeat("я", 1000)
	for walked(h, s) > 0 {
	}

	if c.lease.afterCollection(); walked(h, s) > 0 {
		t.Error("a string in use is dropped")
	}
	c.lease.afterCollection()
	if c.lease.afterCollection(); c.lease.texts.Load() != nil {
		t.Error("an idle string is kept")
	}
}

// TestLoopsThatCrossTheBounds checks that the cache never makes a loop much slower than having
// none, whether its strings fit, fit only alone, or do not fit.
func TestLoopsThatCrossTheBounds(t *testing.T) {
	long := strings.Repeat("aя語", 10_000)
	for name, loop := range loops {
		uncached := 0
		loop(long, func(_ string, walk int) { uncached += walk })

		for _, count := range []int{1, 3, maxTexts} {
			for _, percent := range []int{1, 50, 98, 103, 150, 300} {
				m := newMeter(t, bounds{count, len(long) * percent / 100})
				loop(long, m.call)
				if m.work > uncached+uncached/4 {
					t.Errorf("%s, with room for %d texts and %d%%: %d bytes are read, and %d without a cache",
						name, count, percent, m.work, uncached)
				}
			}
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
	const room = 100_000 // bytes

	h, c := opened()
	c.mostTexts.bytes = room
	if walked(h, strings.Repeat("a", 1000)); len(c.texts().kept) != 0 {
		t.Error("a string seen once is kept")
	}
	huge := strings.Repeat("a", room+1)
	const part = room * 2 / 5
	for _, s := range []string{huge[:part], strings.Clone(huge[:part]), huge[part:][:part], huge} {
		for range 18 {
			walked(h, s)
		}
	}
	if len(c.texts().kept) != 2 || c.texts().bytes > room {
		t.Errorf("%d texts of %d bytes are kept", len(c.texts().kept), c.texts().bytes)
	}
}

func TestATextThatCannotFitPushesOutNoOther(t *testing.T) {
	const room = 100_000 // bytes

	h, c := opened()
	c.mostTexts.bytes = room
	small := strings.Repeat("я", 1000)
	huge := strings.Repeat("я", room/2-10) // which fits only without its character index
	for _, s := range []string{small, huge} {
		for range walksPerIndex + 2 {
			walked(h, s)
		}
	}
	if len(c.texts().kept) != 1 || walked(h, small) != 0 {
		t.Errorf("%d texts are kept", len(c.texts().kept))
	}
}

func TestAppendsThatEndInsideCharactersAreMeasuredOnce(t *testing.T) {
	source := strings.Repeat("é😀\xc0\x80語\xed\xa0\xbd\xed\xb8\x80", 10_000)
	for _, e := range []chars.Encoding{chars.UTF8, chars.Units, chars.Modified} {
		h, _ := opened()
		indexes := map[*chars.CharIndex]int{}
		for size := 64; size < len(source); size += 64 {
			indexes[h.Open(0).CharIndex(e, source[:size], int64(size))]++
		}
		if len(indexes) > 2 || indexes[nil] > walksPerIndex {
			t.Errorf("encoding %d: %d indexes are built, and %d calls walk", e, len(indexes)-1, indexes[nil])
		}
	}
}

func TestEachEncodingKeepsItsOwnIndex(t *testing.T) {
	h, _ := opened()
	s := strings.Repeat("😀", 1000)
	for round := range 10 {
		for e, want := range map[chars.Encoding]int{chars.UTF8: 1000, chars.Units: 2000} {
			charIndex := h.Open(0).CharIndex(e, s, int64(len(s)))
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
	if len(c.texts().kept) != len(all) {
		t.Errorf("%d of %d strings are kept", len(c.texts().kept), len(all))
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
		if len(c.texts().kept) != maxTexts {
			t.Errorf("spacing %d: %d of %d strings are kept", spacing, len(c.texts().kept), maxTexts)
		}
	}
}
