package oracle

import (
	"fmt"
	"strconv"
	"strings"
)

// small returns an integer near zero, written in any way.
func (g *Generator) small() string {
	n := g.IntN(14)
	if g.IntN(3) > 0 {
		return strconv.Itoa(n - 2)
	}
	sign := g.pick("", "", "+", "-")
	format := g.pick("0%o", "0%d", "0x%x", "0X%X", "0b%b", "0o%o", "0O%d", "0d%d", "%d_0")
	return sign + fmt.Sprintf(format, n)
}

// refused are too large for Tcl 8, and beyond every string for Tcl 9.
var refused = []string{
	"4294967296", "-4294967296", "9223372036854775807", "-9223372036854775808",
	"9223372036854775808", "18446744073709551616", "18446744073709551619",
	"0x10000000000000001", "-99999999999999999999999",
}

func (g *Generator) operand() string {
	switch g.IntN(30) {
	case 0:
		return g.pick(refused...)
	case 1:
		if g.Tcl9 {
			return g.pick("2147483647", "2147483648", "4294967295", "-4294967295")
		}
		return g.pick("1000000", "-1000000", "99")
	}
	return g.small()
}

// Index returns an index, or something like one.
func (g *Generator) Index() string {
	space := func() string { return g.string(g.IntN(12)/11, " ", "\t", "\n") }
	switch g.IntN(12) {
	case 0:
		return g.string(4, "end", "e", "en", "End", "+", "-", "1", "08", "0o", "0x", " ", "1.0", "_", "x")
	case 1, 2:
		return space() + g.pick("end", "end", "end", "e", "en") + space()
	case 3, 4, 5:
		return space() + "end" + g.pick("-", "-", "+") + space() + g.operand() + space()
	case 6:
		return space() + g.operand() + space() + g.pick("-", "+") + space() + g.operand() + space()
	}
	return space() + g.operand() + space()
}

// count returns a small count, or something that is none.
func (g *Generator) count() string {
	if g.IntN(8) > 0 {
		return g.small()
	}
	return g.pick("", " ", " 2 ", "1.0", "nan", " -NaN(1)", "inf", "end", "1 2", "{a b}", "a {", "0o8",
		"99999999999999999999", "-4294967296", strings.Repeat("é", 30), "a"+strings.Repeat("\x00é", 20))
}

var numbers = strings.Fields(`0 1 7 08 010 0x1f 0b11 0o17 0d19 1_000 1__0
	.5 5. 08.5 09e1 1.5e-3 1E+3 1e999 1e-999 0x1p3
	inf Infinity infin NaN nan(1f) nan() nan(g) nan(1234567890123) nan(12345678901234)
	2147483647 2147483648 4294967295 4294967296 0xffffffff 0x100000000 037777777777
	9223372036854775807 9223372036854775808 9223372036854775809
	18446744073709551615 18446744073709551616`)

var numberNoise = []string{
	"0", "1", "8", "12", "f", "0x", "0b", "0o", "0d", ".", "e", "E", "+", "-", "_", "_", "(", " ", "é",
}

// Number returns a number, or something like one.
func (g *Generator) Number() string {
	body := g.string(6, numberNoise...)
	if g.IntN(2) == 0 {
		body = g.pick(numbers...) + g.string(g.IntN(4)/2*2, numberNoise...)
	}

	before := g.pick("", "", "", " ", "\n\v")
	sign := g.pick("", "", "+", "-")
	after := g.pick("", "", "", " ", "\t\f", " x")
	return before + sign + body + after
}

// Boolean returns a boolean, or something like one.
func (g *Generator) Boolean() string {
	word := g.pick("0", "1", "2", "00", "true", "false", "yes", "no", "on", "off",
		"TRUE", "oFF", " no", "1.0", "yess")
	return word[:len(word)-g.IntN(2)*g.IntN(len(word)+1)]
}

var listNoise = []string{
	" ", " ", " ", "\n", "\t", "{", "}", "{}", "{a b}", `"`, `"a b"`, "a", "b", "é", "\x00", "7",
	`\`, `\\`, `\ `, `\{`, "\\\n ", `\n`, `\a`, `\141`, `\400`, `\8`, `\x`, `\x61`, `\x061`,
	`\u`, `\u62`, `\u0062`, `\U00000061`, "abcdefghijklmnopq",
}

// elementNoise is what decides how an element is quoted.
var elementNoise = Split("aé#{}{}[]\"\\ \n\t$;\x00")

// List returns a list, or something like one.
func (g *Generator) List() string {
	s := g.string(8, listNoise...)
	if g.Tcl9 && g.IntN(8) == 0 {
		s += g.pick("😀", `\U1F600`, `\U00110000`, `\U10ffff0`) + g.string(2, listNoise...)
	}
	return s
}

func (g *Generator) mappingList(s string) string {
	if g.IntN(4) == 0 {
		return g.pick("", "", g.Element(g.Excerpt(s))+" ") + g.List()
	}
	var words []string
	for _, pair := range g.Mapping(s, 1+g.IntN(6)*g.IntN(10)/4) {
		words = append(words, g.Element(pair[0]), g.Element(pair[1]))
	}
	return strings.Join(words, g.pick(" ", " ", "\n", " \t"))
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "{", `\{`, "}", `\}`,
	" ", `\ `, "\t", `\t`, "\n", `\n`, "\v", `\v`, "\f", `\f`, "\r", `\r`)

// Element returns s as an element of a list, quoted in any way that fits.
func (g *Generator) Element(s string) string {
	switch kind := g.IntN(3); {
	case kind == 0 && !strings.ContainsAny(s, `{}\`):
		return "{" + s + "}"
	case kind == 1 || s == "":
		return `"` + escaper.Replace(s) + `"`
	}
	return escaper.Replace(s)
}

// ValueCalls returns n calls of what ask.tcl has beside the subcommands.
func (g *Generator) ValueCalls(n int) [][]string {
	calls := make([][]string, n)
	for i := range calls {
		switch i % 6 {
		case 0:
			calls[i] = []string{"=int", g.Number()}
		case 1:
			calls[i] = []string{"=float", g.Number()}
		case 2:
			calls[i] = []string{g.pick("=float", "=float", "=int"), g.numeral()}
		case 3:
			calls[i] = []string{"=bool", g.pick(g.Boolean(), g.Boolean(), g.Number())}
		case 4:
			calls[i] = []string{"=split", g.List()}
		default:
			calls[i] = []string{"=join"}
			for range g.IntN(4) {
				calls[i] = append(calls[i], g.string(5, elementNoise...))
			}
		}
	}
	return calls
}

// numeral returns a well-formed number of many digits.
func (g *Generator) numeral() string {
	digits := func(alphabet string) string {
		return g.pick(Split(alphabet)...) + g.string(g.IntN(30), Split(g.pick(alphabet, "01"))...)
	}
	const decimal = "0123456789"

	sign := g.pick("", "-")
	return sign + g.pick(
		"1"+digits(decimal),
		"0x"+digits(decimal+"abcdeF"),
		"0o"+digits("01234567"),
		"0b"+digits("01")+digits("01")+digits("01"),
		digits(decimal)+"."+digits(decimal),
		fmt.Sprint("1"+digits(decimal), ".e", g.IntN(680)-350), // past both ends of a double
	)
}
