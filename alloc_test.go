//go:build !race

package tclstring

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/tclstring/tclstring/internal/testing/oracle"
	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures what a call allocates, garbage included.

var (
	sinkString string
	sinkBool   bool
	sinkPos    Pos
)

func TestAllocations(t *testing.T) {
	const line = "  The quick brown фох jumps over the lazy 狗, and keeps on running.\n"
	long, lower := strings.Repeat(line, 2000), ToLower(line)
	pattern, text := CompilePattern("*QUICK*[ф-я]?х*!*", NoCase), NewText(long)
	mapping := Mapping{{"quick", "slow"}, {"狗", "dog"}}
	mapper, unused := CompileMapping(mapping, NoCase), CompileMapping(Mapping{{"<", "&lt;"}})
	source, buf, limit := []byte(long), make([]byte, 0, len(long)), 1000
	set := CompilePatterns([]string{"*.go", "*fox*", "*quick*!", "*LAZY*", "*фох*", "?*"}, NoCase)
	var warm Command
	units := Command{Encoding: UTF16Units}
	exec := func(args ...string) {
		var err error
		if sinkString, err = warm.Exec(args...); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		name string
		want float64
		call func()
	}{
		{"lengths", 0, func() { sinkPos = Pos(Length(long) + ByteLength(long)) }},
		{"Compare", 0, func() { sinkPos = Pos(Compare(line, lower, NoCase, Limit(limit))) }},
		{"Equal", 0, func() { sinkBool = Equal(line, lower, Limit(limit), NoCase) }},
		{"searches", 0, func() { sinkPos = First("狗!", long, 3) + Last("狗!", long, End) }},
		{"positions", 0, func() { sinkString = Index(Range(long, 900, End-900), 77) }},
		{"words", 0, func() { sinkPos = WordStart(line, 20) + WordEnd(line, End-3) }},
		{"Trim", 0, func() { sinkString = TrimRight(Trim(line, Whitespace), ".gn狗") }},
		{"Is", 0, func() { sinkBool = Is(Print, line) || Is(Double, "1e5", Strict) && Is(List, `a {b c} \n`) }},
		{"FailIndex", 0, func() { sinkPos, sinkBool = FailIndex(Integer, "0x1fg") }},
		{"Contains", 0, func() { sinkBool = Alpha.Contains('я') }},
		{"ParseIndex", 0, func() { sinkPos, _ = ParseIndex("0x10+2") }},
		{"Match", 0, func() { sinkBool = Match("*QUICK*[ф-я]?х*", line, NoCase) }},
		{"Pattern", 0, func() { sinkBool = pattern.Match(long) || pattern.MatchBytes([]byte("short")) }},
		{"PatternSet", 0, func() {
			sinkBool = set.Match(line) && set.FirstMatch(long) > 0
			for i := range set.Matches(line) {
				sinkPos = Pos(i)
			}
		}},
		{"PatternSet on bytes", 0, func() { sinkBool = set.MatchBytes(source) && set.FirstMatchBytes([]byte("short")) > 0 }},
		{"Text", 0, func() { sinkString, sinkPos = text.Range(5000, End-9), text.First("狗", 9000) }},
		{"unchanged", 0, func() {
			sinkString = ToLower(Replace(Cat("", lower), 9, 2, "x"))
			sinkString = Map(Mapping{{"<", "&lt;"}}, Insert(line, 3, ""))
			sinkString, _ = Repeat(QuotePattern(line), 1)
			sinkString = Reverse("я")
		}},
		{"no match", 0, func() { sinkString = unused.Map(long) }},
		{"Append", 0, func() { buf = mapper.Append(mapper.Append(buf[:0], source), []byte("quick")) }},
		{"Matches", 0, func() {
			for match := range mapper.Matches(long) {
				sinkPos = Pos(match.End)
			}
		}},
		{"Mapper", 1, func() { sinkString = mapper.Map(long) }},
		{"Map", 1, func() { sinkString = Map(mapping, line) }},
		{"ToUpper", 1, func() { sinkString = ToUpper(long) }},
		{"Reverse", 1, func() { sinkString = Reverse(long) }},
		{"Replace", 1, func() { sinkString = Replace(long, 1, 2, "x") }},
		{"Exec", 0, func() {
			exec("ra", long, "5000", "end-0x10")
			exec("length", long)
			exec("compare", "-len", "1000", "-noc", line, lower)
			exec("is", "int", "-strict", "12")
			exec("match", "-nocase", "*QUICK*!*", long)
			exec("map", `< {&lt;} \" &quot\;`, long)
			exec("first", "!", line, "1+1")
		}},
		{"words that need no conversion", 0, func() {
			sinkString, _ = units.Exec("range", long, "5000", "end-9")
			sinkString, _ = units.Exec("trim", line)
			sinkString, _ = units.Exec("match", "*quick*", line)
		}},
		{"a new Command", 1, func() {
			var c Command
			sinkString, _ = c.Exec("match", "*quick*", line)
			sinkString, _ = c.Exec("map", "< &lt;", line)
			sinkString, _ = c.Exec("index", long, "9000")
		}},
	} {
		for range 10 {
			c.call()
		}
		if got := testing.AllocsPerRun(20, c.call); got != c.want {
			t.Errorf("%s: %v allocations, want %v", c.name, got, c.want)
		}
	}
}

