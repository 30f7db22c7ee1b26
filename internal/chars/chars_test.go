package chars

import (
	"cmp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/oracle"
	"github.com/tclstring/tclstring/internal/scan"
)

// checkWalks holds the ways of finding characters to a plain split.
func checkWalks(t *testing.T, s string) {
	var ruler Ruler
	ruler.Extend(s)
	split := oracle.Split(s)
	if ruler.Length() != len(split) || SkipBack(s, len(split)+1) != -1 || Skip(s, len(split)+1) != len(s) {
		t.Fatalf("%+q does not have %d characters", s, len(split))
	}
	offset := 0
	for n, c := range append(split, "") {
		got := []int{ruler.Offset(n)}
		if n < 400 || n%997 == 0 {
			got = append(got, Skip(s, n), SkipBack(s, len(split)-n))
		}
		if slices.Min(got) != offset || slices.Max(got) != offset {
			t.Fatalf("%+.300q: character %d is at %d, not %d", s, n, offset, got)
		}
		offset += len(c)
	}
}

func checkSearches(t *testing.T, s, needle string) {
	text, want := oracle.Runes(s, nil), oracle.Runes(needle, nil)
	first, last, offset := -1, -1, 0
	for i, c := range oracle.Split(s) {
		if slices.Equal(text[i:min(i+len(want), len(text))], want) {
			if last = offset; first < 0 {
				first = offset
			}
		}
		offset += len(c)
	}
	if i, j := Index(s, needle), LastIndex(s, needle); i != first || j != last {
		t.Fatalf("%+q in %+q: at %d and %d, want %d and %d", needle, s, i, j, first, last)
	}
}

func checkCompare(t *testing.T, a, b string) {
	for _, fold := range []Fold{Exact, Unicode15.Fold(true), Unicode18.Fold(true)} {
		want := slices.Compare(oracle.Runes(a, fold.Apply), oracle.Runes(b, fold.Apply))
		if x, y, _ := Difference(a, b, fold); cmp.Compare(x, y) != want {
			t.Fatalf("%+q and %+q, fold %v, differ in %U and %U", a, b, fold, x, y)
		}
	}
}

func checkCases(t *testing.T, s string) {
	runes := oracle.Runes(s, nil)
	for _, c := range [][2]Case{{ToLower, ToLower}, {ToUpper, ToUpper}, {ToTitle, AfterTitle}} {
		var want []byte
		for i, r := range runes {
			want = Append(want, Unicode18.Apply(c[min(i, 1)], r))
		}
		if got := Unicode18.Convert("X"+s+"x", 1, 1+len(s), c[0], c[1]); got != "X"+string(want)+"x" {
			t.Fatalf("case %d of %+q is %+q, want %+q", c[0], s, got, want)
		}
	}
}

func checkClasses(t *testing.T, s string) {
	split := oracle.Split(s)
	for class := range classes {
		n := slices.IndexFunc(append(oracle.Runes(s, nil), -1), func(r rune) bool { return r < 0 || !Unicode18.Has(class, r) })
		if got, want := Unicode18.Span(class, s), len(strings.Join(split[:n], "")); got != want {
			t.Fatalf("class %d spans %d of %+q, want %d", class, got, s, want)
		}
	}
}

func checkAll(t *testing.T, s, other string) {
	checkWalks(t, s)
	checkCompare(t, s, other)
	checkCases(t, s)
	checkClasses(t, s)
	if other != "" {
		checkSearches(t, s, other)
	}
}

func TestAgainstPlainLoops(t *testing.T) {
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	for i := range 4000 {
		g.NewAlphabet()
		s := g.TextUpTo([]int{8, 40, 150, 700}[i%4])
		at := g.IntN(len(s) + 1)
		checkAll(t, s, []string{g.Excerpt(s), g.Vary(s), s[at:min(at+g.IntN(60), len(s))]}[i%3])
	}
}

func TestRepetitiveSearches(t *testing.T) {
	run := strings.Repeat("я", 90)
	for _, needle := range []string{run, run + "b", "b" + run, run + "\xd1"} {
		for _, middle := range []string{"", "b", "\xd1"} {
			checkSearches(t, strings.Repeat(run, 9)+middle+strings.Repeat(run, 9), needle)
		}
	}
}

func TestSpellingsInvertFold(t *testing.T) {
	for u := range Unicode(len(versions)) {
		fold, count := u.Fold(true), 0
		var buf [MaxSpellings + 1]rune
		for r := range rune(Max + 1) {
			spellings := Spellings(buf[:0], r, fold)
			if len(spellings) > MaxSpellings || slices.ContainsFunc(spellings, func(c rune) bool { return fold.Apply(c) != r }) {
				t.Fatalf("Unicode %v: %U has the spellings %U", u, r, spellings)
			}
			count += len(spellings)
		}
		if count != Max+1 {
			t.Errorf("Unicode %v: %d characters are spellings, want each once", u, count)
		}
	}
}

func TestStrayBytesHaveNoTraits(t *testing.T) {
	for b := utf8.RuneSelf; b <= 0xFF; b++ {
		r, _ := Decode(string([]byte{byte(b)}))
		if got := *versions[Unicode18].traits(r); got != (traits{classes: 1<<staysLower | 1<<staysUpper}) {
			t.Errorf("byte %#x has the traits %v", b, got)
		}
	}
}

func FuzzChars(f *testing.F) {
	f.Add("a\u212a\xc3É\xa9ı語", "\xa9")
	f.Fuzz(func(t *testing.T, s, other string) {
		if len(s)*len(other) > 1<<20 {
			t.Skip("too slow for the reference")
		}
		checkAll(t, s, other)
	})
}

func TestCaselessLeads(t *testing.T) {
	for u := range Unicode(len(versions)) {
		for r := Triple(scan.FirstCaseless); r < Triple(scan.LastCaseless+1); r++ {
			if versions[u].traits(r).deltas != [cases]rune{} {
				t.Fatalf("Unicode %v: %U has a case", u, r)
			}
		}
	}
}

// TestEveryShortCharacterInLongTexts reaches the alphabets and the sieves for valid text.
func TestEveryShortCharacterInLongTexts(t *testing.T) {
	for first := rune(0x80); first < 0x800; first += 0x40 {
		var s string
		for i := range rune(300) {
			s += string(first+i*7%0x40) + "Aa"[:i%3]
		}
		checkCases(t, s)
		checkClasses(t, s)
		checkCompare(t, Unicode18.Convert(s, 0, len(s), ToUpper, ToUpper)+"я", s+"Ю")
	}
	for _, unit := range []string{"я", "語", "я語😀 "} {
		for _, odd := range []string{"", "\x80", "\xd1", "\xe8\xaa", "\u0378", "\x7f", "\u212a"} {
			s := strings.Repeat(unit, 400) + odd + strings.Repeat(unit, 100)
			checkClasses(t, s)
			checkCompare(t, Unicode18.Convert(s, 0, len(s), ToUpper, ToUpper), strings.Replace(s, "\u212a", "k", 1))
		}
	}
}

func TestFoldingAString(t *testing.T) {
	g := oracle.NewGenerator(3)
	g.Tcl9, g.Strays = true, true
	fold := Unicode18.Fold(true)
	for range 3000 {
		g.NewAlphabet()
		s := g.TextUpTo(20) + "\xc1\x81"[:g.IntN(3)]
		if got := Runes(fold.String(s)); !slices.Equal(got, oracle.Runes(s, fold.Apply)) {
			t.Fatalf("%+q folds to %U", s, got)
		}
	}
}
