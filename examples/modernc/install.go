package main

import (
	"errors"

	"modernc.org/tcl"
	lib "modernc.org/tcl/lib"

	"github.com/tclstring/tclstring"
)

// longText is the bytes from which a comparison, a match or a conversion is
// quicker with tclstring than with the host's own code.
const longText = 64

// A host gives the string command of one interpreter to tclstring.
type host struct {
	interp     interp
	str        tclstring.Command
	everything bool     // also the calls that the host's own code wins
	words      [][]byte // lent by the host, for one call
	result     []byte
}

// install takes over the calls that tclstring wins, or else every subcommand. It
// works behind the ensemble, so scripts can still extend that.
func install(in *tcl.Interp, everything bool) error {
	h := &host{interp: interp{in.TLS(), in.Handle()}, everything: everything}
	h.str = tclstring.Command{Encoding: tclstring.ModifiedUTF8, SetVar: h.interp.setVar}

	names := []string{"map", "compare", "equal", "match", "tolower", "totitle", "toupper"}
	if everything {
		names = h.str.Dialect.Subcommands()
	}
	for _, name := range names {
		if err := h.takeOver(name); err != nil {
			return err
		}
	}
	return nil
}

func (h *host) takeOver(name string) error {
	word := []byte(name)
	run := func(args []object) (status int32, handled bool) {
		if !h.everything && !wins(name, args) {
			return 0, false
		}
		return h.exec(word, args), true
	}

	// Wrapping a command leaves its bytecode instruction, and replacing it does not.
	if h.everything {
		return h.interp.replace("::tcl::string::"+name, run)
	}
	return h.interp.wrap("::tcl::string::"+name, run)
}

// wins reports whether tclstring is the quicker on a call. It needs the words as
// text, so it loses where the host would have to make that first.
func wins(name string, args []object) bool {
	if len(args) == 0 {
		return false
	}
	subject := args[len(args)-1]
	isLong := subject.hasText() && subject.size() >= longText
	if name == "map" && isLong {
		return true
	}

	for _, arg := range args {
		if !arg.hasText() {
			return false
		}
	}
	return name == "map" || isLong
}

// exec runs a subcommand on the host's own bytes.
func (h *host) exec(name []byte, args []object) (status int32) {
	h.words = append(h.words[:0], name)
	for _, arg := range args {
		h.words = append(h.words, arg.text(h.interp.tls))
	}

	var err error
	h.result, err = h.str.AppendExec(h.result[:0], h.words...)
	if err == nil {
		h.interp.setResult(h.result)
		return lib.TCL_OK
	}

	// An error from SetVar has left its own message.
	var e *tclstring.Error
	if errors.As(err, &e) {
		h.interp.setError(e.Message, h.str.Dialect.JoinList(e.Code))
	}
	return lib.TCL_ERROR
}
