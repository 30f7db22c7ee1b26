// Bench times tclstring beside C Tcl and the Go alternatives, checks that their
// answers agree, and prints the results as Markdown tables.
package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"regexp"
	"slices"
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

	const (
		encodings = "Row | UTF8 | UTF16Units | ModifiedUTF8 | Bytes"
		steps     = "Row | Largest step, one-shot | Prepared | Prepared over one-shot"
	)
	tables := []table{
		workloadTable(shells),
		scenarioTable(shells[0]),
		namedTable(encodings, "ends/", settledCalls, reportSettled),
		namedTable(encodings, "encoding/", encodedJobs, reportEncoded),
		namedTable(steps, "sizes/", sizedCalls, reportSizes),
		growthTable(),
		sweepTable(),
		idTable(),
		{header: "Row | Call | Time | Longest wait of another goroutine", rows: []row{{preemptionRow, reportPreemption}}},
		namedTable("Row | Keys | "+listCosts+" | strings.Replacer", "dictionary/", dictionaries, reportDictionary),
		namedTable("Row | Depth | Every call on 100 KB", "waste/", wastefulRows, reportWaste),
		{header: "Row | Write | Without it | With it | Ratio", rows: []row{{longKeyRow, reportLongKey}}},
		namedTable("Row | Time | Allocated", "sandbox/", sandboxMaps, reportSandbox),
		setTable(shells[0]),
		namedTable("Row | Patterns | "+listCosts+" | Loop of Match", ruleListPrefix, ruleLists, reportRuleList),
		{header: "Row | Keys | Append | Over the row before", rows: []row{{cliffRow, reportCliff}}},
		{header: "Row | Ours | Allocated | strings.Replacer | Allocated", rows: []row{oneLine(compileRow, reportCompile)}},
		{header: "Row | The program calls | Its binary grows by", rows: []row{{sizeRow, reportSize}}},
	}
	for _, t := range tables {
		t.print(names)
	}
}

func workloadTable(shells []shell) table {
	t := table{header: "Row | Ours | One-shot | Exec | Tcl | Fastest Go peer | Lead | Target | Short of"}
	for _, w := range workloads() {
		t.rows = append(t.rows, oneLine(w.Name, func() []string { return w.report(shells) }))
	}
	return t
}

func scenarioTable(sh shell) table {
	t := table{header: "Row | Exec | Tcl | Lead | Target"}
	for _, s := range scenarios() {
		t.rows = append(t.rows, oneLine(s.name, func() []string { return s.report(sh) }))
	}
	return t
}

func growthTable() table {
	t := table{header: "Row | Size | Time | At ten times the size | Ratio"}
	for _, g := range growths() {
		t.rows = append(t.rows, oneLine(g.name, g.report))
	}
	return t
}

func setTable(sh shell) table {
	const peers = "Loop of Match | Of Pattern | Of gobwas | switch -glob"
	t := table{header: "Row | Compiling | Held | Lookup | " + peers}
	for _, r := range setRows {
		t.rows = append(t.rows, oneLine(r.name, func() []string { return r.report(sh) }))
	}
	return t
}

// namedTable has a row for each of some jobs, in the order of their names.
func namedTable[Job any](header, prefix string, jobs map[string]Job, report func(string, Job) []string) table {
	t := table{header: header}
	for _, name := range slices.Sorted(maps.Keys(jobs)) {
		cells := func() []string { return report(prefix+name, jobs[name]) }
		t.rows = append(t.rows, oneLine(prefix+name, cells))
	}
	return t
}

// A table is some rows that are measured only when they are printed.
type table struct {
	header string
	rows   []row
	footer func() [][]string // gives the last lines; it may be nil
}

// A row measures something, and gives the cells of one line or more.
type row struct {
	name   string
	report func() [][]string
}

func oneLine(name string, report func() []string) row {
	return row{name, func() [][]string { return [][]string{report()} }}
}

// print prints the rows whose names match, each as it comes.
func (t table) print(names *regexp.Regexp) {
	rows := slices.DeleteFunc(t.rows, func(r row) bool { return !names.MatchString(r.name) })
	if len(rows) == 0 {
		return
	}

	printLine := func(cells []string) { fmt.Printf("| %s |\n", strings.Join(cells, " | ")) }
	fmt.Printf("\n| %s |\n|%s\n", t.header, strings.Repeat("---|", strings.Count(t.header, "|")+1))
	for _, r := range rows {
		for _, cells := range r.report() {
			printLine(cells)
		}
	}
	if t.footer != nil {
		for _, cells := range t.footer() {
			printLine(cells)
		}
	}
}

// must ends the program on an error: a benchmark has no use for partial results.
func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
