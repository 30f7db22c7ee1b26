// Bench times tclstring beside C Tcl and the Go alternatives, checks that their
// answers agree, and prints the results as Markdown tables.
package main

import (
	"flag"
	"fmt"
	"log"
	"regexp"
	"strings"
)

var (
	filter = flag.String("filter", "", "run only the rows whose names match this `regexp`")
	tcl9   = flag.String("tcl9", "", "a Tcl 9 `shell` to time beside tclsh")
	calls  = flag.String("calls", "", "a .jsonl `file` of recorded calls, for the row exec/replay")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	names, err := regexp.Compile(*filter)
	if err != nil {
		log.Fatal(err)
	}
	shells := []shell{{"Tcl 8.6", "tclsh"}}
	if *tcl9 != "" {
		shells = append(shells, shell{"Tcl 9", *tcl9})
	}
	rows := table{header: "Row | Ours | One-shot | Exec | Tcl | Fastest Go peer | Lead | Target | Short of"}
	for _, w := range workloads() {
		if names.MatchString(w.Name) {
			rows.add(w.report(shells))
		}
	}
	commands := table{header: "Row | Exec | Tcl | Lead | Target"}
	for _, s := range scenarios() {
		if names.MatchString(s.name) {
			commands.add(s.report(shells[0]))
		}
	}
	scaling := table{header: "Row | Size | Time | At ten times the size | Ratio"}
	for _, g := range growths() {
		if names.MatchString(g.name) {
			scaling.add(g.report())
		}
	}
	sets := table{header: "Row | Compiling | Held | Lookup | Loop of Match | Of Pattern | Of gobwas | switch -glob"}
	for _, n := range []int{3, 200, 200_000} {
		if names.MatchString(setRow(n)) {
			sets.add(reportSet(n, shells[0]))
		}
	}
	if names.MatchString(cliffRow) {
		reportCliff((&table{header: "Row | Keys | Append | Over the row before"}).add)
	}
	compiling := table{header: "Row | Ours | Allocated | strings.Replacer | Allocated"}
	if names.MatchString(compileRow) {
		compiling.add(reportCompile())
	}
}

// A table prints each row as it comes, after its header.
type table struct {
	header  string
	started bool
}

func (t *table) add(cells []string) {
	if !t.started {
		t.started = true
		fmt.Printf("\n| %s |\n|%s\n", t.header, strings.Repeat("---|", len(cells)))
	}
	fmt.Printf("| %s |\n", strings.Join(cells, " | "))
}

// must ends the program on an error: a benchmark has no use for partial results.
func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
