package main

import (
	_ "embed"
	"fmt"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

//go:embed time.tcl
var timeScript string

// A shell is a C Tcl.
type shell struct{ name, path string }

// time calls a proc of time.tcl, with each argument a list.
func (sh shell) time(proc string, args ...[]string) (took nanos, digest uint32) {
	input := oracle.AppendWords(nil, []string{proc})
	for _, words := range args {
		input = oracle.AppendWords(input, words)
	}
	lines := must(oracle.Run(sh.path, timeScript, input))
	must(fmt.Sscan(lines[0], &took, &digest))
	return took, digest
}

func (sh shell) timeWorkload(w *workload) (perCall nanos, digest uint32) {
	took, digest := sh.time("workload", w.Args, w.subjects, []string{w.upper})
	return took / nanos(len(w.subjects)), digest
}
