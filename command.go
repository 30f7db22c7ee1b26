package tclstring

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/cache"
	"github.com/tclstring/tclstring/internal/command"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// A Command is the whole string command, for an interpreter. The zero value is
// ready, and the fields may change between calls.
//
// A Command remembers what it is given repeatedly, so that a loop over a long
// string is linear and a pattern or mapping is compiled once. It keeps at most
//
//   - 256 strings, which with their positions take 128 MiB together;
//   - as many again with their converted forms, if the Encoding is not UTF8;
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
	// 2,147,483,647. So does a negative value, or a larger one. Under an Encoding
	// other than UTF8, a refusal may first take twice as much.
	MaxResult int

	// SetVar receives the variable of "string is -failindex". Exec returns its
	// error unchanged. If a variable is to be set and SetVar is nil, Exec fails.
	SetVar func(name, value string) error

	// Encoding is that of every word, of the result, and of the words that an
	// error or SetVar repeats.
	Encoding Encoding

	// Name stands for "string" in messages, after a rename or an alias.
	Name string

	// MaxPattern is the most bytes in a pattern of match, the one subcommand that
	// is not always linear. A longer one is refused with [ErrTooLarge]. Zero
	// means no limit, and so does a negative value.
	MaxPattern int

	memory cache.Handle
}

// An Encoding tells what the characters of a [Command]'s words are. It is
// independent of the dialect, and stray bytes survive in each.
type Encoding uint8

const (
	// UTF8 has a character for each code point, as the typed functions do.
	UTF8 = Encoding(transcode.UTF8)

	// UTF16Units is UTF-8, counted as Tcl 8.6 counts: an emoji is two characters.
	// Positions, lengths, -length, ?, sets and the order of compare go by those
	// units; reverse and the trims keep a pair whole. Half a pair has no case and
	// is in no class. Alone it is written in three bytes, and two halves that
	// meet in a result become one character of four.
	UTF16Units = Encoding(transcode.Units)

	// ModifiedUTF8 has the characters of UTF16Units in C Tcl 8's own bytes: NUL
	// is C0 80, and each half of a pair has three. A word may also have them as
	// UTF-8 does.
	ModifiedUTF8 = Encoding(transcode.Modified)

	// Bytes has a character for each byte, U+0000 to U+00FF, as Tcl's byte arrays
	// do. ÿ and µ keep their case, and an escape past U+00FF in a mapping is an error.
	Bytes = Encoding(transcode.Bytes)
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
	if !c.Dialect.known() {
		return "", public(release.Unknown(c.Dialect.String()))
	}
	if c.Encoding > Bytes {
		return "", &Error{`unknown encoding "` + c.Encoding.String() + `"`, []string{"TCL", "LOOKUP", "ENCODING", c.Encoding.String()}}
	}
	var settings command.Settings // set field by field, which saves copying it
	settings.Release, settings.Encoding, settings.Name = int(c.Dialect), transcode.Encoding(c.Encoding), c.Name
	settings.MaxResult, settings.MaxPattern, settings.SetVar = c.MaxResult, c.MaxPattern, c.SetVar
	result, err := command.Exec(&settings, &c.memory, args)
	if e, ok := err.(*syntax.Error); ok {
		err = public(e)
	}
	return result, err
}