func TestALookupInARealisticListAllocatesNothing(t *testing.T) {
	for _, shape := range oracle.ListShapes {
		patterns, subjects := oracle.NewGenerator(1).PatternList(shape, 3000, 200)
		set := CompilePatterns(patterns, NoCase)
		got := testing.AllocsPerRun(5, func() {
			for _, s := range subjects {
				sinkBool = set.Match(s) && set.FirstMatch(s) > 0
			}
		})
		if got != 0 {
			t.Errorf("%s: %v allocations", shape, got)
		}
	}
}

func TestManyKeysCompileSmall(t *testing.T) {
	mapping := make(Mapping, 100_000)
	for i := range mapping {
		mapping[i] = [2]string{fmt.Sprintf("%08xik", uint32(i)*2654435761), "x"}
	}
	for _, fold := range []CaseOption{false, NoCase} {
		if took := heap.Allocated(func() { sinkString = CompileMapping(mapping, fold).Map(mapping[7][0]) }); took > 50e6 || sinkString != "x" {
			t.Errorf("fold %v: took %d bytes, and gave %q", fold, took, sinkString)
		}
	}
}

// TestCallsThatTheEndsSettleCopyNothing would fail by a megabyte if a word were converted whole.
func TestCallsThatTheEndsSettleCopyNothing(t *testing.T) {
	s := strings.Repeat("café 😀 \xc0\x80\xed\xa0\xbd ", 60_000)
	for e := range Bytes + 1 {
		for _, args := range [][]string{
			{"index", s, "5"}, {"range", s, "end-9", "end"}, {"first", "😀", s}, {"last", "😀", s},
			{"wordend", s, "0"}, {"is", "alpha", s}, {"equal", "-nocase", "yes", s}, {"compare", s, "d"},
			{"match", "<?xml*", s}, {"match", "[a-z]*", s}, {"match", "*c?f*", s},
			{"match", "[xa-]b]*", s},
		} {
			c := Command{Encoding: e}
			if took := heap.Allocated(func() { c.Exec(args...) }); took > 64<<10 {
				t.Errorf("%v: %.12q takes %d bytes", e, args, took)
			}
		}
	}
}

func TestAppendExecAllocatesNothing(t *testing.T) {
	line := strings.Repeat("  The quick brown фох 😀 jumps over the lazy 狗. ", 40)
	dst := make([]byte, 0, 2*len(line))
	for e := range Bytes + 1 {
		c := Command{Encoding: e}
		s, _ := c.Exec("cat", line) // in canonical form
		for _, call := range []string{
			"length|$", "bytelength|$", "index|$|900", "range|$|2|end-3", "trim|$", "first|狗|$|500",
			"last|😀|$", "wordend|$|1000", "compare|-nocase|$|$", "is|alpha|$", "match|*q?ick*|$", "map|< &lt;|$",
		} {
			args := bytes.Split([]byte(strings.ReplaceAll(call, "$", s)), []byte("|"))
			run := func() { dst, _ = c.AppendExec(dst[:0], args...) }
			for range 20 {
				run()
			}
			if got := testing.AllocsPerRun(10, run); got != 0 || len(dst) == 0 {
				t.Errorf("%v: %s gives %.20q with %v allocations", e, call, dst, got)
			}
		}
	}
}

// TestPassingMemory has what the sweep lacks: sets of many characters, and huge numbers.
func TestPassingMemory(t *testing.T) {
	const slack = 32 * kib // for the allocator's rounding
	for _, size := range []int{3000, 300_000} {
		for _, first := range []rune{0x80, 0x10000} {
			var members []byte
			for r := first; len(members) < size; r++ {
				members = append(members, string(r)...)
			}
			set := string(members)
			within(t, "Trim", heap.Allocated(func() { Trim(set, set) }), 20*size+slack)
		}

		digits := strings.Repeat("7", size)
		difference := digits + "-0x" + strings.Repeat("f", int(0.830482*float64(size)))
		within(t, "a difference", heap.Allocated(func() { Tcl90.ParseIndex(difference) }), 100*size+slack)
		within(t, "a number", heap.Allocated(func() {
			Tcl84.ParseFloat("." + digits[:1000])
			Tcl90.ParseFloat(digits)
			Tcl90.ParseIndex(digits)
		}), slack)
	}
}

func TestAppendWithinCapacityAllocatesNothing(t *testing.T) {
	eachCase(t, []int{1, 47, 1000, 20_000}, func(t *testing.T, s alphabet, n int) {
		key := s.other + s.run(n)
		mapper := CompileMapping(Mapping{{key, "-"}}, s.fold)
		source := []byte(strings.Repeat(key+" ", 5))
		dst := make([]byte, 0, 10)
		if got := testing.AllocsPerRun(10, func() { dst = mapper.Append(dst[:0], source) }); got != 0 || len(dst) != 10 {
			t.Errorf("%v allocations give %q", got, dst)
		}
	})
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
