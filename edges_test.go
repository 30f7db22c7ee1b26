package tclstring

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/oracle"
)

// A row is a call, in words split at |, and what it gives: the result, then
// any fail index after an @, or else "error".
type row struct{ call, want string }

func checkRows(t *testing.T, d Dialect, rows []row) {
	t.Helper()
	for _, r := range rows {
		c := answer(t, &Command{Dialect: d}, strings.Split(r.call, "|"))
		got := "error"
		if c.Want != nil {
			got = *c.Want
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
	const n = 1_000_000
	braces, digits := strings.Repeat("{", n)+strings.Repeat("}", n), strings.Repeat("7", n)
	for d := range Dialect(len(releases)) {
		if !d.Is(List, braces) || d.Is(List, braces[:2*n-1]) || !d.Is(Entier, digits) || d.Is(WideInteger, digits) {
			t.Errorf("Tcl %v misjudges a long value", d)
		}
	}
	checkRows(t, Tcl90, []row{{"index|abc|" + digits + "-" + digits, "a"}, {"is|double|." + digits + "e" + digits, "1"}})
	checkRows(t, Tcl84, []row{{"is|double|." + digits, "1"}, {"is|double|" + digits + ".", "0"}})
	checkRows(t, Tcl86, []row{{"map|a " + braces + "|b", "b"}, {"match|" + strings.Repeat("*", n) + "a|ba", "1"}})
}

var extremes = []Pos{
	math.MinInt64, math.MinInt32, -2, -1, 0, 1, 2, 3, 4, math.MaxInt32, 1 << 32, nearEnd - 1, nearEnd,
	End - 1<<32, End - 4, End - 3, End - 2, End - 1, End, End + 1, End + 1<<32, math.MaxInt64,
}

// TestExtremePositions wants each to act as the nearest plain position does.
func TestExtremePositions(t *testing.T) {
	for _, s := range []string{"", "aБc"} {
		results := func(a, b Pos) string {
			text := NewText(s)
			return fmt.Sprint(Index(s, a), Range(s, a, b), Replace(s, a, b, "-"), ToUpperRange(s, a, b),
				First("c", s, a), Last("a", s, a), WordStart(s, a), WordEnd(s, a),
				text.Index(a), text.Range(a, b), text.First("c", a), text.Last("a", a))
		}
		tame := func(p Pos) Pos { return Pos(min(max(p.Resolve(Length(s)), -5), 9)) }
		for _, a := range extremes {
			for _, b := range extremes {
				if got, want := results(a, b), results(tame(a), tame(b)); got != want {
					t.Errorf("%q at %v, %v: got %s, want %s", s, a, b, got, want)
				}
			}
		}
	}
	if got := Insert("ab", math.MinInt64, "<") + Insert("ab", nearEnd, "<") + Insert("ab", math.MaxInt64, ">"); got != "<ab<abab>" {
		t.Errorf("Insert gives %q", got)
	}
}

func TestResolveSaturates(t *testing.T) {
	got := []int{End.Resolve(0), (End + 5).Resolve(math.MaxInt), (End - 5).Resolve(math.MinInt), Pos(math.MinInt64).Resolve(3)}
	if diff := cmp.Diff([]int{-1, math.MaxInt, math.MinInt, math.MinInt}, got); diff != "" {
		t.Error(diff)
	}
}

func TestPosText(t *testing.T) {
	for _, want := range extremes {
		text, _ := want.MarshalText()
		var got Pos
		if err := got.UnmarshalText(text); err != nil || got != want {
			t.Errorf("%d is written %s, and read as %d, %v", want, text, got, err)
		}
	}
	p := End
	if err := p.UnmarshalText([]byte("end-")); err == nil || p != End {
		t.Errorf("a bad index gives %v, %v", p, err)
	}
}

func TestExtremeCounts(t *testing.T) {
	if s, err := Repeat("ab", math.MaxInt); s != "" || !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %q, %v", s, err)
	}
	if s, err := Repeat("", math.MaxInt); s != "" || err != nil {
		t.Errorf("got %q, %v", s, err)
	}
	if Equal("ab", "ac", Limit(math.MinInt)) || Equal("ab", "ac", Limit(math.MaxInt)) || !Equal("a", "b", nil, Limit(0)) {
		t.Error("a limit is misread")
	}
}

func TestZeroAndUnknownValues(t *testing.T) {
	got := fmt.Sprint(new(Pattern).Match(""), new(Pattern).Match("12345678"), new(Mapper).Map("a") == "a",
		new(Text).Length(), new(Text).First("a", 0), Class(99), Is(Class(99), ""), Alpha.Contains(-1), Print.Contains(0xD800),
		Dialect(99), Dialect(99).Is(Integer, "08"))
	if want := "true false true 0 -1 Class(99) false false false Dialect(99) false"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWhitespaceIsSpaceAndNUL(t *testing.T) {
	for r := range rune(0x10000) {
		want := r == 0 || Space.Contains(r)
		if strings.ContainsRune(Whitespace, r) != want || (Trim(string(r), Whitespace) == "") != want {
			t.Errorf("%U: want %v", r, want)
		}
	}
}

func TestParseNames(t *testing.T) {
	for class := range Class(len(classNames)) {
		if got, err := ParseClass(class.String()); got != class || err != nil {
			t.Errorf("%v is read as %v, %v", class, got, err)
		}
	}
	for version, want := range map[string]string{
		"7.6p2": "7.6", "8.2": "8.4", "8.3.5": "8.4", "8.5.19": "8.5", "8.6": "8.6", "9.0b1": "9.0",
		"": "error", "8": "error", "8.1": "error", "8.60": "error", "8.6.": "error", "8.6.x": "error", "9.1": "error",
	} {
		d, err := ParseDialect(version)
		if (err != nil) != (want == "error") || err == nil && d.String() != want {
			t.Errorf("%q is read as %v, %v", version, d, err)
		}
	}
}
