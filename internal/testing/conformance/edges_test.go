package conformance

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// A row is a call, in words split at |, and what it gives: the result, then
// any fail index after an @, or else "error".
type row struct{ call, want string }

func checkRows(t *testing.T, d Dialect, rows []row) {
	t.Helper()
	checkCommand(t, Command{Dialect: d}, rows)
}

func checkCommand(t *testing.T, command Command, rows []row) {
	t.Helper()
	d := command.Dialect
	for _, r := range rows {
		c := answer(t, &command, strings.Split(r.call, "|"))
		got := "error"
		if c.Want != nil {
			got = *c.Want
		}
		if c.Want != nil && command.Encoding == UTF8 {
			replay(t, d, []oracle.Case{c})
		}
		if c.FailIndex != nil {
			got += fmt.Sprint("@", *c.FailIndex)
		}
		if got != r.want {
			t.Errorf("Tcl %v: %+.80q gives %+.80q, want %+.80q", d, r.call, got, r.want)
		}
	}
}

func TestStrayBytes(t *testing.T) {
	checkRows(t, Tcl86, []row{
		{"length|a\xff\xe2\x82é", "5"},
		{"bytelength|\xff\xf0\x9f", "3"},
		{"index|a\xe2\x82b|2", "\x82"},
		{"range|\xffé\xa9|end-1|end", "é\xa9"},
		{"reverse|a\xffé", "é\xffa"},
		{"toupper|a\xe9é\xc3", "A\xe9É\xc3"},
		{"totitle|\xe9A", "\xe9a"},
		{"equal|\xfe|\xff", "0"},
		{"equal|-nocase|\xc9|\xe9", "0"},
		{"equal|-nocase|\xff|\ufffd", "0"},
		{"equal|-length|1|\xc3a|é", "0"},
		{"compare|\x80|\U0010ffff", "1"},
		{"compare|\xc3|é", "1"},
		{"first|\xa9|é", "-1"},
		{"first|\xc3|é\xc3", "1"},
		{"last|\xa9|\xa9é", "0"},
		{"match|*\xa9|é", "0"},
		{"match|\xc3*|é", "0"},
		{"match|??|\xe2\x82", "1"},
		{"match|[\x00-\U0010ffff]|\xff", "0"},
		{"match|[\xff]|\xff", "1"},
		{"map|\xa9 1 \xc3 2|é\xa9\xc3", "é12"},
		{"map|a\xc3 1 aé 2|aé", "2"},
		{"map|a \\\xff|a", "\xff"},
		{"map|a \\ud800|a", "\xed\xa0\x80"},
		{"trim|é\xa9|\xc3 \xa9", "é"},
		{"trim|\xa9x\xc3|é", "\xa9x\xc3"},
		{"trim|\xa0\x85", "\xa0\x85"},
		{"wordend|a\xe9b|0", "1"},
	})
	for _, class := range characterClasses {
		if at, failed := FailIndex(class, "\xe9"); !failed || at != 0 {
			t.Errorf("a stray byte is in the class %v", class)
		}
	}
}

func TestDeviations(t *testing.T) {
	checkRows(t, Tcl86, []row{
		{"length|😀", "1"},
		{"bytelength|😀\x00", "8"},
		{"toupper|𐐨", "𐐀"},
		{`map|\ud83d\ude00 1 \U1F601 2|😀😁`, "12"},
		{"index|abc|4294967295+2", ""},
		{"index|abc|-4294967295", ""},
		{"range|abc|0|end+2147483647", "abc"},
		{"index|abc|4294967296", "error"},
		{"equal|-length|-4294967295|ab|ac", "0"},
		{"repeat|a|4294967295", "error"},
		{"map|b\x00 X|ab", "ab"},
		{"trim| Р", "Р"},
	})
}

func TestHugeIndices(t *testing.T) {
	zeros := strings.Repeat("0", 3000)
	checkRows(t, Tcl90, []row{
		{"index|abc|1" + zeros + "1-1" + zeros + "0", "b"},
		{"index|abc|-" + strings.Repeat("9", 3000) + "+1_" + zeros, "b"},
		{"index|abc|0x1" + zeros + "2-0b1" + zeros + zeros + zeros + zeros + "0000", "c"},
		{"index|abc|18446744073709551617-0xffffffffffffffff", "c"},
		{"range|abc|0x1" + zeros + "-1" + zeros + "|end", ""},
		{"range|abc|1" + zeros + "-0x1" + zeros + "|end", "abc"},
		{"range|abc|1|18446744073709551615+18446744073709551615", "bc"},
		{"range|abc|end-" + "9" + zeros + "|end--9" + zeros, "abc"},
	})
}

func TestMillionsOfBracesAndDigits(t *testing.T) {
	t.Parallel()
	const n = 1_000_000
	braces, digits := strings.Repeat("{", n)+strings.Repeat("}", n), strings.Repeat("7", n)
	for _, d := range dialects {
		if !d.Is(List, braces) || d.Is(List, braces[:2*n-1]) || !d.Is(Entier, digits) || d.Is(WideInteger, digits) {
			t.Errorf("Tcl %v misjudges a long value", d)
		}
	}
	checkRows(t, Tcl90, []row{{"index|abc|" + digits + "-" + digits, "a"}, {"is|double|." + digits + "e" + digits, "1"}})
	checkRows(t, Tcl84, []row{{"is|double|." + digits, "1"}, {"is|double|" + digits + ".", "0"}})
	checkRows(t, Tcl86, []row{{"map|a " + braces + "|b", "b"}, {"match|" + strings.Repeat("*", n) + "a|ba", "1"}})
}

func TestUnicodeGoesByDialect(t *testing.T) {
	calls := []string{"is|print|\U0001fae9", "wordend|a\U0002ebf0|0", "toupper|\u1c8a", "equal|-nocase|\u1c8a|\u1c89",
		"match|-nocase|*\u1c89*|a\u1c8a", "map|-nocase|\ua7cb -|\u0264"}
	var c Command // one for all, so that its caches have to tell them apart
	for i := range 20 * len(dialects) {
		c.Dialect = dialects[1+i%(len(dialects)-1)]
		got := c.Dialect.UnicodeVersion()
		for _, call := range calls {
			result, _ := c.Exec(strings.Split(call, "|")...)
			got += " " + result
		}
		if want := map[bool]string{false: "15.0.0 0 1 \u1c8a 0 0 \u0264", true: "18.0.0 1 2 \u1c89 1 1 -"}[c.Dialect >= Tcl90]; got != want {
			t.Fatalf("Tcl %v: got %+q, want %+q", c.Dialect, got, want)
		}
	}
}

func TestTcl76OffersOnlyWhatItTakes(t *testing.T) {
	for call, want := range map[string]string{
		"index|abc|end":     `bad index "end": must be integer`,
		"range|abc|0|end-1": `bad index "end-1": must be integer or end`,
		"compare|a":         `wrong # args: should be "string compare string1 string2"`,
		"first|a|a|0":       `wrong # args: should be "string first string1 string2"`,
		"match|a":           `wrong # args: should be "string match pattern string"`,
		"toupper|a|0":       `wrong # args: should be "string toupper string"`,
	} {
		if _, err := (&Command{Dialect: Tcl76}).Exec(strings.Split(call, "|")...); fmt.Sprint(err) != want {
			t.Errorf("%s: %v", call, err)
		}
	}
}
