package conformance

import (
	"flag"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

var (
	liveCalls = flag.Int("calls", 20_000, "how many generated calls to put to each live Tcl")
	seed      = flag.Uint64("seed", 2, "the seed of the generated calls")
)

// A liveTcl is a shell, of any patch level.
type liveTcl struct {
	Dialect
	shell, version string
	patch          int
}

// sameUnicode reports whether the shell has its dialect's Unicode.
func (l liveTcl) sameUnicode() bool {
	return l.version == "8.6.13" || l.version == "9.1.0"
}

// eachLiveTcl runs test against tclsh, and against the Tcl 9 that TCLSTRING_TCLSH9 names.
func eachLiveTcl(t *testing.T, test func(t *testing.T, tcl liveTcl)) {
	for name, shell := range map[string]string{"tclsh": "tclsh", "TCLSTRING_TCLSH9": os.Getenv("TCLSTRING_TCLSH9")} {
		t.Run(name, func(t *testing.T) {
			version, _ := oracle.Version(shell)
			d, err := ParseDialect(version)
			if err != nil || d != Tcl86 && version < "9" {
				t.Skipf("%s gives no Tcl 8.6, 9.0 or 9.1", name)
			}
			t.Parallel()
			patch, _ := strconv.Atoi(version[min(len(version), len("8.6.")):])
			test(t, liveTcl{d, shell, version, patch})
		})
	}
}

// each asks in batches until so many calls are made, and checks the answers.
func (l liveTcl) each(t *testing.T, calls func(n int) [][]string, ask func(string, [][]string) ([]oracle.Case, error), check func([]oracle.Case)) {
	for left := *liveCalls; left > 0; left -= 100_000 {
		n := min(left, 100_000)
		cases, err := ask(l.shell, calls(n))
		if err != nil || len(cases) < n*99/100 {
			t.Fatalf("%d of %d calls have an answer; error %v", len(cases), n, err)
		}
		check(slices.DeleteFunc(cases, l.differs))
	}
}

// differs reports whether a case may show what docs/compatibility.md says of
// this release: a fault in C Tcl's handling of memory, or a later change.
func (l liveTcl) differs(c oracle.Case) bool {
	if c.Want == nil || strings.HasPrefix(c.Args[0], "=") {
		return false
	}
	switch expand(c.Args[0], l.Subcommands()) {
	case "map":
		list, _ := l.SplitList(strings.ReplaceAll(c.Args[len(c.Args)-2], "\xc0\x80", "\x00"))
		return len(list) == 2 && len(list[0]) > 1 && strings.HasSuffix(list[0], "\x00")
	case "trim":
		return !strings.Contains(c.Args[1], *c.Want) || *c.Want != "" && (!utf8.FullRuneInString(*c.Want) || *c.Want == "\xc0")
	case "is":
		return l.fewerControl() && classOf(l.Dialect, c.Args[1]) == Control && strings.ContainsFunc(c.Args[len(c.Args)-1], isPrivate)
	}
	return false
}

func (l liveTcl) fewerControl() bool { return l.Dialect == Tcl86 && l.patch >= 15 }

func isPrivate(r rune) bool { return unicode.Is(unicode.Co, r) }

func TestLiveCalls(t *testing.T) {
	eachLiveTcl(t, func(t *testing.T, tcl liveTcl) {
		g := oracle.NewGenerator(*seed)
		if g.Tcl9 = tcl.Dialect != Tcl86; g.Tcl9 && tcl.sameUnicode() {
			g.Families = oracle.Recent
		}
		tcl.each(t, g.Calls, oracle.Ask, func(cases []oracle.Case) { replay(t, tcl.Dialect, cases) })
	})
}

// characterScript prints, for each code point up to a last one, what describe does.
const characterScript = `
set classes {alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit}
proc describe {s} [format {
	set line "%s [scan [string tolower $s] %%c] [scan [string toupper $s] %%c] [scan [string totitle $s$s] %%c%%c]"
	return "$line [string length [string trim $s]] [string equal -nocase $s [string tolower $s]][string equal -nocase $s [string toupper $s]]"
} [join [lmap class $classes {format {[string is %s $s]} $class}] ""]]
fconfigure stdout -buffering full
for {set c 0; set last [read [open [lindex $argv 0]]]} {$c <= $last} {incr c} {
	puts [describe [format %c [expr {$c >> 11 == 0x1b ? 0xfffd : $c}]]]
}
flush stdout`

var characterClasses = []Class{Alnum, Alpha, ASCII, Control, Digit, Graph, Lower, Print, Punct, Space, Upper, WordChar, XDigit}

// describe gives the classes, the cases and the trimming of a character.
func describe(d Dialect, s string) (line string) {
	exec := func(args ...string) string {
		result, _ := (&Command{Dialect: d}).Exec(args...)
		return result
	}
	for _, class := range characterClasses {
		line += formatBool(d.Is(class, s))
	}
	lower, upper := exec("tolower", s), exec("toupper", s)
	for _, r := range lower + upper + exec("totitle", s+s) {
		line += " " + strconv.Itoa(int(r))
	}
	return line + " " + exec("length", exec("trim", s)) + " " + exec("equal", "-nocase", s, lower) + exec("equal", "-nocase", s, upper)
}

// TestLiveCharacters checks every code point of Tcl 9, and the Basic
// Multilingual Plane of Tcl 8.6.
func TestLiveCharacters(t *testing.T) {
	if testing.Short() {
		t.Skip("this takes a while")
	}
	eachLiveTcl(t, func(t *testing.T, tcl liveTcl) {
		last := unicode.MaxRune
		if tcl.Dialect == Tcl86 {
			last = 0xFFFF
		}
		lines, err := oracle.Run(tcl.shell, characterScript, []byte(strconv.Itoa(int(last))))
		if err != nil || len(lines) != int(last)+1 {
			t.Fatalf("%d lines; error %v", len(lines), err)
		}
		for i, want := range lines {
			r := rune(i)
			switch got := describe(tcl.Dialect, string(r)); {
			case got == want:
			case tcl.fewerControl() && isPrivate(r):
			case !tcl.sameUnicode() && (isRecent(r) || tcl.patch < 13 && tcl.Dialect == Tcl86 && !strings.Contains(want[:13], "1")):
			default:
				t.Fatalf("%U: got %s, want %s", r, got, want)
			}
		}
	})
}
