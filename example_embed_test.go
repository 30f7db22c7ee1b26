package tclstring_test

import (
	"errors"
	"fmt"
	"sync"

	"github.com/tclstring/tclstring"
)

// Interp is a very small interpreter: variables, and a table of commands.
type Interp struct {
	vars     map[string]string
	commands map[string]func(args ...string) (string, error)
	str      tclstring.Command
}

func NewInterp(dialect tclstring.Dialect) *Interp {
	in := &Interp{vars: map[string]string{}}
	in.str = tclstring.Command{
		Dialect:   dialect,
		MaxResult: 1 << 20,
		SetVar: func(name, value string) error {
			in.vars[name] = value
			return nil
		},
	}
	in.commands = map[string]func(...string) (string, error){
		"string": in.str.Exec,
		"lindex": in.lindex,
	}
	return in
}

// Call runs one command, and sets errorCode if it fails.
func (in *Interp) Call(name string, args ...string) (string, error) {
	command, ok := in.commands[name]
	if !ok {
		return "", fmt.Errorf("invalid command name %q", name)
	}
	result, err := command(args...)
	var e *tclstring.Error
	if errors.As(err, &e) {
		in.vars["errorCode"] = in.str.Dialect.JoinList(e.Code)
	}
	return result, err
}

// lindex reads its index as the string command does.
func (in *Interp) lindex(args ...string) (string, error) {
	if len(args) != 2 {
		return "", errors.New(`wrong # args: should be "lindex list index"`)
	}
	at, err := in.str.Dialect.ParseIndex(args[1])
	if err != nil {
		return "", err
	}
	list, err := in.str.Dialect.SplitList(args[0])
	if err != nil {
		return "", err
	}
	if i := at.Resolve(len(list)); 0 <= i && i < len(list) {
		return list[i], nil
	}
	return "", nil
}

func Example_embedding() {
	in := NewInterp(tclstring.Tcl86)

	result, _ := in.Call("string", "is", "integer", "-failindex", "at", "12x")
	fmt.Println(result, in.vars["at"])

	result, _ = in.Call("lindex", "red green blue", "end-1")
	fmt.Println(result)

	_, err := in.Call("string", "repeat", "spam", "1000000")
	fmt.Println(err, "/", in.vars["errorCode"])
	// Output:
	// 0 2
	// green
	// result exceeds max size for a Tcl value (1048576 bytes) / TCL MEMORY
}

var commands = sync.Pool{New: func() any { return &tclstring.Command{MaxResult: 1 << 20} }}

// runString may be called from any goroutine.
func runString(setVar func(name, value string) error, args ...string) (string, error) {
	c := commands.Get().(*tclstring.Command)
	c.SetVar = setVar
	result, err := c.Exec(args...)

	c.SetVar = nil // so that the pool does not keep the caller's variables alive
	commands.Put(c)
	return result, err
}

// Goroutines share a pool of Commands, and each has its own variables.
func Example_goroutines() {
	words := []string{"12x", "1234x", "x"}
	failures := make([]string, len(words))

	var all sync.WaitGroup
	for i, word := range words {
		all.Add(1)
		go func() {
			defer all.Done()
			setVar := func(name, value string) error {
				failures[i] = name + "=" + value
				return nil
			}
			runString(setVar, "is", "digit", "-failindex", "at", word)
		}()
	}

	all.Wait()
	fmt.Println(failures)
	// Output: [at=2 at=4 at=0]
}
