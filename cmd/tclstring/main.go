// Tclstring runs Tcl's string command on its arguments. See tclstring -h.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/tclstring/tclstring"
)

const usage = `usage: tclstring [-dialect VERSION] [-encoding NAME] SUBCOMMAND [ARG ...]

Runs Tcl's string command on the arguments and prints the result. The variable
of -failindex follows on a line of its own, as NAME=VALUE. If the command fails,
Tcl's message goes to standard error and the exit status is 1.

  -dialect VERSION   answer as Tcl 7.6, 8.4, 8.5, 8.6 (the default), 9.0 or 9.1
  -encoding NAME     read and write UTF8 (the default), UTF16Units, ModifiedUTF8 or Bytes

Examples:
  tclstring range 'Hello, world' 7 end             # world
  tclstring match -nocase '*.go' MAIN.GO           # 1
  tclstring map '& &amp; < &lt;' 'a<b'             # a&lt;b
  tclstring is integer -failindex at 12x           # 0, at=2
  tclstring -dialect 9.0 index abcdefghijkl 010    # k
  tclstring -encoding bytes length é               # 2
`

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

// run returns the exit status.
func run(args []string, stdout, stderr io.Writer) int {
	var variables string
	command := tclstring.Command{SetVar: func(name, value string) error {
		variables += name + "=" + value + "\n"
		return nil
	}}

	flags := flag.NewFlagSet("tclstring", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("dialect", "", func(version string) (err error) {
		command.Dialect, err = tclstring.ParseDialect(version)
		return err
	})
	flags.Func("encoding", "", func(name string) (err error) {
		command.Encoding, err = parseEncoding(name)
		return err
	})
	switch err := flags.Parse(args); {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(stdout, usage)
		return 0
	case err != nil:
		fmt.Fprintf(stderr, "tclstring: %v\nRun tclstring -h for help.\n", err)
		return 2
	}

	result, err := command.Exec(flags.Args()...)
	if err == nil {
		_, err = fmt.Fprint(stdout, result, "\n", variables)
	}
	if err != nil {
		fmt.Fprintln(stderr, err)
		return 1
	}
	return 0
}

// parseEncoding reads a name in any case, with any hyphens or underscores.
func parseEncoding(name string) (tclstring.Encoding, error) {
	name = strings.NewReplacer("-", "", "_", "").Replace(name)
	for e := range tclstring.Bytes + 1 {
		if strings.EqualFold(name, e.String()) {
			return e, nil
		}
	}
	return 0, errors.New("must be UTF8, UTF16Units, ModifiedUTF8 or Bytes")
}
