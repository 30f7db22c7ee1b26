package globset

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// This file counts the work of a lookup.

// finished returns a lookup that has gone up to its first match.
func finished(s *Set, subject string, g goal) *lookup {
	stop := func(int) bool { return false }
	e, _ := s.walkEnds(subject, everyMatch)

	k := new(lookup)
	k.begin(s, e)
	if s.inner.trie == nil {
		k.try(subject, noBarrier, stop)
	} else {
		k.searchLong(subject, g, stop)
	}
	return k
}

func TestALookupReadsOnlyWhatItsAnswerNeeds(t *testing.T) {
	subject := "so plums " + strings.Repeat("and so on ", 50_000) + "pears"
	for name, c := range map[string]struct {
		patterns []string
		goal     goal
	}{
		"any word":         {[]string{"*figs*", "*pears*", "*plums*"}, anyMatch},
		"the first word":   {[]string{"*plums*", "*figs*", "*pears*"}, firstMatch},
		"only ends":        {[]string{"[_-]x*", "ab*", "cd*", "*ef", "/gh/*/i*"}, firstMatch},
		"near the ends":    {[]string{"??figs*", "*.tar.?z", "[0-9]dates*"}, firstMatch},
		"an end, and then": {[]string{"ab*", "*pears", "*figs*"}, firstMatch},
	} {
		for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
			s := Compile(c.patterns, fold)
			if k := finished(&s, subject, c.goal); k.scanned > 1000 || k.isFolded || k.isHashed {
				t.Errorf("%s: %d bytes are searched, or all are folded or hashed", name, k.scanned)
			}
		}
	}
}

func TestTryingEndsCostsNoMoreThanReadingTheSubject(t *testing.T) {
	var patterns []string
	for i := range 5000 {
		patterns = append(patterns, fmt.Sprintf("?name%04d*", i))
	}
	s := Compile(patterns, chars.Exact)
	if k := finished(&s, strings.Repeat("~", 10_000), firstMatch); k.tries > 100 {
		t.Errorf("%d patterns are tried", k.tries)
	}
}

func TestALookupTriesNoPatternWithoutItsKey(t *testing.T) {
	s := Compile([]string{"*" + strings.Repeat("a?", 500) + "b*zebra*", "*c*", "*d*"}, chars.Exact)
	if k := finished(&s, strings.Repeat("a", 40_000), firstMatch); k.tries > 0 {
		t.Errorf("%d patterns are tried", k.tries)
	}
}

func TestALookupTriesFewPatternsOfARealisticList(t *testing.T) {
	const lookups = 200
	for _, shape := range oracle.ListShapes {
		patterns, subjects := oracle.NewGenerator(1).PatternList(shape, 20_000, lookups)
		s := Compile(patterns, chars.NoCase15)

		tries := 0
		for _, subject := range subjects {
			tries += finished(&s, subject, firstMatch).tries
		}
		if tries > 4*lookups {
			t.Errorf("%s: %d lookups try %d patterns", shape, lookups, tries)
		}
	}
}

func TestOneTryNeedsNoQGrams(t *testing.T) {
	s := Compile([]string{"*quick*fox*", "*lazy*dog*"}, chars.Exact)
	if k := finished(&s, "the quick cat", firstMatch); k.tries != 1 || k.isHashed {
		t.Errorf("%d patterns are tried; the subject is hashed: %v", k.tries, k.isHashed)
	}
}

func TestAPatternThatIsOnlyItsKeyIsNotTried(t *testing.T) {
	for _, pattern := range []string{"word", "WORD*", "*word", "**word*", `*w\ord*`} {
		s := Compile([]string{pattern}, chars.NoCase15)
		if k := finished(&s, "Word", firstMatch); k.tries > 0 || !s.Any("Word") {
			t.Errorf("%s is tried, or does not match", pattern)
		}
	}
}

func TestAnEndProvesTheAnswer(t *testing.T) {
	s := Compile([]string{"*.go", "*.z", "*a.z", "?x*", "*.md"}, chars.Exact)
	for _, c := range []struct {
		subject string
		goal    goal
		want    int
	}{
		{"a.go", firstMatch, 0},
		{"a.go", everyMatch, -1},
		{"a.z", firstMatch, -1}, // a shorter tail comes first
		{"a.z", anyMatch, 2},
		{"a.md", firstMatch, -1}, // a pattern with an inner key comes first
		{"a.md", anyMatch, 4},
	} {
		if _, got := s.walkEnds(c.subject, c.goal); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestOnlyAFewPatternsWithoutAKeyAreCompiled(t *testing.T) {
	patterns := append(strings.Fields(strings.Repeat("*[0-9]?* ", 1000)), "*word*")
	if s := Compile(patterns[999:], chars.Exact); len(s.programs) != 1 {
		t.Errorf("%d of one are compiled", len(s.programs))
	}
	if s := Compile(patterns, chars.Exact); len(s.programs) > 100 {
		t.Errorf("%d of a thousand are compiled", len(s.programs))
	}
	checkSet(t, patterns[950:], false, "a12", "word", "")
}

func TestAQGramSetForgetsItsEarlierTexts(t *testing.T) {
	var hashes qgramHashes
	eachHash("abc", func(hash uint16) { hashes[0] = hash })

	var q qgramSet
	for i := range 1000 {
		text := "xyz"
		if i%300 == 0 {
			text = "-abc"
		}
		if q.fill(text); q.hasAll(&hashes) != (text == "-abc") {
			t.Fatalf("text %d, which is %q, has the wrong hashes", i, text)
		}
	}
}
