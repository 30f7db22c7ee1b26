package globset

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// This file counts the work of a lookup.

// work looks up the first match of a subject in an index.
func work(patterns []string, fold chars.Fold, subject string) outcome {
	return newIndex(patterns, fold).lookUp(subject, firstMatch, nil)
}

func numbered(format string, count int) (patterns []string) {
	for i := range count {
		patterns = append(patterns, fmt.Sprintf(format, i))
	}
	return patterns
}

func compiled(s *index) (count int) {
	for i := range s.programs {
		if s.programs[i].Load() != nil {
			count++
		}
	}
	return count
}

func TestALookupReadsOnlyWhatItsAnswerNeeds(t *testing.T) {
	subject := "so plums " + strings.Repeat("and so on ", 50_000) + "pears"
	for name, c := range map[string]struct {
		patterns []string
		goal     goal
	}{
		"any word":         {[]string{"*figs*", "*pears*", "*plums*"}, anyMatch},
		"the first word":   {[]string{"*plums*", "*figs*", "*pears*"}, firstMatch},
		"only ends":        {[]string{"ab*", "cd*", "*ef", "/gh/*/i*"}, firstMatch},
		"an end, and then": {append([]string{"ab*", "*pears"}, numbered("*figs%d*", 20)...), firstMatch},
	} {
		for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
			s := newIndex(c.patterns, fold)
			if got := s.lookUp(subject, c.goal, nil); got.scanned > 1000 || got.tries > 1 {
				t.Errorf("%s: %+v", name, got)
			}
		}
	}
}

func TestALookupTriesNoPatternWithoutItsKey(t *testing.T) {
	patterns := append(numbered("?name%04d*", 5000), "*"+strings.Repeat("a?", 500)+"b*zebra*", "*c*")
	if got := work(patterns, chars.Exact, strings.Repeat("a", 40_000)); got.tries > 0 {
		t.Errorf("%d patterns are tried", got.tries)
	}
}

func TestALookupTriesFewPatternsOfARealisticList(t *testing.T) {
	t.Parallel()
	const lookups = 200
	for _, shape := range oracle.ListShapes {
		patterns, subjects := oracle.NewGenerator(1).PatternList(shape, 20_000, lookups)
		s := newIndex(patterns, chars.NoCase15)

		tries := 0
		for _, subject := range subjects {
			tries += s.lookUp(subject, firstMatch, nil).tries
		}
		if tries > 4*lookups {
			t.Errorf("%s: %d lookups try %d patterns", shape, lookups, tries)
		}
	}
}

// Every pattern has its key in these subjects, and none has its trigrams.
func TestTrigramsTakeOverOnceTriesHaveCostAsMuch(t *testing.T) {
	var patterns []string
	for i := range 200 {
		patterns = append(patterns, fmt.Sprintf("*a long shared literal*%03d*", i%2))
	}
	for _, fold := range []chars.Fold{chars.Exact, chars.NoCase15} {
		s := newIndex(patterns, fold)
		for size, most := range map[int]int{30: 1, shortSubject: 8, shortSubject + 1: 8, 1 << 20: 32} {
			subject := "a long shared literal"
			subject += strings.Repeat("~", size-len(subject))
			if got := s.lookUp(subject, firstMatch, nil); got.tries < 1 || got.tries > most {
				t.Errorf("%d bytes, fold %v: %d patterns are tried", size, fold, got.tries)
			}
		}
	}
}

func TestAPatternThatIsOnlyItsKeyIsNotTried(t *testing.T) {
	for _, pattern := range []string{"word", "WORD*", "*word", "**word*", `*w\ord*`} {
		if got := work([]string{pattern}, chars.NoCase15, "Word"); got.tries > 0 || got.found != 0 {
			t.Errorf("%s: %+v", pattern, got)
		}
	}
}

func TestFewOtherEndsAreWalked(t *testing.T) {
	s := newIndex(numbered("%03d.example*", 200), chars.NoCase15)
	walks := 0
	for _, subject := range numbered("%03d.samples", 1000) {
		if s.heads.prefilter.Has(scan.PaddedWord(subject)) {
			walks++
		}
	}
	if walks > 50 {
		t.Errorf("%d of 1000 subjects are walked", walks)
	}
}

func TestAnEndProvesTheAnswer(t *testing.T) {
	s := newIndex([]string{"*.go", "*.z", "*a.z", "?x*", "*.md"}, chars.Exact)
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

func TestWhichPatternsALookupCompiles(t *testing.T) {
	for _, c := range []struct {
		pattern string
		fold    chars.Fold
		size    int
		want    int
	}{
		{"*word*[0-9]*", chars.Exact, 10, 1},
		{"*word*?", chars.Exact, 10, 1},
		{`*word*\[*`, chars.Exact, 10, 1},
		{"*other*[0-9]*", chars.Exact, 10, 0}, // it is not tried
		{"*word*mor*", chars.Exact, shortSubject + 1, 0},
		{"*word*mor*", chars.NoCase15, shortSubject, 0},
		{"*word*mor*", chars.NoCase15, shortSubject + 1, 1},
	} {
		s := newIndex([]string{c.pattern}, c.fold)
		s.lookUp("word"+strings.Repeat("~", c.size-len("word")), firstMatch, nil)
		if got := compiled(s); got != c.want {
			t.Errorf("%+v: %d are compiled", c, got)
		}
	}
}

func TestShortLookupsCompileALongListByDegrees(t *testing.T) {
	patterns := slices.Repeat([]string{"*[Ff][Oo][Oo]*"}, 2000)
	s := newIndex(patterns, chars.Exact)

	s.lookUp("a short line", firstMatch, nil)
	if got := compiled(s); got == 0 || got > len(patterns)/4 {
		t.Errorf("the first lookup compiles %d patterns", got)
	}
	for range 10 {
		s.lookUp("a short line", firstMatch, nil)
	}
	if got := compiled(s); got != len(patterns) {
		t.Errorf("%d patterns are compiled in the end", got)
	}
}

func TestGoroutinesMeetOnTheFirstLookupOfASharedSet(t *testing.T) {
	patterns := append(numbered("*[Ff]?[0-9]<%d>*", 20), numbered("*[Ff][Oo][%d]*", 20)...)
	subject := strings.Repeat("f", 3000) + "fo7<7>"
	for range 20 {
		set := Compile(patterns, chars.NoCase15)
		start := make(chan struct{})

		var all sync.WaitGroup
		for range 4 {
			all.Add(1)
			go func() {
				defer all.Done()
				<-start
				if got := set.First(subject); got != 7 {
					t.Errorf("got pattern %d", got)
				}
			}()
		}
		close(start)
		all.Wait()
	}
}

func TestATrigramSetForgetsItsEarlierTexts(t *testing.T) {
	var hashes trigramHashes
	eachHash("abc", func(hash uint16) { hashes[0] = hash })

	var q trigramSet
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
