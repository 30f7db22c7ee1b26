package main

import (
	"fmt"
	"slices"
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
	{"hostile/stray-escape", func(n int) []string { return []string{"match", "*" + rep("a", n/10) + "\xc3\\\xa9*", rep("a", n)} }},
	{"hostile/moving-probes", func(n int) []string { return []string{"first", rep("ab", 40), rep(rep("ab", 31)+"b", n/63)} }},
	{"hostile/common-start", func(n int) []string { return []string{"map", numbered("${%06d} x ", n/100), rep("${00000", n/7)} }},
	{"hostile/every-gram", func(n int) []string {
		var list, nearly string // the text has all but the last byte of every key
		for i := range uint64(200) {
			key := fmt.Sprintf("%016x", (i+1)*0x9E3779B97F4A7C15)
			list, nearly = list+key+" x ", nearly+key[:15]+"g"
		}
		return []string{"map", "-nocase", list, rep(nearly, 10*n/len(nearly))}
	}},
	{"hostile/spellings", func(n int) []string {
		return []string{"map", "-nocase", strings.NewReplacer("0", "i", "1", "k").Replace(numbered("%020b x ", n/100)), rep("\u212aI", n/4)}
	}},
	{"hostile/first", func(n int) []string { return []string{"first", rep("a", n/10) + "b", rep("a", n)} }},
	{"hostile/last", func(n int) []string { return []string{"last", rep("a", n/10) + "b", rep("a", n)} }},
	{"hostile/trim", func(n int) []string { return []string{"trim", rep("я", n), rep("д", n/10) + "я"} }},
	{"hostile/braces", func(n int) []string { return []string{"is", "list", rep("{", n) + rep("}", n)} }},
	{"hostile/digits", func(n int) []string { return []string{"is", "entier", rep("7", n)} }},
}

func numbered(format string, count int) string {
	var b strings.Builder
	for i := range count {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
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

// A growth is work that should take ten times as long at ten times the size.
type growth struct {
	name string
	job  func(size int) func()
}

func growths() (all []growth) {
	for _, h := range hostileInputs {
		all = append(all, growth{h.name, h.job})
	}
	return slices.Concat(all, []growth{{"hostile/set", hostileSet}}, loops())
}

func (g growth) report() []string {
	const size = 100_000
	took := measure(g.job(size), g.job(10*size))
	return []string{g.name, fmt.Sprint(size), took[0].String(), took[1].String(), times(took[1] / took[0])}
}
