package main

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"

	"github.com/tclstring/tclstring"
)

// A hostile input makes a naive method quadratic or worse. Its call goes through
// a new Command, so that compiling counts.
type hostile struct {
	name string
	call func(size int) []string
}

var rep = strings.Repeat

// Needle, pattern and keys grow with the subject, except where the bound is
// their product.
var hostileInputs = []hostile{
	{"hostile/many-stars", func(n int) []string { return []string{"match", rep("*a", n/10) + "*b*", rep("a", n)} }},
	{"hostile/near-literal", func(n int) []string { return []string{"match", "*" + rep("a", n/10) + "b*", rep("a", n)} }},
	{"hostile/near-literal-nocase", func(n int) []string {
		return []string{"match", "-nocase", "*" + rep("k", n/10) + "b*", rep("K\u212a", n/2)}
	}},
	{"hostile/large-set", func(n int) []string { return []string{"match", "*[" + spacedHan(10_000) + "]x*", rep("丁x", n/2)} }},
	{"hostile/wildcards", func(n int) []string { return []string{"match", "*" + rep("a?", 500) + "b*", rep("a", n)} }},
	{"hostile/two-ended-sets", func(n int) []string { return []string{"match", "*" + rep("[xa-]b]", 300) + "c*", rep("b", n)} }},
	{"hostile/re-reading", func(n int) []string { return []string{"map", rep("a", n/10) + "b X a Y", rep("a", n)} }},
	{"hostile/re-reading-nocase", func(n int) []string {
		return []string{"map", "-nocase", rep("я", n/10) + "b X я Y", rep("Я", n)}
	}},
	{"hostile/first", func(n int) []string { return []string{"first", rep("a", n/10) + "b", rep("a", n)} }},
	{"hostile/last", func(n int) []string { return []string{"last", rep("a", n/10) + "b", rep("a", n)} }},
	{"hostile/trim", func(n int) []string { return []string{"trim", rep("я", n), rep("д", n/10) + "я"} }},
	{"hostile/braces", func(n int) []string { return []string{"is", "list", rep("{", n) + rep("}", n)} }},
	{"hostile/digits", func(n int) []string { return []string{"is", "entier", rep("7", n)} }},
}

func spacedHan(count int) string {
	runes := make([]rune, count)
	for i := range runes {
		runes[i] = '一' + 2*rune(i)
	}
	return string(runes)
}

func (h hostile) job(size int) func() {
	args := h.call(size)
	return func() { sink.string = must(new(tclstring.Command).Exec(args...)) }
}

func (h hostile) report() []string {
	const size = 100_000
	took := measure(h.job(size), h.job(10*size))
	return []string{h.name, fmt.Sprint(size), took[0].String(), took[1].String(), times(took[1] / took[0])}
}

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
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	job()
	runtime.ReadMemStats(&after)
	return fmt.Sprintf("%.1f MB", float64(after.TotalAlloc-before.TotalAlloc)/1e6)
}
