package conformance

import (
	"testing"

	. "github.com/tclstring/tclstring"
)

// These tests hold each dialect to the examples and claims in its manual page.
// Where real Tcl departs from the page, docs/compatibility.md says so, and the
// rows follow real Tcl.

func TestManualsFrom76(t *testing.T) {
	for _, d := range dialects {
		checkRows(t, d, []row{
			{"compare|a|b", "-1"}, {"comp|b|b", "0"}, {"compare|ba|b", "1"},
			{"first|b|abab", "1"}, {"first|c|abab", "-1"}, {"last|a|abab", "2"}, {"last|c|abab", "-1"},
			{"index|abc|0", "a"}, {"index|abc|-1", ""}, {"index|abc|3", ""}, {"length|abc", "3"},
			{"match|a*|a", "1"}, {"match|a?|a", "0"}, {"match|[a-cx]|c", "1"}, {`match|\*\?\[\]\\|*?[]\`, "1"},
			{"range|abcd|-2|1", "ab"}, {"range|abcd|2|9", "cd"}, {"range|abcd|end|end", "d"}, {"range|abcd|2|1", ""},
			{"tolower|A1b", "a1b"}, {"toupper|A1b", "A1B"},
			{"trim| \t\r\na \n", "a"}, {"trim|xyaxy|yx", "a"}, {"trimleft| a ", "a "}, {"trimright| a ", " a"},
			{"wordend|a_1 b|0", "3"}, {"wordend|a--b|1", "2"}, {"wordstart|x a_1|4", "2"}, {"wordstart|a--b|2", "2"},
		})
	}
	checkRows(t, Tcl76, []row{
		{"range|abcd|e|en", "d"}, {"range|abcd|0|end-1", "error"}, {"index|abcd|end", "error"},
		{"compare|-nocase|a|A", "error"}, {"first|a|a|0", "error"}, {"tolower|AB|0", "error"},
	})
}

func TestManualsFrom83(t *testing.T) {
	for _, d := range between(Tcl84, Tcl86) {
		checkRows(t, d, []row{
			{"bytelength|aé€", "6"},
			{"compare|-nocase|a|B", "-1"}, {"compare|-length|1|ab|ac", "0"}, {"equal|-length|-1|ab|ac", "0"},
			{"equal|-length|3|foo|foobar", "1"}, {"equal|-length|3|fob|foobar", "0"},
			{"first|a|0a23456789abcdef|5", "10"}, {"first|a|0123456789abcdef|11", "-1"},
			{"last|a|0a23456789abcdef|15", "10"}, {"last|a|0a23456789abcdef|9", "1"},
			{"index|abcd|2", "c"}, {"index|abcd|end", "d"}, {"index|abcd|end-1", "c"},
			{"is|alpha|", "1"}, {"is|alpha|-strict|", "0"}, {"is|alp|-failindex|v|aя1", "0@2"}, {"is|alpha|-failindex|v|a", "1"},
			{"is|alnum|я٣", "1"}, {"is|ascii|-failindex|v|\x7f\u0080", "0@1"}, {"is|control|\x01", "1"}, {"is|digit|٣", "1"},
			{"is|graph|-failindex|v|a ", "0@1"}, {"is|print|a ", "1"}, {"is|lower|я", "1"}, {"is|upper|Я", "1"},
			{"is|punct|«", "1"}, {"is|space|\u2003\u180e", "1"}, {"is|wordchar|a_‿", "1"}, {"is|xdigit|-failindex|v|0aFg", "0@3"},
			{"is|boolean|-failindex|v|yesx", "0@0"}, {"is|true|On", "1"}, {"is|false|-failindex|v|yes", "0@0"},
			{"is|double| 1.5 ", "1"}, {"is|integer| 0x1f ", "1"}, {"is|integer|-failindex|v|4294967296", "0@-1"},
			{"is|integer|4294967295", "1"},
			{"map|abc 1 ab 2 a 3 1 0|1abcaababcabababc", "01321221"}, {"map|-nocase|A b b c|ab", "bc"},
			{"map|1 0 ab 2 a 3 abc 1|1abcaababcabababc", "02c322c222c"},
			{"match|[A-z]|_", "1"}, {"match|-nocase|[A-z]|_", "0"}, {"match|-nocase|[A-z]|Q", "1"},
			{"repeat|ab|2", "abab"},
			{"replace|abcd|1|2", "ad"}, {"replace|abcd|-1|0|X", "Xbcd"}, {"replace|abcd|3|9|X", "abcX"},
			{"replace|abcd|2|1|X", "abcd"}, {"replace|abcd|4|5|X", "abcd"}, {"replace|abcd|-2|-1|X", "abcd"},
			{"tolower|ǅABC|0|1", "ǆaBC"}, {"toupper|abc|1", "aBc"}, {"totitle|ǆAB", "ǅab"}, {"totitle|aBCD|1|2", "aBcD"},
			{"wordend|я‿٣.|0", "3"},
		})
	}
	checkRows(t, Tcl84, []row{
		{"is|double|-failindex|v|1e999", "0@-1"}, {"is|double|-failindex|v|1e-999", "0@-1"}, {"is|double|0e999", "1"},
		{"is|double|08", "1"}, {"is|double|0x1.8p3", "1"}, {"is|double|0x.8", "1"}, {"is|double|nan(g_1)", "1"},
		{"is|double|-failindex|v|nan(1 2)", "0@3"}, {"is|double|-failindex|v|99999999999999999999", "0@-1"},
		{"is|double|0x1p-1074", "1"}, {"is|double|0x3p-1075", "0"}, {"is|double|1e-320", "0"}, {"is|double|nan(0x10000000000000000)", "0"},
		{"index|abcd|end+0", "error"}, {"index|abcd|1+1", "error"}, {"index|abcd|0b1", "error"},
	})
}

func TestManualsFrom85(t *testing.T) {
	for _, d := range since(Tcl85) {
		checkRows(t, d, []row{
			{"index|abcd|end+-1", "c"}, {"index|abcd|1+1", "c"}, {"index|abcd|2-1", "b"},
			{"index|abcd|1 +1", "error"}, {"index|abcd|1+ 1", "error"},
			{"is|list| a {b c} ", "1"}, {"is|list|-failindex|v|a b {c", "0@4"}, {"is|list|-strict|", "1"},
			{"is|wideinteger|4294967296", "1"}, {"is|wideinteger|-failindex|v|18446744073709551616", "0@-1"},
			{"is|double|1e999", "1"}, {"reverse|abc", "cba"},
		})
	}
	checkRows(t, Tcl85, []row{
		{"is|space|\u0085", "0"}, {"trim|\va\x00", "\va\x00"}, {"c|a|a", "0"}, {`map|a \x0041\501\U41|a`, "AAU41"},
	})
	checkRows(t, Tcl86, []row{
		{"cat", ""}, {"cat|a|b|c", "abc"}, {"c|a|a", "error"}, {"is|entier| 99999999999999999999 ", "1"},
		{"is|space|\u0085\u200b\u2060\ufeff", "1"}, {"trim|\x00\ufeffa\u3000", "a"}, {"bytelength|\x00", "2"},
	})
}
