package conformance

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	. "github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// faultOnUnits reports whether a case in Tcl's own bytes may show a fault of C
// Tcl that docs/compatibility.md lists for encodings.
func faultOnUnits(c oracle.Case) bool {
	surrogates := func(s string) bool {
		return slices.ContainsFunc(oracle.Units(s), func(u uint16) bool { return utf16.IsSurrogate(rune(u)) })
	}
	if c.Want == nil {
		return false
	}
	switch expand(c.Args[0], Tcl86.Subcommands()) {
	case "is":
		return slices.Contains(characterClasses, classOf(Tcl86, c.Args[1])) && surrogates(c.Args[len(c.Args)-1])
	case "wordstart", "wordend":
		return surrogates(c.Args[1])
	}
	return liveTcl{}.differs(c)
}

// replayUnits holds each encoding to cases in Tcl's own bytes.
func replayUnits(t *testing.T, d Dialect, cases []oracle.Case) {
	forms := map[Encoding]func(string) string{
		ModifiedUTF8: func(s string) string { return s },
		UTF16Units:   func(s string) string { return oracle.Joined(oracle.Units(s)) },
		Bytes: func(s string) string {
			return oracle.Narrow(strings.NewReplacer("Ÿ", "ÿ", "\u039c", "\u00b5").Replace(oracle.Joined(oracle.Units(s))))
		},
	}
	wide := func(s string) bool {
		return slices.ContainsFunc(oracle.Units(s), func(u uint16) bool { return u > 0xFF })
	}
	cases = slices.DeleteFunc(cases, faultOnUnits)
	for encoding, form := range forms {
		c, failures := Command{Dialect: d, Encoding: encoding}, 0
		for _, want := range cases {
			if encoding == Bytes && slices.ContainsFunc(want.Args, wide) {
				continue
			}
			want = want.Convert(form)
			got := answer(t, &c, want.Args)
			if !same(want, got) && !slices.Contains(got.Code, "BYTES") {
				t.Errorf("%v: %+q (-want +got):\n%s", encoding, want.Args, cmp.Diff(want, got))
				if failures++; failures == 12 {
					t.FailNow()
				}
			}
		}
	}
}

func TestRecordedEncodings(t *testing.T) {
	replayFolder(t, "../../../testdata/units", func(t *testing.T, d Dialect, cases []oracle.Case) {
		for i, c := range cases {
			cases[i] = c.Convert(oracle.Narrow)
		}
		replayUnits(t, d, cases)
	})
}

func TestLiveEncodings(t *testing.T) {
	eachLiveTcl(t, func(t *testing.T, tcl liveTcl) {
		if tcl.Dialect != Tcl86 {
			t.Skip("Tcl 9 does not count in units")
		}
		g := oracle.NewGenerator(*seed)
		calls := func(n int) [][]string { return slices.Concat(g.UnitCalls(n/2, false), g.UnitCalls(n-n/2, true)) }
		tcl.each(t, calls, oracle.AskRaw, func(cases []oracle.Case) { replayUnits(t, tcl.Dialect, cases) })
	})
}

func TestEncodings(t *testing.T) {
	const high, low = "\xed\xa0\xbd", "\xed\xb8\x80" // the surrogates of 😀
	for encoding, rows := range map[Encoding][]row{
		UTF16Units: {
			{"range|😀 key=val|3|5", "key"}, {"index|😀|1", low}, {"cat|" + high + "|" + low, "😀"}, {"range|" + high + low + "|0|end", "😀"},
			{"compare|😀|\uffff", "-1"}, {"match|[\ud7ff-\ue000]?|😀", "1"}, {"match|[\ue000-\uffff]*|😀", "0"}, {"match|-nocase|[ａ-\uffff]|Ｂ", "1"},
			{"reverse|a😀\U0004d800", "\U0004d800😀a"}, {"trim|😀😁😀|😀", "😁"}, {"toupper|𐐨", "𐐨"}, {"is|control|-failindex|v|\x01😀", "0@1"},
			{"wordend|a𐐨|0", "1"}, {`map|\ud83d < \U1F601 >|😀`, "<" + low}, {`map|\U1F601 >|😁`, ">"}, {"bytelength|😀\x00\xf1", "9"},
			{"cat|\xf1\x8d|\xa0\x80", "\U0004d800"}, {"reverse|\xff\xf1\xc0\x80", "\x80\xc0\xf1\xff"}, {"compare|\xf1|\xf0", "1"},
			{"match|[\x80-\xff]|\xf1", "1"},
		},
		ModifiedUTF8: {
			{"length|a\xc0\x80b", "3"}, {"length|😀\x00", "3"}, {"range|😀\x00|0|end", high + low + "\xc0\x80"}, {`map|a \0|a`, "\xc0\x80"},
			{"match|[\x80-\xff]|\xf1", "1"}, {"cat|\xf0\x9f|\x98\x80", "😀"},
			{"reverse|\xc0a\xed\xa0", "\xa0\xeda\xc0"},
		},
		Bytes: {
			{"length|\x04\x04\xc3\xa9\x00\xff\x02\x01\x07", "9"}, {"toupper|\xe9\xff\xb5", "\xc9\xff\xb5"}, {"totitle|\xff\xc9", "\xff\xe9"},
			{`map|a \xe9|a`, "\xe9"}, {`map|a \u0100|a`, "error"}, {"trim|\xa0a\x85", "a"}, {"bytelength|\xff", "2"},
		},
		Bytes + 1: {{"length|a", "error"}},
	} {
		checkCommand(t, Command{Encoding: encoding}, rows)
	}
}

func TestErrorsAndVariablesAreInTheEncoding(t *testing.T) {
	var name string
	c := Command{Encoding: Bytes, Name: "str\xe9", SetVar: func(n, _ string) error { name = n; return nil }}
	_, unknown := c.Exec("\xff")
	_, misused := c.Exec("length")
	c.Exec("is", "digit", "-failindex", "\xe9", "x")
	if e := unknown.(*Error); !strings.Contains(e.Message, "\"\xff\"") || e.Code[3] != "\xff" || name != "\xe9" ||
		misused.Error() != "wrong # args: should be \"str\xe9 length string\"" {
		t.Errorf("got %q, %q and %q", e, misused, name)
	}
}

func TestLimitsCountTheHostsBytes(t *testing.T) {
	for encoding, word := range map[Encoding]string{UTF8: "éé", UTF16Units: "😀", ModifiedUTF8: "\xc0\x80\xc0\x80", Bytes: "\xff\xfe\xfd\xfc"} {
		for _, args := range [][]string{{"repeat", word, "2"}, {"cat", word, word}, {"map", "a " + word, "aa"}, {"match", word + word, ""}} {
			for limit, want := range map[int]bool{7: true, 8: false} {
				_, err := (&Command{Encoding: encoding, MaxResult: limit, MaxPattern: limit}).Exec(args...)
				if errors.Is(err, ErrTooLarge) != want {
					t.Errorf("%v: %+q within %d bytes: %v", encoding, args, limit, err)
				}
			}
		}
	}
}

func TestAStrayByteCountsAsOneTowardALimit(t *testing.T) {
	for e := range Bytes + 1 {
		c := Command{Encoding: e, MaxResult: 1000}
		for _, args := range [][]string{{"repeat", "\xf1", "1000"}, {"map", "a \xf1", strings.Repeat("a", 1000)}} {
			if got, err := c.Exec(args...); got != strings.Repeat("\xf1", 1000) {
				t.Errorf("%v: %s gives %d bytes, %v", e, args[0], len(got), err)
			}
		}
	}
}
