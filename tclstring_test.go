package tclstring

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
)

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
		new(Text).Length(), new(PatternSet).FirstMatch(""), new(Text).First("a", 0), Class(99), Is(Class(99), ""), Alpha.Contains(-1), Print.Contains(0xD800),
		Dialect(99), Dialect(99).Is(Integer, "08"))
	if want := "true false true 0 -1 -1 Class(99) false false false Dialect(99) false"; got != want {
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
	for class := range XDigit + 1 {
		if got, err := ParseClass(class.String()); got != class || err != nil {
			t.Errorf("%v is read as %v, %v", class, got, err)
		}
	}
	for version, want := range map[string]string{
		"7.6p2": "7.6", "8.2": "8.4", "8.3.5": "8.4", "8.5.19": "8.5", "8.6": "8.6", "9.0b1": "9.0",
		"": "error", "8": "error", "8.1": "error", "8.60": "error", "8.6.": "error", "8.6.x": "error", "9.1.0": "9.1",
		"0.9": "error", "99.0": "error",
	} {
		d, err := ParseDialect(version)
		if (err != nil) != (want == "error") || err == nil && d.String() != want {
			t.Errorf("%q is read as %v, %v", version, d, err)
		}
	}
}
