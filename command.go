package tclstring

import (
	"github.com/tclstring/tclstring/internal/cache"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Command is the whole string command, for an interpreter. The zero value is
// ready, and the fields may change between calls.
//
// A Command remembers what it is given repeatedly, so that a loop over a long
// string is linear and a pattern or mapping is compiled once. It keeps at most
//
//   - 256 strings, which with their positions take 128 MiB together;
//   - 512 patterns and mappings, which take 32 MiB together.
//
// It lets a string go by the time that 65,536 calls have not used it. Until
// then, a piece of a larger string keeps all of that alive.
//
// No answer depends on what it remembers. It is not for concurrent use: give
// each interpreter its own. A copy of one starts with empty caches.
type Command struct {
	Dialect Dialect

	// MaxResult is the most bytes in a result of cat, insert, map, repeat or
	// replace, the subcommands that can grow a string. A longer one is refused
	// with [ErrTooLarge] before its memory is taken. Zero means Tcl's limit of
	// 2,147,483,647. So does a negative value, or a larger one.
	MaxResult int

	// SetVar receives the variable of "string is -failindex". Exec returns its
	// error unchanged. If a variable is to be set and SetVar is nil, Exec fails.
	SetVar func(name, value string) error

	memory cache.Handle
}

// Exec runs the command on the words after "string", and returns Tcl's result.
// Subcommands, classes and options may be abbreviated. An error that does not
// come from SetVar is an [*Error].
func (c *Command) Exec(args ...string) (string, error) {
	if !c.Dialect.known() {
		return "", public(release.Unknown(c.Dialect.String()))
	}
	settings := command.Settings{Release: int(c.Dialect), MaxResult: c.MaxResult, SetVar: c.SetVar}
	result, err := command.Exec(&settings, &c.memory, args)
	if e, ok := err.(*syntax.Error); ok {
		err = public(e)
	}
	return result, err
}
