package tclstring

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// This file holds the shortcuts of the typed functions to their general paths. A shortcut looks at the
// first or last bytes of its arguments, so each pair of awkward characters stands there, in both orders.

// awkwardWords returns words that start or end with each kind of character, on both sides of the sizes
// at which shortcuts end.
func awkwardWords() []string {
	characters := []string{
		"i", "I", "\u0130", "k", "\u212a", "@", "`", " ", "\u00a0", "\x00", "я", "Я", "\u2c65", "\u023a", "語", "𐐀", "𐐨", "\xd1", "\x8f",
	}

	words := []string{""}
	for _, c := range characters {
		words = append(words, c, c+"stanbul", "STANBUL"+c, c+"0123456789abcdef")
	}
	return words
}

func eachPair(visit func(a, b string)) {
	words := awkwardWords()
	for _, a := range words {
		for _, b := range words {
			visit(a, b)
		}
	}
}

func TestShortcutsOfComparing(t *testing.T) {
	eachPair(func(a, b string) {
		for _, option := range []CaseOption{false, NoCase} {
			fold := folds([]CaseOption{option})
			want := slices.Compare(oracle.Runes(a, fold.Apply), oracle.Runes(b, fold.Apply))
			for _, opts := range [][]CompareOption{{option}, {option, Limit(math.MaxInt)}} {
				if Compare(a, b, opts...) != want || Equal(a, b, opts...) != (want == 0) {
					t.Errorf("%+q and %+q, with %v: want the order %d", a, b, opts, want)
				}
			}
		}

		if Equal(a, b) != (Compare(a, b) == 0) {
			t.Errorf("%+q and %+q, without options", a, b)
		}
	})
}

func TestShortcutsOfMatchingAndMapping(t *testing.T) {
	t.Parallel()
	eachPair(func(a, b string) {
		for _, option := range []CaseOption{false, NoCase} {
			fold := folds([]CaseOption{option})
			for _, pattern := range []string{a, a + "*", "*" + a, "*" + a + "*"} {
				want := oracle.SlowMatch(pattern, b, fold.Apply)
				set := CompilePatterns([]string{pattern}, option)
				if Match(pattern, b, option) != want || CompilePattern(pattern, option).Match(b) != want || set.Match(b) != want {
					t.Errorf("%+q on %+q, NoCase %v: want %v", pattern, b, option, want)
				}
			}

			for _, mapping := range []Mapping{{{a, "-"}}, {{"<", ""}, {a, "-"}}} {
				if got, want := Map(mapping, b, option), oracle.SlowMap(mapping, b, fold.Apply); got != want {
					t.Errorf("%+q on %+q, NoCase %v: got %+q, want %+q", mapping, b, option, got, want)
				}
			}
		}
	})
}

func TestShortcutsOfSearchingAndTrimming(t *testing.T) {
	eachPair(func(a, b string) {
		if text := NewText(b); First(a, b, 0) != text.First(a, 0) || Last(a, b, End) != text.Last(a, End) {
			t.Errorf("%+q in %+q is not where a Text finds it", a, b)
		}

		kept, set := oracle.Split(b), oracle.Split(a)
		for len(kept) > 0 && slices.Contains(set, kept[0]) {
			kept = kept[1:]
		}
		left := Cat(kept...)
		for len(kept) > 0 && slices.Contains(set, kept[len(kept)-1]) {
			kept = kept[:len(kept)-1]
		}
		if TrimLeft(b, a) != left || Trim(b, a) != Cat(kept...) || TrimRight(left, a) != Cat(kept...) {
			t.Errorf("%+q is wrongly trimmed of %+q", b, a)
		}
	})
}

func TestShortcutsOfCasesAndClasses(t *testing.T) {
	var c Command
	for _, s := range awkwardWords() {
		if ToLower(s) != ToLowerRange(s, 0, End) || ToUpper(s) != ToUpperRange(s, 0, End) || ToTitle(s) != ToTitleRange(s, 0, End) {
			t.Errorf("%+q is converted differently by a range", s)
		}
		if trimmed, _ := c.Exec("trim", s, Whitespace+Whitespace); Trim(s, Whitespace) != trimmed {
			t.Errorf("%+q is trimmed differently by a set of its own", s)
		}
		if length, _ := c.Exec("length", s); strconv.Itoa(Length(s)) != length {
			t.Errorf("%+q has the length %s", s, length)
		}

		for _, class := range []Class{Alnum, Alpha, ASCII, Lower, Print, Space, Upper} {
			isOutside := func(r rune) bool { return !class.Contains(r) }
			if Is(class, s) == slices.ContainsFunc(oracle.Runes(s, nil), isOutside) {
				t.Errorf("%+q is misjudged as %v", s, class)
			}
		}
	}
}
