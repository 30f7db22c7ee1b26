package tclstring

import (
	"fmt"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// nearEnd is the first position that counts from End.
const nearEnd = End / 2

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
