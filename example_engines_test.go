package tclstring_test

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/tclstring/tclstring"
)

func ExampleMatch() {
	fmt.Println(tclstring.Match("*/[a-m]*.go", "src/fmt/doc.go"))
	fmt.Println(tclstring.Match("readme.*", "README.md", tclstring.NoCase))
	fmt.Println(tclstring.Match("[^a]", "b"))
	// Output:
	// true
	// true
	// false
}

func ExampleQuotePattern() {
	prefix := tclstring.QuotePattern("[draft]")
	fmt.Println(prefix, tclstring.Match(prefix+"*", "[draft] Notes"))
	// Output: \[draft\] true
}

func ExampleCompilePattern() {
	images := tclstring.CompilePattern("*.[jp][pn]g", tclstring.NoCase)
	fmt.Println(images.Match("cat.PNG"), images.Match("cat.txt"))
	// Output: true false
}

func ExamplePattern_Match() {
	fmt.Println(tclstring.CompilePattern("gr[ae]y").Match("grey"))
	// Output: true
}

func ExamplePattern_MatchBytes() {
	fmt.Println(tclstring.CompilePattern("GET *").MatchBytes([]byte("GET /")))
	// Output: true
}

func ExamplePattern_String() {
	fmt.Println(tclstring.CompilePattern("*.tcl").String())
	// Output: *.tcl
}

func ExampleMap() {
	mapping := tclstring.Mapping{{"abc", "1"}, {"ab", "2"}, {"a", "3"}, {"1", "0"}}
	fmt.Println(tclstring.Map(mapping, "1abcaababcabababc"))
	// Output: 01321221
}

func ExampleParseMapping() {
	mapping, err := tclstring.ParseMapping(`\t {    } \" &quot\;`)
	fmt.Printf("%q %v\n", mapping, err)
	// Output: [["\t" "    "] ["\"" "&quot;"]] <nil>
}

func ExampleCompileMapping() {
	alphabet := tclstring.CompileMapping(tclstring.Mapping{{"colour", "color"}}, tclstring.NoCase)
	fmt.Println(alphabet.Map("COLOUR and colour"))
	// Output: color and color
}

func ExampleMapper_Map() {
	swap := tclstring.CompileMapping(tclstring.Mapping{{"cat", "dog"}, {"dog", "cat"}})
	fmt.Println(swap.Map("cat chases dog"))
	// Output: dog chases cat
}

func ExampleMapper_Append() {
	escape := tclstring.CompileMapping(tclstring.Mapping{{"&", "&amp;"}, {"<", "&lt;"}})
	page := escape.Append([]byte("<p>"), []byte("a < b"))
	fmt.Println(string(page))
	// Output: <p>a &lt; b
}

func ExampleCompilePatterns() {
	blocked := tclstring.CompilePatterns([]string{"*.ads.example", "tracker[0-9].*"}, tclstring.NoCase)
	fmt.Println(blocked.Match("Tracker7.example"), blocked.Match("www.example"))
	// Output: true false
}

func ExamplePatternSet_Match() {
	fmt.Println(tclstring.CompilePatterns([]string{"*.jpg", "*.png"}).Match("cat.png"))
	// Output: true
}

// This is Tcl's switch -glob: the earliest pattern that matches chooses the body.
func ExamplePatternSet_FirstMatch() {
	routes := tclstring.CompilePatterns([]string{"GET /users/*/posts", "GET /users/*", "POST *"})
	switch routes.FirstMatch("GET /users/ada") {
	case 0:
		fmt.Println("a user's posts")
	case 1:
		fmt.Println("a user")
	case 2:
		fmt.Println("a change")
	default:
		fmt.Println("not found")
	}
	// Output: a user
}

// A log filter passes each line as the scanner has it, without a copy.
func ExamplePatternSet_MatchBytes() {
	watched := tclstring.CompilePatterns([]string{"*id=7f3a*", "*id=c0de*"})
	lines := bufio.NewScanner(strings.NewReader("GET id=1234\nPUT id=c0de\n"))
	for lines.Scan() {
		if watched.MatchBytes(lines.Bytes()) {
			fmt.Println(lines.Text())
		}
	}
	// Output: PUT id=c0de
}

func ExamplePatternSet_FirstMatchBytes() {
	levels := tclstring.CompilePatterns([]string{"* ERROR *", "* WARN *"})
	fmt.Println(levels.FirstMatchBytes([]byte("12:00 WARN disk is full")))
	// Output: 1
}

func ExamplePatternSet_Matches() {
	masks := []string{"*!*@*.example", "bob!*", "ada!*", "*"}
	for i := range tclstring.CompilePatterns(masks).Matches("ada!al@irc.example") {
		fmt.Println(masks[i])
	}
	// Output:
	// *!*@*.example
	// ada!*
	// *
}

// This tells which keywords occur, including those that overlap.
func ExamplePatternSet_Matches_keywords() {
	keywords := []string{"a note", "notebook", "[draft]"}
	var patterns []string
	for _, keyword := range keywords {
		patterns = append(patterns, "*"+tclstring.QuotePattern(keyword)+"*")
	}
	for i := range tclstring.CompilePatterns(patterns).Matches("buy a notebook") {
		fmt.Println(keywords[i])
	}
	// Output:
	// a note
	// notebook
}

// This highlights each match as the text spells it, and counts the matches of each key.
func ExampleMapper_Matches() {
	terms := tclstring.Mapping{{"error", ""}, {"timeout", ""}}
	mapper := tclstring.CompileMapping(terms, tclstring.NoCase)
	s := "ERROR: timeout after 2 errors"

	counts := make([]int, len(terms))
	copied := 0
	for m := range mapper.Matches(s) {
		fmt.Print(s[copied:m.Start], "[", s[m.Start:m.End], "]")
		copied = m.End
		counts[m.Pair]++
	}
	fmt.Println(s[copied:], counts)
	// Output: [ERROR]: [timeout] after 2 [error]s [2 1]
}

// One set answers many rules at once, each of which has several patterns.
func ExamplePatternSet_Matches_rules() {
	rules := []struct {
		name     string
		patterns []string
	}{
		{"a shell", []string{`*\\cmd.exe`, `*\\pwsh.exe`}},
		{"a download", []string{`*\\curl.exe`, `*\\wget.exe`}},
		{"run from Temp", []string{`*\\Temp\\*`}},
	}

	var patterns, ruleOf []string
	for _, rule := range rules {
		for _, pattern := range rule.patterns {
			patterns, ruleOf = append(patterns, pattern), append(ruleOf, rule.name)
		}
	}
	set := tclstring.CompilePatterns(patterns, tclstring.NoCase)

	for i := range set.Matches(`C:\Temp\CMD.exe`) {
		fmt.Println(ruleOf[i])
	}
	// Output:
	// a shell
	// run from Temp
}
