// Modernc runs a Tcl script in modernc.org/tcl, with tclstring as its string command:
//
//	modernc [-builtin | -all] SCRIPT [ARG ...]
//
// It takes over the calls that tclstring is quicker at, or with -all every one.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"

	"modernc.org/tcl"
	lib "modernc.org/tcl/lib"

	"github.com/tclstring/tclstring"
)

func run(builtin, all bool, script string, args []string) error {
	// The interpreter's own scripts come with the module.
	library, err := os.MkdirTemp("", "tcl-library")
	if err != nil {
		return err
	}
	defer os.RemoveAll(library)
	if err := tcl.Library(library); err != nil {
		return err
	}
	os.Setenv("TCL_LIBRARY", library)
	in, err := tcl.NewInterp()
	if err != nil {
		return err
	}
	defer in.Close()
	if !builtin {
		if err := install(in, all); err != nil {
			return err
		}
	}
	list := tclstring.Tcl86.JoinList
	values := list([]string{library, script, list(args)})
	in.MustEval(list([]string{"lassign", values, "tcl_library", "argv0", "argv"}))
	if lib.XTcl_Init(in.TLS(), in.Handle()) != lib.TCL_OK {
		return fmt.Errorf("cannot start Tcl from %s", library)
	}
	if _, err := in.Eval("source -encoding utf-8 $argv0; flush stdout"); err != nil {
		return errors.New(in.MustEval("set errorInfo"))
	}
	return nil
}

func main() {
	log.SetFlags(0)
	builtin := flag.Bool("builtin", false, "keep the interpreter's own string command")
	all := flag.Bool("all", false, "take over every subcommand, also where that is slower")
	flag.Parse()
	if flag.NArg() == 0 {
		log.Fatal("usage: modernc [-builtin | -all] SCRIPT [ARG ...]")
	}
	if err := run(*builtin, *all, flag.Arg(0), flag.Args()[1:]); err != nil {
		log.Fatal(err)
	}
}
