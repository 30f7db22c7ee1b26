package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestRun(t *testing.T) {
	for call, want := range map[string]string{
		"map|abc 1 ab 2 a 3 1 0|1abcaababcabababc": `0 "01321221\n" ""`,
		"match|-nocase|-H|-h":                      `0 "1\n" ""`,
		"is|integer|-failindex|at|12x":             `0 "0\nat=2\n" ""`,
		"-dialect|9.0|index|abcdefghijkl|010":      `0 "k\n" ""`,
		"reverse|a\xff":                            `0 "\xffa\n" ""`,
		"length":                                   `1 "" "wrong # args: should be \"string length string\"\n"`,
		"-dialect|6|length|a":                      `2 "" "tclstring: invalid value \"6\" for flag -dialect: bad dialect`,
		"-dialect|9.1|is|print|\U0001fae9":         `0 "1\n" ""`,
		"-encoding|utf16-units|length|😀":           `0 "2\n" ""`,
		"-encoding|Bytes|index|é|1":                `0 "\xa9\n" ""`,
		"-encoding|latin1|length|a":                `2 "" "tclstring: invalid value \"latin1\" for flag -encoding: must be UTF8,`,
		"-h":                                       `0 "usage: tclstring`,
	} {
		var stdout, stderr strings.Builder
		status := run(strings.Split(call, "|"), &stdout, &stderr)
		if got := fmt.Sprintf("%d %q %q", status, &stdout, &stderr); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", call, got, want)
		}
	}
}
