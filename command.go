package tclstring

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/syntax"
)

// A Command is the whole string command, for an interpreter. The zero value is
// ready, and the fields may change between calls.
//
// A Command remembers what it is given repeatedly, so that a position in a long
// string costs constant time and a pattern or mapping is compiled once. No answer depends on that.
// It keeps at most 256 strings and 512 patterns and mappings, within MaxCache.
//
// A string is remembered once it has been walked several times between two garbage collections. It is
// let go within a few collections of its last use, even if no further call comes. Until then, a substring
// keeps the whole of the larger string alive, which MaxCache does not count.
//
// A Command is not for concurrent use: give each goroutine its own, or take one from a [sync.Pool] for
// each call. A copy starts with empty caches.
type Command struct {
	Dialect Dialect

	// MaxResult is the most bytes in a result of cat, insert, map, repeat or replace, the
	// subcommands that can grow a string. A longer result is refused with [ErrTooLarge]. Before
	// that, a call may copy its arguments, and map may build a part of the result: up to 20 MiB,
	// or under UTF16Units and ModifiedUTF8 up to MaxResult.
	//
	// Zero means Tcl's limit of 2,147,483,647. So does a negative value, or a larger one.
	MaxResult int

	// SetVar receives the variable of "string is -failindex". Exec returns its
	// error unchanged. If a variable is to be set and SetVar is nil, Exec fails.
	SetVar func(name, value string) error

	// Encoding applies to every word and to the result, and also to the words that are quoted
	// in an error or passed to SetVar.
	Encoding Encoding

	// Name stands for "string" in messages, after a rename or an alias.
	Name string

	// MaxPattern is the most bytes in a pattern of match, whose time can be the size of the
	// subject times that of the pattern. A longer one is refused with [ErrTooLarge]. Zero
	// means no limit, and so does a negative value.
	MaxPattern int

	// MaxCache is the most bytes that the Command remembers: strings with their character indexes, and
	// compiled patterns and mappings, which get at most half. Below 64 KiB it remembers nothing. A change
	// takes effect at the next call. Each call on a string that does not fit walks to its position, so
	// a loop over that string is quadratic.
	//
	// Zero means 128 MiB for strings, and 32 MiB more for patterns and mappings. So does a negative value.
	MaxCache int

	runner command.Runner
}

// An Encoding tells what the characters of a [Command]'s words are. It is
// independent of the dialect, and stray bytes survive in each.
type Encoding uint8

const (
	// UTF8 has a character for each code point, as the typed functions do.
	UTF8 = Encoding(chars.UTF8)

	// UTF16Units is UTF-8, counted as Tcl 8.6 counts: an emoji is two characters, the
	// surrogates of its UTF-16 pair. Positions, lengths, -length, ?, sets and the order of
	// compare go by those units, while reverse and the trims keep a pair whole.
	//
	// A surrogate has no case and is in no class. Alone it is written in three bytes. A high
	// and a low surrogate that meet in a result become one sequence of four.
	UTF16Units = Encoding(chars.Units)

	// ModifiedUTF8 has the characters of UTF16Units in C Tcl 8's own bytes: NUL is C0 80, and
	// each surrogate has three bytes. A word may also write NUL and emoji as UTF-8 does.
	ModifiedUTF8 = Encoding(chars.Modified)

	// Bytes has a character for each byte, U+0000 to U+00FF, as Tcl's byte arrays
	// do. ÿ and µ keep their case, and an escape past U+00FF in a mapping is an error.
	Bytes = Encoding(chars.Bytes)
)

// String returns the name of the constant, such as "UTF16Units".
func (e Encoding) String() string {
	if e > Bytes {
		return "Encoding(" + strconv.Itoa(int(e)) + ")"
	}
	return [...]string{"UTF8", "UTF16Units", "ModifiedUTF8", "Bytes"}[e]
}

// Exec runs the command on the words after "string", and returns Tcl's result.
// Subcommands, classes and options may be abbreviated. An error that does not
// come from SetVar is an [*Error].
func (c *Command) Exec(args ...string) (string, error) {
	if !c.Dialect.known() || c.Encoding > Bytes {
		return "", c.unknownField()
	}
	c.configure()
	result, err := c.runner.Exec(args)
	return result, publicIfOurs(err)
}

// AppendExec runs the command as [Command.Exec] does, on words in memory that the host reuses
// or frees. It appends the result to dst, and on an error returns dst as it was. It neither
// changes a word nor keeps one: not in a cache, an error, or the name that SetVar gets. The
// spare capacity of dst must not overlap a word.
//
// Patterns and mappings are still remembered, by their text. Long strings cannot be, so each
// call walks to its position. A loop over the positions of a long string is linear only
// with Exec.
func (c *Command) AppendExec(dst []byte, args ...[]byte) ([]byte, error) {
	if !c.Dialect.known() || c.Encoding > Bytes {
		return dst, c.unknownField()
	}
	c.configure()
	dst, err := c.runner.AppendExec(dst, args)
	return dst, publicIfOurs(err)
}

// configure copies the fields to the runner.
func (c *Command) configure() {
	s := &c.runner.Settings
	s.Release, s.Encoding = int(c.Dialect), chars.Encoding(c.Encoding)
	s.MaxResult, s.MaxPattern, s.MaxCache = c.MaxResult, c.MaxPattern, c.MaxCache
	s.Name, s.SetVar = c.Name, c.SetVar
}

func (c *Command) unknownField() error {
	if !c.Dialect.known() {
		return public(release.Unknown(c.Dialect.String()))
	}
	name := c.Encoding.String()
	return &Error{`unknown encoding "` + name + `"`, []string{"TCL", "LOOKUP", "ENCODING", name}}
}

// publicIfOurs converts an internal error to an *Error. It leaves nil and an error from SetVar
// as they are.
func publicIfOurs(err error) error {
	if ours, ok := err.(*syntax.Error); ok {
		return public(ours)
	}
	return err
}
