package conformance

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// FuzzExec makes a call, its words split at |, in every dialect.
func FuzzExec(f *testing.F) {
	g := oracle.NewGenerator(4)
	g.Tcl9, g.Strays = true, true
	for _, args := range g.Calls(200) {
		f.Add(strings.Join(args, "|"))
	}
	const limit = 4096
	warm := Command{MaxResult: limit}
	f.Fuzz(func(t *testing.T, call string) {
		args := strings.Split(call, "|")
		for _, d := range dialects {
			got := answer(t, &Command{Dialect: d, MaxResult: limit}, args)
			warm.Dialect, warm.Encoding = d, Encoding(1+len(call)%3)
			if !same(answer(t, &warm, args), answer(t, &Command{Dialect: d, Encoding: warm.Encoding, MaxResult: limit}, args)) {
				t.Fatalf("Tcl %v, %v: a warm Command differs on %+q", d, warm.Encoding, args)
			}
			warm.Encoding = UTF8
			for _, other := range append(typedAnswers(d, got), answer(t, &warm, args)) {
				if !same(got, other) {
					t.Fatalf("Tcl %v: the forms of %+q disagree", d, args)
				}
			}
			switch {
			case got.Error != nil && (*got.Error == "" || len(got.Code) == 0):
				t.Fatalf("Tcl %v: %+q fails without a message or a code", d, args)
			case got.Error != nil:
			case len(*got.Want) > max(limit, len(call)):
				t.Fatalf("Tcl %v: %+q gives %d bytes", d, args, len(*got.Want))
			case utf8.ValidString(call) && !utf8.ValidString(*got.Want) && !strings.Contains(strings.ToLower(call), `\u`):
				t.Fatalf("Tcl %v: %+q breaks a character", d, args)
			case got.FailIndex != nil && (*got.FailIndex < -1 || *got.FailIndex > Length(args[len(args)-1])):
				t.Fatalf("Tcl %v: %+q fails at %d", d, args, *got.FailIndex)
			}
		}
	})
}

// Tcl 9's numbers and indices, as regular expressions.
const (
	space9   = `[ \t-\r]*`
	digits9  = `\d(?:_*\d)*`
	integer9 = `[-+]?(?:0[xX][[:xdigit:]](?:_*[[:xdigit:]])*|0[oO][0-7](?:_*[0-7])*|0[bB][01](?:_*[01])*|(?:0[dD])?` + digits9 + `)`
	float9   = `[-+]?(?:(?:` + digits9 + `\.?|(?:` + digits9 + `)?\.` + digits9 + `)(?:[eE][-+]?` + digits9 + `)?` +
		`|[iI][nN][fF](?:[iI][nN][iI][tT][yY])?|[nN][aA][nN](?:\(` + space9 + `(?:[[:xdigit:]]` + space9 + `){1,13}\))?)`
)

func value9(integer string) *big.Int {
	integer = strings.ReplaceAll(strings.ToLower(integer), "_", "")
	base := 0
	if !strings.ContainsAny(integer, "xob") {
		base, integer = 10, strings.Replace(integer, "0d", "", 1)
	}
	if n, ok := new(big.Int).SetString(integer, base); ok {
		return n
	}
	return new(big.Int)
}

