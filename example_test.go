package tclstring_test

import (
	"encoding/json"
	"errors"
	"fmt"

	"golang.org/x/text/runes"
	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

func ExampleByteLength() {
	fmt.Println(tclstring.ByteLength("é"), tclstring.ByteLength("\x00"), tclstring.ByteLength("😀"))
	// Output: 2 2 6
}

func ExampleCat() {
	fmt.Println(tclstring.Cat("rain", "bow"))
	// Output: rainbow
}

func ExampleCompare() {
	fmt.Println(tclstring.Compare("apple", "Banana"))
	fmt.Println(tclstring.Compare("apple", "Banana", tclstring.NoCase))
	// Output:
	// 1
	// -1
}

func ExampleEqual() {
	fmt.Println(tclstring.Equal("Colour", "color", tclstring.NoCase, tclstring.Limit(4)))
	// Output: true
}

func ExampleFirst() {
	fmt.Println(tclstring.First("e", "crème brûlée", 0))
	fmt.Println(tclstring.First("e", "crème brûlée", 5))
	fmt.Println(tclstring.First("", "crème", 0))
	// Output:
	// 4
	// 11
	// -1
}

func ExampleLast() {
	fmt.Println(tclstring.Last("an", "banana", tclstring.End))
	fmt.Println(tclstring.Last("an", "banana", 3))
	// Output:
	// 3
	// 1
}

func ExampleIndex() {
	fmt.Println(tclstring.Index("naïve", 2), tclstring.Index("naïve", tclstring.End))
	// Output: ï e
}

func ExampleInsert() {
	fmt.Println(tclstring.Insert("abc", 1, "-"), tclstring.Insert("abc", tclstring.End, "-"))
	// Output: a-bc abc-
}

func ExampleIs() {
	fmt.Println(tclstring.Is(tclstring.Integer, " 0x1f "), tclstring.Is(tclstring.Integer, "08"))
	fmt.Println(tclstring.Is(tclstring.Integer, ""), tclstring.Is(tclstring.Integer, "", tclstring.Strict))
	// Output:
	// true false
	// true false
}

func ExampleFailIndex() {
	fmt.Println(tclstring.FailIndex(tclstring.Alpha, "añb4c"))
	fmt.Println(tclstring.FailIndex(tclstring.Integer, "99999999999"))
	// Output:
	// 3 true
	// -1 true
}

func ExampleLength() {
	fmt.Println(tclstring.Length("naïve"), tclstring.Length("😀"), tclstring.Length("\xff"))
	// Output: 5 1 1
}

func ExampleRange() {
	fmt.Println(tclstring.Range("«quoted»", 1, tclstring.End-1))
	// Output: quoted
}

func ExampleRepeat() {
	fmt.Println(tclstring.Repeat("ab", 3))
	_, err := tclstring.Repeat("ab", 2_000_000_000)
	fmt.Println(errors.Is(err, tclstring.ErrTooLarge))
	// Output:
	// ababab <nil>
	// true
}

func ExampleReplace() {
	fmt.Println(tclstring.Replace("colour", 3, 4, "o"))
	// Output: color
}

func ExampleReverse() {
	fmt.Println(tclstring.Reverse("añb"))
	// Output: bña
}

func ExampleToLower() {
	fmt.Println(tclstring.ToLower("ÉCOLE"))
	// Output: école
}

func ExampleToUpper() {
	fmt.Println(tclstring.ToUpper("straße"))
	// Output: STRAßE
}

func ExampleToTitle() {
	fmt.Println(tclstring.ToTitle("hELLO wORLD"))
	// Output: Hello world
}

func ExampleToLowerRange() {
	fmt.Println(tclstring.ToLowerRange("ÉCOLE", 1, tclstring.End))
	// Output: École
}

func ExampleToUpperRange() {
	fmt.Println(tclstring.ToUpperRange("école", 0, 1))
	// Output: ÉCole
}

func ExampleToTitleRange() {
	fmt.Println(tclstring.ToTitleRange("hello wORLD", 6, tclstring.End))
	// Output: hello World
}

func ExampleTrim() {
	fmt.Println(tclstring.Trim("\u00a0 text\n", tclstring.Whitespace))
	// Output: text
}

func ExampleTrimLeft() {
	fmt.Println(tclstring.TrimLeft("00700", "0"))
	// Output: 700
}

func ExampleTrimRight() {
	fmt.Println(tclstring.TrimRight("what?!?", "!?"))
	// Output: what
}

func ExampleWordStart() {
	fmt.Println(tclstring.WordStart("set my_var 1", 7))
	// Output: 4
}

func ExampleWordEnd() {
	fmt.Println(tclstring.WordEnd("set my_var 1", 7))
	// Output: 10
}

func ExampleParseIndex() {
	fmt.Println(tclstring.ParseIndex("end-0x10"))
	fmt.Println(tclstring.ParseIndex("2+010"))
	// Output:
	// end-16 <nil>
	// 10 <nil>
}

func ExamplePos_Resolve() {
	planets := []string{"Mercury", "Venus", "Earth"}
	fmt.Println(planets[(tclstring.End - 1).Resolve(len(planets))])
	// Output: Venus
}

func ExamplePos_String() {
	fmt.Println((tclstring.End - 2).String())
	// Output: end-2
}

func ExamplePos_MarshalText() {
	text, _ := json.Marshal([]tclstring.Pos{1, tclstring.End - 1})
	fmt.Println(string(text))
	// Output: ["1","end-1"]
}

func ExamplePos_UnmarshalText() {
	var at tclstring.Pos
	err := json.Unmarshal([]byte(`"end-1"`), &at)
	fmt.Println(tclstring.Index("abc", at), err)
	// Output: b <nil>
}

func ExampleParseClass() {
	fmt.Println(tclstring.ParseClass("wide"))
	// Output: wideinteger <nil>
}

func ExampleClass_String() {
	fmt.Println(tclstring.XDigit.String())
	// Output: xdigit
}

func ExampleClass_Contains() {
	s, _, _ := transform.String(runes.Remove(tclstring.Punct), "«Oui», dit-il.")
	fmt.Println(s, tclstring.Punct.Contains('$'))
	// Output: Oui ditil false
}

func ExampleNewText() {
	text := tclstring.NewText("привет")
	for i := range tclstring.Pos(text.Length()) {
		fmt.Print(text.Index(i), ".")
	}
	// Output: п.р.и.в.е.т.
}

func ExampleText_Length() {
	fmt.Println(tclstring.NewText("привет").Length())
	// Output: 6
}

func ExampleText_Index() {
	fmt.Println(tclstring.NewText("привет").Index(tclstring.End))
	// Output: т
}

func ExampleText_Range() {
	fmt.Println(tclstring.NewText("привет").Range(1, 3))
	// Output: рив
}

func ExampleText_First() {
	text := tclstring.NewText("α,β,γ")
	for at := text.First(",", 0); at >= 0; at = text.First(",", at+1) {
		fmt.Println(at)
	}
	// Output:
	// 1
	// 3
}

func ExampleText_Last() {
	fmt.Println(tclstring.NewText("α,β,γ").Last(",", tclstring.End))
	// Output: 3
}

func ExampleText_String() {
	fmt.Println(tclstring.NewText("привет").String())
	// Output: привет
}

func ExampleCommand_Exec() {
	var command tclstring.Command
	fmt.Println(command.Exec("ran", "Hello, world", "7", "end"))
	// Output: world <nil>
}

func ExampleCommand() {
	str := tclstring.Command{Dialect: tclstring.Tcl91}
	fmt.Println(str.Exec("toupper", "hello", "0", "end-3"))
	// Output: HEllo <nil>
}

func ExampleError_Error() {
	_, err := new(tclstring.Command).Exec("repeat", "ab", "x")
	var e *tclstring.Error
	if errors.As(err, &e) {
		fmt.Println(e.Error(), e.Code)
	}
	// Output: expected integer but got "x" [TCL VALUE INTEGER]
}

func ExampleError_Is() {
	command := tclstring.Command{MaxResult: 1000}
	_, err := command.Exec("repeat", "ab", "501")
	fmt.Println(errors.Is(err, tclstring.ErrTooLarge))
	// Output: true
}

func ExampleParseDialect() {
	fmt.Println(tclstring.ParseDialect("8.3.5"))
	// Output: 8.4 <nil>
}

func ExampleDialect_String() {
	fmt.Println(tclstring.Tcl90.String())
	// Output: 9.0
}

func ExampleDialect_ParseIndex() {
	fmt.Println(tclstring.Tcl86.ParseIndex("010"))
	fmt.Println(tclstring.Tcl90.ParseIndex("010"))
	// Output:
	// 8 <nil>
	// 10 <nil>
}

func ExampleDialect_Is() {
	fmt.Println(tclstring.Tcl86.Is(tclstring.Integer, "1_000"), tclstring.Tcl90.Is(tclstring.Integer, "1_000"))
	// Output: false true
}

func ExampleDialect_FailIndex() {
	fmt.Println(tclstring.Tcl84.FailIndex(tclstring.Double, "1e999"))
	// Output: -1 true
}

func ExampleDialect_Whitespace() {
	fmt.Printf("%q\n", tclstring.Trim(" \va\n", tclstring.Tcl85.Whitespace()))
	// Output: "\va"
}

func ExampleDialect_UnicodeVersion() {
	fmt.Println(tclstring.Tcl86.UnicodeVersion(), tclstring.Tcl91.UnicodeVersion())
	// Output: 15.0.0 18.0.0
}

func ExampleDialect_Subcommands() {
	fmt.Println(tclstring.Tcl76.Subcommands()[:4])
	// Output: [compare first index last]
}

func ExampleDialect_ParseInt() {
	fmt.Println(tclstring.Tcl86.ParseInt(" 010 "))
	fmt.Println(tclstring.Tcl86.ParseInt("0x8000000000000000"))
	// Output:
	// 8 <nil>
	// 0 integer value too large to represent
}

func ExampleDialect_ParseFloat() {
	fmt.Println(tclstring.Tcl90.ParseFloat("1_000.5"))
	// Output: 1000.5 <nil>
}

func ExampleDialect_ParseBool() {
	fmt.Println(tclstring.Tcl86.ParseBool("of"))
	// Output: false <nil>
}

func ExampleDialect_SplitList() {
	elements, _ := tclstring.Tcl86.SplitList(`a {b c} d\te`)
	fmt.Printf("%q\n", elements)
	// Output: ["a" "b c" "d\te"]
}

func ExampleDialect_JoinList() {
	fmt.Println(tclstring.Tcl86.JoinList([]string{"a", "b c", "", "{"}))
	// Output: a {b c} {} \{
}

func ExampleEncoding() {
	binary := tclstring.Command{Encoding: tclstring.Bytes}
	field, _ := binary.Exec("range", "\x04\x04\xc3\xa9\x00\xff", "3", "4")
	fmt.Printf("% x\n", field)
	// Output: a9 00
}

func ExampleEncoding_String() {
	fmt.Println(tclstring.ModifiedUTF8.String())
	// Output: ModifiedUTF8
}

// A position counts characters. The text before it has its offset in bytes.
func ExampleFirst_byteOffset() {
	s := "größe=42"
	at := tclstring.First("=", s, 0)
	offset := len(tclstring.Range(s, 0, at-1))
	fmt.Println(at, offset, s[offset:])
	// Output: 5 7 =42
}

func ExampleCommand_AppendExec() {
	var str tclstring.Command
	line := []byte("  GET /index.html  ") // the host's buffer, soon to be reused
	result, _ := str.AppendExec([]byte("> "), []byte("trim"), line)
	clear(line)
	fmt.Printf("%s\n", result)
	// Output: > GET /index.html
}

// Values that are used again and again are prepared once.
func Example_prepared() {
	escape := tclstring.CompileMapping(tclstring.Mapping{{"&", "&amp;"}, {"<", "&lt;"}})
	blocked := tclstring.CompilePatterns([]string{"*.ads.example", "tracker[0-9].*"}, tclstring.NoCase)

	fmt.Println(escape.Map("a < b"), blocked.Match("Tracker7.example"))
	// Output: a &lt; b true
}
