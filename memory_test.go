//go:build !race

package tclstring

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unsafe"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures what results and a Command hold.

const mib = 1 << 20

func randomWords(n, size int, letters string) []string {
	random, alphabet := rand.New(rand.NewPCG(uint64(n), 1)), strings.Split(letters, "")
	words := make([]string, n)
	for i := range words {
		var word []byte
		for range size {
			word = append(word, alphabet[random.IntN(len(alphabet))]...)
		}
		words[i] = string(word)
	}
	return words
}

const lowerCase = "abcdefghijklmnopqrstuvwxyz"

// TestResultsKeepLittleMoreThanTheirLength has the calls and texts that the sweep lacks.
func TestResultsKeepLittleMoreThanTheirLength(t *testing.T) {
	dense := strings.Repeat("a", 100_000) + strings.Repeat("-", 4*mib)
	escapes := strings.Repeat(`\u0041`, mib/4)
	stars := strings.Repeat("*", mib)
	for name, job := range map[string]func() string{
		"a dense head": func() string { return Map(Mapping{{"a", "bcd"}}, dense) },
		"appending": func() string {
			out := CompileMapping(Mapping{{"a", "bcd"}}).Append(nil, []byte(dense))
			return unsafe.String(&out[0], len(out))
		},
		"quoting": func() string { return QuotePattern(stars) },
		"escapes": func() string {
			mapping, _ := ParseMapping("a " + escapes)
			return mapping[0][1]
		},
	} {
		var size int
		if held := heap.Held(func() string { s := job(); size = len(s); return s }); held > size+size/4+16<<10 {
			t.Errorf("%s: a result of %d bytes keeps %d", name, size, held)
		}
	}
}

func TestLateRefusalTakesLittle(t *testing.T) {
	s := strings.Repeat("a", 100_000) + strings.Repeat("-", 20*mib) + strings.Repeat("b", 3000)
	list := "a xyz b " + strings.Repeat("v", mib)
	var err error
	if took := heap.Allocated(func() { _, err = new(Command).Exec("map", list, s) }); took > 20*mib || !errors.Is(err, ErrTooLarge) {
		t.Errorf("took %d bytes, error %v", took, err)
	}
}

func TestIdleStringsAreLetGo(t *testing.T) {
	held := heap.Held(func() *Command {
		c := new(Command)
		for range 8 {
			substring := strings.Repeat("я", 2*mib)[:100]
			for range 20 {
				c.Exec("length", substring)
			}
		}
		for range 65_536 {
			c.Exec("cat")
		}
		return c
	})
	if held > mib {
		t.Errorf("%d bytes are held", held)
	}
}

func TestCompiledValuesAreBounded(t *testing.T) {
	words, run := randomWords(4000, 10, lowerCase), strings.Repeat("a", 3000)
	for name, call := range map[string]func(i int) []string{
		"many keys": func(i int) []string { return []string{"map", fmt.Sprint(i, " x ", strings.Join(words, " ")), ""} },
		"automatons": func(i int) []string {
			return []string{"map", fmt.Sprint(i, " x ", run[:1000], "b y a z ", strings.Join(words[:2000], ""), " v"), run}
		},
		"wildcards": func(i int) []string {
			return []string{"match", strings.Repeat("*a?????b", 60) + fmt.Sprint("*", i, "*"), strings.Repeat(run[:150]+"b", 60)}
		},
	} {
		held := heap.Held(func() *Command {
			c := new(Command)
			for i := range 200 {
				args := call(i)
				for range map[string]int{"map": 3, "match": 9}[args[0]] {
					c.Exec(args...)
				}
			}
			return c
		})
		if held > 32*mib || held < 2*mib {
			t.Errorf("%s: %d bytes are held", name, held)
		}
	}
}

func TestShortResultsKeepNoConvertedWord(t *testing.T) {
	word := "😀" + strings.Repeat("a", mib)
	held := heap.Held(func() (results []string) {
		for range 100 {
			result, _ := (&Command{Encoding: ModifiedUTF8}).Exec("index", word, "5")
			results = append(results, result)
		}
		return results
	})
	if held > 16<<10 {
		t.Errorf("100 characters keep %d bytes", held)
	}
}

func TestStringsAreBoundedInEveryEncoding(t *testing.T) {
	if testing.Short() {
		t.Skip("this takes long under emulation")
	}
	held := heap.Held(func() *Command {
		c := &Command{Encoding: ModifiedUTF8}
		for range 5 {
			s := strings.Repeat(strings.Repeat("a", 1022)+"\xc0\x80", 30*kib)
			for range 20 {
				c.Exec("length", s)
			}
		}
		return c
	})
	if held > 128*mib || held < 90*mib {
		t.Errorf("%d MiB are held", held/mib)
	}
}

func TestAOneShotMapRefusesBeforeItBuilds(t *testing.T) {
	list := "a " + strings.Repeat("v", 500_000) + strings.Repeat(" b c", 100_000)
	for e := range Bytes + 1 {
		c := Command{Encoding: e, MaxResult: mib}
		var err error
		took := heap.Allocated(func() { _, err = c.Exec("map", list, strings.Repeat("a", 127)) })
		if took > 20*mib || !errors.Is(err, ErrTooLarge) {
			t.Errorf("%v: took %d bytes, error %v", e, took, err)
		}
	}
}

func TestKeysThatCannotWinCountTowardTheBound(t *testing.T) {
	if testing.Short() {
		t.Skip("this takes long under emulation")
	}
	chars := map[Encoding]string{UTF8: "x"}
	if *large {
		chars[Bytes] = "\xe9"
	}

	for e, char := range chars {
		loser := `a\t` + strings.Repeat(char, 500_000)
		held := heap.Held(func() *Command {
			c := &Command{Encoding: e}
			for i := range 100 {
				list := fmt.Sprint("a ", i, " ", loser, " x")
				for range 2 {
					c.Exec("map", list, "")
				}
			}
			return c
		})
		within(t, e.String(), held, 32*mib)
	}
}

func TestLentWordsAreLetGoWhenSetVarPanics(t *testing.T) {
	panicked := false
	held := heap.Held(func() (c *Command) {
		c = &Command{SetVar: func(_, _ string) error { panic("the host fails") }}
		defer func() { panicked = recover() != nil }()
		c.AppendExec(nil, []byte("is"), []byte("digit"), []byte("-failindex"), []byte("v"), make([]byte, 4*mib))
		return c
	})
	if !panicked || held > mib {
		t.Errorf("panicked: %v, and %d bytes are held", panicked, held)
	}
}