func FuzzIndex(f *testing.F) {
	g := oracle.NewGenerator(5)
	g.Tcl9 = true
	for range 200 {
		f.Add(g.Index())
	}
	grammar := regexp.MustCompile(`^(?:end|` + space9 + `(` + integer9 + `)` + space9 +
		`|(?:end|` + space9 + `(` + integer9 + `))([-+])(` + integer9 + `)` + space9 + `)$`)
	f.Fuzz(func(t *testing.T, expr string) {
		p, err := Tcl90.ParseIndex(expr)
		parts := grammar.FindStringSubmatch(expr)
		if (err == nil) != (parts != nil) {
			t.Fatalf("%q: %v", expr, err)
		}
		if err == nil {
			const length, far = 100, 1 << 30
			want, n := value9(parts[1]+parts[2]), value9(parts[4])
			if expr[0] == 'e' {
				want.SetInt64(length - 1)
			}
			if parts[3] == "-" {
				n.Neg(n)
			}
			if want.Add(want, n); want.CmpAbs(big.NewInt(far)) > 0 {
				want.SetInt64(int64(want.Sign()) * far)
			}
			if got := min(max(p.Resolve(length), -far), far); int64(got) != want.Int64() {
				t.Fatalf("%q is %v, want %v", expr, p, want)
			}
		}
		// From 7.6 to 8.6 the grammar only grows, and each index has a plain form. Tcl 8.4 alone
		// takes a space after "end-".
		for _, d := range between(Tcl76, Tcl86) {
			if p, err := d.ParseIndex(expr); err == nil && d != Tcl84 {
				var again Pos
				if later, _ := ParseIndex(expr); later != p || again.UnmarshalText([]byte(p.String())) != nil || again != p {
					t.Fatalf("Tcl %v: %q is %v, later %v, and again %v", d, expr, p, later, again)
				}
			}
		}
	})
}

func FuzzNumber(f *testing.F) {
	g := oracle.NewGenerator(6)
	for range 200 {
		f.Add(g.Number())
	}
	isInteger := regexp.MustCompile(`^` + space9 + integer9 + space9 + `$`).MatchString
	isFloat := regexp.MustCompile(`^` + space9 + float9 + space9 + `$`).MatchString
	f.Fuzz(func(t *testing.T, s string) {
		wide := isInteger(s) && value9(strings.TrimSpace(s)).IsInt64()
		if Tcl90.Is(Entier, s, Strict) != isInteger(s) || Tcl90.Is(WideInteger, s, Strict) != wide ||
			Tcl90.Is(Double, s, Strict) != (isInteger(s) || isFloat(s)) {
			t.Fatalf("Tcl 9.0 misjudges %q", s)
		}
		for _, d := range dialects {
			if d.Is(Integer, s) && !d.Is(Entier, s) || d.Is(WideInteger, s) && !d.Is(Double, s) {
				t.Fatalf("Tcl %v: the classes of %q do not nest", d, s)
			}
			for _, class := range []Class{Integer, WideInteger, Entier, Double} {
				at, failed := d.FailIndex(class, s)
				if failed == d.Is(class, s) || failed && (at < -1 || int(at) >= len(s)) {
					t.Fatalf("Tcl %v: %q fails to be %v at %v", d, s, class, at)
				}
				// What comes before the fault is a number, of whatever size.
				if before, failed := d.FailIndex(class, Range(s, 0, at-1)); failed && before != -1 && d < Tcl90 {
					t.Fatalf("Tcl %v: %q fails to be %v at %v, and before", d, s, class, at)
				}
			}
		}
	})
}

func FuzzList(f *testing.F) {
	g := oracle.NewGenerator(7)
	g.Tcl9 = true
	for range 200 {
		f.Add(g.List())
	}
	f.Fuzz(func(t *testing.T, list string) {
		for _, d := range since(Tcl85) {
			pairs, _ := ParseMapping(list)
			if _, err := (&Command{Dialect: d}).Exec("map", list, ""); (err == nil) != d.Is(Dict, list) {
				t.Fatalf("Tcl %v: %q as a mapping: %v", d, list, err)
			}
			if at, failed := d.FailIndex(List, list); failed && (!d.Is(List, Range(list, 0, at-1)) || d.Is(List, Range(list, at, End))) {
				t.Fatalf("Tcl %v: %q does not go wrong at %v", d, list, at)
			}
			// Any way of quoting is read back.
			pairs = append(pairs, [2]string{list, ""})
			var words []string
			for _, pair := range pairs {
				words = append(words, g.Element(pair[0]), g.Element(pair[1]))
			}
			if again, err := ParseMapping(strings.Join(words, " ")); err != nil || !slices.Equal(again, pairs) {
				t.Fatalf("Tcl %v: %q is read as %q, %v", d, words, again, err)
			}
		}
	})
}
