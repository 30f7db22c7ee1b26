package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/tclstring/tclstring"
)

// This file has the rows on calls that waste work, but not enough to pay for the automaton.

// A wasteful row adds some keys to a large mapping, which nearly match a text that repeats a unit.
type wasteful struct {
	unit          string
	keys          func(depth int) []string
	least, utmost int // the depths to try
	fold          tclstring.CaseOption
}

func oneRun(unit string) func(int) []string {
	return func(depth int) []string { return []string{rep(unit, depth) + "x"} }
}

// staircase returns keys that make the trie take one byte at a step.
func staircase(depth int) (keys []string) {
	for n := range depth {
		keys = append(keys, rep("-", 2+n)+"x")
	}
	return keys
}

var wastefulRows = map[string]wasteful{
	"none":      {unit: "Some prose. ", keys: oneRun("-"), least: 79, utmost: 79},
	"79-dashes": {unit: "-", keys: oneRun("-"), least: 79, utmost: 79},
	"dashes":    {unit: "-", keys: oneRun("-"), least: 500, utmost: 20_000},
	"staircase": {unit: "-", keys: staircase, least: 30, utmost: 1000},
	"nocase":    {unit: "\u212a", keys: oneRun("k"), least: 100, utmost: 20_000, fold: tclstring.NoCase},
}

// reportWaste shows the slowest call on 100 KB that does not pay, and so is as slow the next time.
func reportWaste(name string, w wasteful) []string {
	const keys, keySize, textSize = 20_000, 12, 100_000

	random := rand.New(rand.NewPCG(1, 1))
	var others tclstring.Mapping
	for range keys {
		others = append(others, [2]string{fmt.Sprintf("%0*x", keySize, random.Uint64()>>(64-4*keySize)), ""})
	}
	text := rep(w.unit, textSize/len(w.unit))

	var slowest nanos
	slowestDepth := 0
	for depth := w.least; depth <= w.utmost; depth += 1 + depth/8 {
		mapping := slices.Clone(others)
		for _, key := range w.keys(depth) {
			mapping = append(mapping, [2]string{key, ""})
		}
		mapper := tclstring.CompileMapping(mapping, w.fold)

		if took := measureFor(time.Millisecond, func() { sink.string = mapper.Map(text) })[0]; took > slowest {
			slowest, slowestDepth = took, depth
		}
	}
	return []string{name, fmt.Sprint(slowestDepth), slowest.String()}
}
