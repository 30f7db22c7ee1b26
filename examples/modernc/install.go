package main

import (
	"errors"

	"modernc.org/tcl"

	"github.com/tclstring/tclstring"
)

// install makes tclstring the string command of an interpreter. It replaces the
// commands behind the ensemble, so scripts can still extend that.
func install(in *tcl.Interp) error {
	str := &tclstring.Command{Encoding: tclstring.ModifiedUTF8}
	eval := func(words ...string) error {
		_, err := in.Eval(str.Dialect.JoinList(words))
		return err
	}
	str.SetVar = func(name, value string) error { return eval("::set", name, value) }

	for _, name := range str.Dialect.Subcommands() {
		run := func(_ any, _ *tcl.Interp, args []string) int {
			args[0] = name
			result, err := str.Exec(args...)
			var e *tclstring.Error
			if errors.As(err, &e) {
				eval("::error", e.Message, e.Message, str.Dialect.JoinList(e.Code))
			}
			// An error from SetVar has left its own message.
			if err != nil || in.SetResult(result) != nil {
				return 1 // TCL_ERROR
			}
			return 0
		}
		if _, err := in.NewCommand("::tcl::string::"+name, run, nil, nil); err != nil {
			return err
		}
	}
	return nil
}
