package glob

import (
	"slices"
	"testing"
)

func TestAppendLiterals(t *testing.T) {
	for pattern, want := range map[string][]Literal{
		"":            nil,
		"*?[ab]":      nil,
		"abc":         {{Text: "abc", Starts: true, Ends: true, Alone: true}},
		"**abc*":      {{Text: "abc", Alone: true}},
		"?abc*":       {{Text: "abc"}},
		"*ab[cd]":     {{Text: "ab"}},
		`\*a\?b*`:     {{Text: "*a?b", Starts: true, Alone: true}},
		`ab\`:         {{Text: "ab", Starts: true}},
		"a*b?c*d":     {{Text: "a", Starts: true}, {Text: "b"}, {Text: "c"}, {Text: "d", Ends: true}},
		"*a[xa-]b]c":  {{Text: "a"}},
		"\xc3\\\xa9*": {{Text: "\xc3", Starts: true}, {Text: "\xa9"}},
	} {
		if got := AppendLiterals(nil, pattern); !slices.Equal(got, want) {
			t.Errorf("%+q: got %+v, want %+v", pattern, got, want)
		}
	}
}
