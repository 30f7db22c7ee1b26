package tclstring_test

import (
	"errors"
	"fmt"

	"github.com/tclstring/tclstring"
)

func ExampleCommand_Exec() {
	var command tclstring.Command
	fmt.Println(command.Exec("ran", "Hello, world", "7", "end"))
	// Output: world <nil>
}

func ExampleError_Error() {
	_, err := new(tclstring.Command).Exec("repeat", "ab", "x")
	if e, ok := errors.AsType[*tclstring.Error](err); ok {
		fmt.Println(e.Error(), e.Code)
	}
	// Output: expected integer but got "x" [TCL VALUE INTEGER]
}

func ExampleError_Is() {
	command := tclstring.Command{MaxResult: 1000}
	_, err := command.Exec("repeat", "ab", "501")
	fmt.Println(errors.Is(err, tclstring.ErrTooLarge))
	// Output: true
}

func ExampleParseDialect() {
	fmt.Println(tclstring.ParseDialect("8.3.5"))
	// Output: 8.4 <nil>
}

func ExampleDialect_String() {
	fmt.Println(tclstring.Tcl90.String())
	// Output: 9.0
}

func ExampleDialect_ParseIndex() {
	fmt.Println(tclstring.Tcl86.ParseIndex("010"))
	fmt.Println(tclstring.Tcl90.ParseIndex("010"))
	// Output:
	// 8 <nil>
	// 10 <nil>
}

func ExampleDialect_Is() {
	fmt.Println(tclstring.Tcl86.Is(tclstring.Integer, "1_000"), tclstring.Tcl90.Is(tclstring.Integer, "1_000"))
	// Output: false true
}

func ExampleDialect_FailIndex() {
	fmt.Println(tclstring.Tcl84.FailIndex(tclstring.Double, "1e999"))
	// Output: -1 true
}

func ExampleDialect_Whitespace() {
	fmt.Printf("%q\n", tclstring.Trim(" \va\n", tclstring.Tcl85.Whitespace()))
	// Output: "\va"
}
