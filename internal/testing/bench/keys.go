package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file has the rows on the number of keys.

const compileRow = "compile/100000-keys"

func reportCompile() []string {
	random := rand.New(rand.NewPCG(1, 1))
	mapping := make(tclstring.Mapping, 100_000)
	for i := range mapping {
		key := make([]byte, 10)
		for j := range key {
			key[j] = 'a' + byte(random.IntN(26))
		}
		mapping[i] = [2]string{string(key), "x"}
	}

	// A Replacer builds itself on its first use.
	ours := func() { sink.string = tclstring.CompileMapping(mapping).Map("x") }
	theirs := func() { sink.string = newReplacer(mapping).Replace("x") }
	took := measure(ours, theirs)
	return []string{compileRow, took[0].String(), allocated(ours), took[1].String(), allocated(theirs)}
}

func allocated(job func()) string {
	return fmt.Sprintf("%.1f MB", float64(heap.Allocated(job))/1e6)
}

const cliffRow = "map/key-counts"

// reportCliff maps one text with ever more keys, and shows each time over the one before.
func reportCliff() (lines [][]string) {
	counts := []int{2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 5000}
	text := []byte(english())
	var out []byte
	var jobs []func()
	for _, n := range counts {
		mapper := tclstring.CompileMapping(must(tclstring.ParseMapping(wordMapping("english", n))))
		jobs = append(jobs, func() { out = mapper.Append(out[:0], text) })
	}
	took := measure(jobs...)

	for i, n := range counts {
		before := took[max(i-1, 0)]
		lines = append(lines, []string{cliffRow, fmt.Sprint(n), took[i].String(), times(took[i] / before)})
	}
	return lines
}
