// Record prints a real Tcl's answers to generated calls, for testdata:
//
//	go run ./internal/testing/oracle/record calls tclsh > testdata/tcl8.6.jsonl
//
// In place of calls, "values" asks for numbers, booleans and lists, and "units"
// for calls in Tcl 8's own bytes, each written as the code point of its value.
package main

import (
	"errors"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

func record(kind, shell string) ([]oracle.Case, error) {
	version, err := oracle.Version(shell)
	if err != nil {
		return nil, err
	}
	g := oracle.NewGenerator(1)
	g.Tcl9 = strings.HasPrefix(version, "9.")
	switch kind {
	case "calls":
		return oracle.Ask(shell, g.Calls(8000))
	case "values":
		return oracle.Ask(shell, g.ValueCalls(3000))
	case "units":
		calls := slices.Concat(g.UnitCalls(3000, false), g.UnitCalls(1000, true))
		cases, err := oracle.AskRaw(shell, calls)
		for i, c := range cases {
			cases[i] = c.Convert(oracle.Widen)
		}
		return cases, err
	}
	return nil, errors.New("the kinds are calls, values and units")
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: record calls|values|units SHELL")
	}
	cases, err := record(os.Args[1], os.Args[2])
	if err == nil {
		err = oracle.Write(os.Stdout, cases)
	}
	if err != nil {
		log.Fatal(err)
	}
}
