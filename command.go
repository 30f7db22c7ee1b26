package tclstring

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/replace"
)

// A Command is the whole string command, for an interpreter. The zero value is
// ready, and the fields may change between calls.
//
// A Command remembers what it is given repeatedly, so that a loop over a long
// string is linear and a pattern or mapping is compiled once. It keeps at most
//
//   - 8 strings with their positions, 128 MiB of them together;
//   - 256 patterns, compiled from 64 KiB of text together;
//   - 256 mappings, compiled from 2 MiB of text together.
//
// No answer depends on what it remembers. But it is not for concurrent use,
// and must not be copied once used: give each interpreter its own.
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

	patterns compilations[glob.Program]
	mappings compilations[replace.Replacer]
	texts    texts
}

// Exec runs the command on the words after "string", and returns Tcl's result.
// Subcommands, classes and options may be abbreviated. An error that does not
// come from SetVar is an [*Error].
func (c *Command) Exec(args ...string) (string, error) {
	if !c.Dialect.known() {
		return "", badDialect(c.Dialect.String())
	}
	r := c.Dialect.release()
	sub, err := r.subcommand(args)
	if err != nil {
		return "", err
	}
	// A switch, not a table of functions, keeps args off the heap.
	switch args = args[1:]; sub {
	case cmdByteLength:
		return strconv.Itoa(ByteLength(args[0])), nil
	case cmdCat:
		return concat(c.limit(), args...)
	case cmdCompare, cmdEqual:
		return execCompare(r, sub, args)
	case cmdFirst, cmdLast:
		return c.execSearch(r, sub, args)
	case cmdIndex, cmdInsert, cmdWordEnd, cmdWordStart:
		return c.execAt(r, sub, args)
	case cmdIs:
		return c.execIs(r, args)
	case cmdLength:
		return c.length(args[0]), nil
	case cmdMap, cmdMatch:
		return c.execEngine(r, sub, args)
	case cmdRange, cmdReplace:
		return c.execRange(r, sub, args)
	case cmdRepeat:
		count, err := r.ParseCount(args[1])
		if err != nil {
			return "", syntaxError(err)
		}
		return repeat(args[0], count, c.limit())
	case cmdReverse:
		return Reverse(args[0]), nil
	case cmdToLower:
		return execCase(r, lowerCase(), args)
	case cmdToTitle:
		return execCase(r, titleCase(), args)
	case cmdToUpper:
		return execCase(r, upperCase(), args)
	default:
		return trim(args[0], optional(args, 1, c.Dialect.Whitespace()), sub != cmdTrimRight, sub != cmdTrimLeft), nil
	}
}

func (c *Command) limit() int {
	if c.MaxResult <= 0 {
		return maxValue
	}
	return min(c.MaxResult, maxValue)
}

func optional(args []string, i int, otherwise string) string {
	if i < len(args) {
		return args[i]
	}
	return otherwise
}

func formatBool(b bool) string {
	if b {
		return "1"
	}
	return "0"
}

func formatInt(n int) string {
	if n == -1 {
		return "-1" // common enough to spare its allocation
	}
	return strconv.Itoa(n)
}
