package conformance

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf16"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/oracle"
)

var (
	liveCalls = flag.Int("calls", 20_000, "how many generated calls to put to each live Tcl")
	seed      = flag.Uint64("seed", 2, "the seed of the generated calls")
)

// eachLiveTcl runs test against tclsh, and against the Tcl 9 that TCLSTRING_TCLSH9 names.
func eachLiveTcl(t *testing.T, test func(t *testing.T, d Dialect, shell string)) {
	t.Run("8.6", func(t *testing.T) {
		if version, _ := oracle.Version("tclsh"); !strings.HasPrefix(version, "8.6.") {
			t.Skip("there is no tclsh 8.6 on the PATH")
		}
		test(t, Tcl86, "tclsh")
	})
	t.Run("9.0", func(t *testing.T) {
		shell := os.Getenv("TCLSTRING_TCLSH9")
		if shell == "" {
			t.Skip("TCLSTRING_TCLSH9 names no Tcl 9 shell")
		}
		test(t, Tcl90, shell)
	})
}

func askAndReplay(t *testing.T, d Dialect, shell string, calls [][]string) {
	t.Helper()
	cases, err := oracle.Ask(shell, calls)
	if err != nil {
		t.Fatal(err)
	}
	cases = slices.DeleteFunc(cases, func(c oracle.Case) bool { return faultOfTcl(d, c) })
	if len(cases) < len(calls)*99/100 {
		t.Fatalf("only %d of %d calls have an answer", len(cases), len(calls))
	}
	replay(t, d, cases)
}

// faultOfTcl reports whether a case may show one of the two faults in C Tcl's
// handling of memory that docs/compatibility.md describes.
func faultOfTcl(d Dialect, c oracle.Case) bool {
	if c.Want == nil {
		return false
	}
	switch expand(c.Args[0], subcommands(d)) {
	case "map":
		pairs, _ := ParseMapping(c.Args[len(c.Args)-2])
		return len(pairs) == 1 && len(pairs[0][0]) > 1 && strings.HasSuffix(pairs[0][0], "\x00")
	case "trim":
		return !strings.Contains(c.Args[1], *c.Want)
	}
	return false
}

func TestLiveCalls(t *testing.T) {
	eachLiveTcl(t, func(t *testing.T, d Dialect, shell string) {
		g := oracle.NewGenerator(*seed)
		g.Tcl9 = d == Tcl90
		for left := *liveCalls; left > 0; left -= 100_000 {
			askAndReplay(t, d, shell, g.Calls(min(left, 100_000)))
		}
	})
}

// TestLiveCharacters checks the classes, cases and default trim set on every
// code point of the Basic Multilingual Plane and, for Tcl 9, the next plane.
func TestLiveCharacters(t *testing.T) {
	eachLiveTcl(t, func(t *testing.T, d Dialect, shell string) {
		version, _ := oracle.Version(shell)
		if testing.Short() || d == Tcl86 && version != "8.6.13" {
			t.Skip("this takes a while, and needs the Unicode version of Tcl 8.6.13")
		}
		last := map[Dialect]rune{Tcl86: 0xFFFF, Tcl90: 0x1FFFF}[d]
		var calls [][]string
		for r := range last + 1 {
			// Tcl 9 has a later Unicode, with more characters.
			if s := string(r); !utf16.IsSurrogate(r) && (d == Tcl86 || Is(Print, s) || Is(Control, s)) {
				calls = append(calls, []string{"tolower", s}, []string{"toupper", s}, []string{"totitle", s + s},
					[]string{"trim", s}, []string{"equal", "-nocase", s, string(unicode.ToLower(r))})
				for _, class := range characterClasses {
					calls = append(calls, []string{"is", class.String(), s})
				}
			}
		}
		askAndReplay(t, d, shell, calls)
	})
}

var characterClasses = []Class{Alnum, Alpha, ASCII, Control, Digit, Graph, Lower, Print, Punct, Space, Upper, WordChar, XDigit}
