// Record prints a real Tcl's answers to generated calls, for testdata:
//
//	go run ./internal/oracle/record tclsh > testdata/tcl8.6.jsonl
package main

import (
	"log"
	"os"
	"strings"

	"github.com/tclstring/tclstring/internal/oracle"
)

const calls = 8000

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: record SHELL")
	}
	shell := os.Args[1]
	version, err := oracle.Version(shell)
	if err != nil {
		log.Fatal(err)
	}
	g := oracle.NewGenerator(1)
	g.Tcl9 = strings.HasPrefix(version, "9.")
	cases, err := oracle.Ask(shell, g.Calls(calls))
	if err == nil {
		err = oracle.Write(os.Stdout, cases)
	}
	if err != nil {
		log.Fatal(err)
	}
}
