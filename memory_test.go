//go:build !race

package tclstring

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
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

// TestListsKeepLittleMoreThanTheirLength has counts on both sides of each step by which a slice
// may grow.
func TestListsKeepLittleMoreThanTheirLength(t *testing.T) {
	for _, pairs := range []int{4095, 4096, 4097, 5000, 65_536} {
		list := strings.Repeat("a b ", pairs)
		size := pairs * int(unsafe.Sizeof([2]string{}))

		mapping := heap.Held(func() Mapping { m, _ := ParseMapping(list); return m })
		within(t, fmt.Sprint("ParseMapping of ", pairs), mapping, size+size/4+16*kib)

		elements := heap.Held(func() []string { e, _ := Tcl86.SplitList(list); return e })
		within(t, fmt.Sprint("SplitList of ", 2*pairs), elements, size+size/4+16*kib)
	}
}

func TestManyWordsAreCopiedOnce(t *testing.T) {
	const count = 1_000_000
	const most = count*int(unsafe.Sizeof("")+2) + mib // the words' headers, and the result twice

	words := slices.Repeat([]string{"a"}, 1+count)
	lent := slices.Repeat([][]byte{[]byte("a")}, 1+count)
	words[0], lent[0] = "cat", []byte("cat")

	var c Command
	within(t, "Exec", heap.Allocated(func() { c.Exec(words...) }), most)
	within(t, "AppendExec", heap.Allocated(func() { c.AppendExec(nil, lent...) }), most)
}

// TestARefusalCopiesOnlyItsArguments has words that must be rewritten in canonical form, and a
// position that cuts an emoji in two.
func TestARefusalCopiesOnlyItsArguments(t *testing.T) {
	for _, unit := range []string{"a", "\x00", "😀", "\xed\xa0\xbd\xed\xb8\x80"} {
		word := strings.Repeat(unit, mib/len(unit))
		for _, args := range [][]string{
			append([]string{"cat"}, slices.Repeat([]string{word}, 100)...),
			{"insert", word, "1", word}, {"repeat", word, "100"},
			{"replace", word, "0", "0"}, {"replace", word, "1", "2", word},
		} {
			for e := range Bytes + 1 {
				c := Command{Dialect: Tcl90, Encoding: e, MaxResult: mib / 2}
				var err error
				took := heap.Allocated(func() { _, err = c.Exec(args...) })
				if took > 2*len(word)+64*kib || !errors.Is(err, ErrTooLarge) {
					t.Errorf("%v: %s of %+q takes %d bytes, error %v", e, args[0], unit, took, err)
				}
			}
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
