package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tclstring/tclstring"
)

// A hostile input makes a naive method quadratic or worse. Its call goes through
// a new Command, so that compiling counts. These are the inputs that the sweep
// cannot make from one unit.
type hostile struct {
	name string
	call func(size int) words
}

type words = []string

var rep = strings.Repeat

// Needle, pattern and keys grow with the subject, except where the bound is
// their product.
var hostileInputs = []hostile{
	{"many-stars", func(n int) words { return words{"match", rep("*a", n/10) + "*b*", rep("a", n)} }},
	{"near-literal-nocase", func(n int) words {
		return words{"match", "-nocase", "*" + rep("k", n/10) + "b*", rep("K\u212a", n/2)}
	}},
	{"large-set", func(n int) words {
		return words{"match", "*[" + spacedHan(10_000) + "]x*", rep("丁x", n/2)}
	}},
	{"wildcards", func(n int) words { return words{"match", "*" + rep("a?", 500) + "b*", rep("a", n)} }},
	{"spilling-sets", func(n int) words {
		return words{"match", "*" + rep("[xa-]b]", 300) + "c*", rep("b", n)}
	}},
	{"stray-escape", func(n int) words {
		return words{"match", "*" + rep("a", n/10) + "\xc3\\\xa9*", rep("a", n)}
	}},

	{"common-start", func(n int) words {
		return words{"map", numbered("${%06d} x ", n/100), rep("${00000", n/7)}
	}},
	{"long-key-nocase", func(n int) words { return words{"map", "-nocase", rep("k", n) + " x", rep("a-", 5*n)} }},
	{"rereading-among-many", func(n int) words {
		return words{"map", rep("a", n/100) + "b x a y " + numbered("%020d x ", n/100), rep("a", n)}
	}},
	{"every-q-gram", everyQGram},
	{"case-variants", func(n int) words {
		keys := strings.NewReplacer("0", "i", "1", "k").Replace(numbered("%020b x ", n/100))
		return words{"map", "-nocase", keys, rep("\u212aI", n/4)}
	}},

	{"moving-probes", func(n int) words { return words{"first", rep("ab", 40), rep(rep("ab", 31)+"b", n/63)} }},
	{"compare", func(n int) words { return words{"compare", "-nocase", rep("k", n), rep("\u212a", n)} }},
	{"difference", func(n int) words { // the one call that is meant to be steep: 10^1.6 is 40
		const hexPerDecimal = 0.830482 // digits, for numbers of the same size
		return words{"index", "abc", rep("7", n) + "-0x" + rep("f", int(hexPerDecimal*float64(n)))}
	}},
	{"braces", func(n int) words { return words{"is", "list", rep("{", n) + rep("}", n)} }},
}

// everyQGram has a text with all but the last byte of every key.
func everyQGram(n int) words {
	var list, nearly string
	for i := range uint64(200) {
		key := fmt.Sprintf("%016x", (i+1)*0x9E3779B97F4A7C15)
		list += key + " x "
		nearly += key[:len(key)-1] + "g"
	}
	return words{"map", "-nocase", list, rep(nearly, 10*n/len(nearly))}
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

func (h hostile) growth() growth {
	return growth{"hostile/" + h.name, func(size int) func() {
		args := h.call(size)
		return func() { sink.string = must((&tclstring.Command{Dialect: tclstring.Tcl91}).Exec(args...)) }
	}}
}

// A growth is work that should take ten times as long at ten times the size.
type growth struct {
	name string
	job  func(size int) func()
}

func growths() (all []growth) {
	for _, h := range hostileInputs {
		all = append(all, h.growth())
	}
	return slices.Concat(all, hostileStreams, []growth{{"hostile/set", hostileSet}})
}

func (g growth) report() []string {
	const size = 100_000
	took := measure(g.job(size), g.job(10*size))
	return []string{g.name, fmt.Sprint(size), took[0].String(), took[1].String(), times(took[1] / took[0])}
}
