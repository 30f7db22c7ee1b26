package chars

import (
	"slices"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// checkWalks holds the ways of finding characters to a plain split.
func checkWalks(t *testing.T, s string) {
	var charIndex CharIndex
	charIndex.Extend(s)
	split := oracle.Split(s)
	if charIndex.Length() != len(split) || UTF8.SkipBack(s, len(s), len(split)+1) != -1 || UTF8.Skip(s, 0, len(split)+1) != len(s) {
		t.Fatalf("%+q does not have %d characters", s, len(split))
	}
	offset := 0
	for n, c := range append(split, "") {
		got := []int{charIndex.Offset(n)}
		if n < 400 || n%997 == 0 {
			got = append(got, UTF8.Skip(s, 0, n), UTF8.SkipBack(s, len(s), len(split)-n))
		}
		if slices.Min(got) != offset || slices.Max(got) != offset {
			t.Fatalf("%+.300q: character %d is at %d, not %d", s, n, offset, got)
		}
		offset += len(c)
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
	t.Parallel()
	g := oracle.NewGenerator(1)
	g.Tcl9, g.Strays = true, true
	for i := range 4000 {
		g.NewAlphabet()
		s := g.TextUpTo([]int{8, 40, 150, 700}[i%4])
		at := g.IntN(len(s) + 1)
		checkAll(t, s, []string{g.Excerpt(s), g.Vary(s), s[at:min(at+g.IntN(60), len(s))]}[i%3])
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

// TestEveryShortCharacterInLongTexts reaches the alphabets and the prefilters for valid text.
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
	for _, unit := range []string{"я", "語", "я語😀 ", "აბ ", "ạé", "zurückgewiesen "} {
		for _, odd := range []string{"", "\x80", "\xd1", "\xe8\xaa", "\u0378", "\x7f", "\u212a"} {
			s := strings.Repeat(unit, 400) + odd + strings.Repeat(unit, 100)
			checkClasses(t, s)
			checkCompare(t, Unicode18.Convert(s, 0, len(s), ToUpper, ToUpper), strings.Replace(s, "\u212a", "k", 1))
		}
	}
}

func TestDecodeAgreesWithUTF8(t *testing.T) {
	edges := []byte{0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0}
	for first := range 256 {
		for n := range len(edges) * len(edges) * len(edges) {
			s := string([]byte{byte(first), edges[n%9], edges[n/9%9], edges[n/81]})
			for size := 1; size <= len(s); size++ {
				split := oracle.Split(s[:size])
				if r, lastSize := DecodeLast(s[:size]); r != oracle.Runes(split[len(split)-1], nil)[0] || lastSize != len(split[len(split)-1]) {
					t.Fatalf("%+q ends with %U in %d bytes", s[:size], r, lastSize)
				}

				r, gotSize := Decode(s[:size])
				if want := split[0]; r != oracle.Runes(want, nil)[0] || gotSize != len(want) {
					t.Fatalf("%+q starts with %U in %d bytes", s[:size], r, gotSize)
				}
			}
		}
	}
}
