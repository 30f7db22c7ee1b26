//go:build !race

package tclstring

import (
	"fmt"
	"strings"
	"testing"
	"unsafe"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures what a result keeps alive.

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

func TestAShortResultKeepsItsArgumentUnlessItIsCloned(t *testing.T) {
	const count = 10
	heldBy := func(store func(string) string) int {
		return heap.HeldForGood(func() (results []string) {
			var c Command
			for range count {
				result, _ := c.Exec("range", strings.Repeat("a", mib), "0", "0")
				results = append(results, store(result))
			}
			return results
		})
	}

	if shared, cloned := heldBy(func(s string) string { return s }), heldBy(strings.Clone); shared < count*mib || cloned > kib {
		t.Errorf("results hold %d bytes, and their clones %d", shared, cloned)
	}
}
