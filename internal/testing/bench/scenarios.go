package main

import (
	"log"
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// A scenario is a run of different calls through one Command, as an interpreter makes them.
type scenario struct {
	name   string
	target nanos
	// load returns the work, and the same as a proc of time.tcl with its arguments.
	load func() (run func() uint32, proc string, args [][]string)
}

func scenarios() []scenario {
	all := []scenario{{"exec/walk-100000", 1, walk(100_000)}, {"exec/walk-1000000", 1, walk(1_000_000)}}
	if *calls != "" {
		all = append(all, scenario{"exec/replay", 3, replay})
	}
	return all
}

func (s scenario) report(sh shell) []string {
	run, proc, args := s.load()
	ours := measure(func() { run() })[0]
	tcl, digest := sh.time(proc, args...)
	if digest != run() {
		log.Fatalf("%s: the answers differ", s.name)
	}
	return []string{s.name, ours.String(), tcl.String(), times(tcl / ours), times(s.target)}
}

// walk steps through two strings with length, index and range. Its time includes
// formatting each index, and a new Command's getting to know the strings.
func walk(length int) func() (func() uint32, string, [][]string) {
	return func() (func() uint32, string, [][]string) {
		a := tclstring.Range(strings.Repeat(cyrillic(english()), 2), 0, tclstring.Pos(length-1))
		b := tclstring.ToLower(a)
		run := func() (same uint32) {
			var c tclstring.Command
			for i := 0; i < must(strconv.Atoi(must(c.Exec("length", a)))); i++ {
				at := strconv.Itoa(i)
				if must(c.Exec("index", a, at)) == must(c.Exec("range", b, at, at)) {
					same++
				}
			}
			return same
		}
		return run, "walk", [][]string{{a, b}}
	}
}

// replay makes recorded calls. The library's own tests check their answers.
func replay() (func() uint32, string, [][]string) {
	var all [][]string
	for _, c := range must(oracle.Read(*calls)) {
		all = append(all, c.Args)
	}
	run := func() uint32 {
		c := tclstring.Command{SetVar: func(string, string) error { return nil }}
		for _, args := range all {
			sink.string, _ = c.Exec(args...)
		}
		return 0
	}
	return run, "replay", all
}
