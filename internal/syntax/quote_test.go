package syntax

import "testing"

func TestJoinList(t *testing.T) {
	for element, want := range map[string]string{
		"": "{} {}", "#": "{#} #", "#{": `\#\{ #\{`, "a{b}": "a{b} a{b}", "{a}": "{{a}} {{a}}",
		`a]{}`: `a\]{} a\]{}`, `a] `: `{a] } {a] }`, `a\`: `a\\ a\\`, "}\n": `\}\n \}\n`,
	} {
		if got := new(Grammar).JoinList([]string{element, element}); got != want {
			t.Errorf("%q: got %s, want %s", element, got, want)
		}
	}
}
