package conformance

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	. "github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// value answers a call of oracle.ValueCalls.
func value(d Dialect, args []string) (string, error) {
	switch args[0] {
	case "=int":
		n, err := d.ParseInt(args[1])
		return fmt.Sprint(n), err
	case "=float":
		f, err := d.ParseFloat(args[1])
		if math.IsNaN(f) {
			return "NaN", err
		}
		return fmt.Sprintf("%016x", math.Float64bits(f)), err
	case "=bool":
		b, err := d.ParseBool(args[1])
		return formatBool(b), err
	case "=split":
		elements, err := d.SplitList(args[1])
		joined := ""
		for _, e := range elements {
			joined += "<" + e + ">"
		}
		return joined, err
	}
	return d.JoinList(args[1:]), nil
}

func replayValues(t *testing.T, d Dialect, cases []oracle.Case) {
	failures := 0
	for _, want := range cases {
		result, err := value(d, want.Args)
		got := outcome(t, want.Args, result, err)
		if !same(want, got) && (got.Error == nil || want.Error == nil || *want.Error != "") {
			t.Errorf("%+q (-want +got):\n%s", want.Args, cmp.Diff(want, got))
			if failures++; failures == 12 {
				t.FailNow()
			}
		}
	}
}

func TestRecordedValues(t *testing.T) { replayFolder(t, "../../../testdata/values", replayValues) }

func TestLiveValues(t *testing.T) {
	eachLiveTcl(t, func(t *testing.T, tcl liveTcl) {
		g := oracle.NewGenerator(*seed)
		g.Tcl9 = tcl.Dialect != Tcl86
		tcl.each(t, g.ValueCalls, oracle.Ask, func(cases []oracle.Case) { replayValues(t, tcl.Dialect, cases) })
	})
}

func TestLongNumerals(t *testing.T) {
	zeros := strings.Repeat("0", 12_000)
	for _, d := range dialects {
		for s, want := range map[string]float64{
			"1" + zeros[:1200] + "e-1200": 1, "1" + zeros + "e-12000": 1, "-." + zeros + "25e12001": -2.5, zeros + "1." + zeros: 1,
			"1e" + zeros + "2": 100, "0e" + strings.Repeat("9", 50): 0,
			"9007199254740993." + zeros: 1 << 53, "9007199254740993." + zeros + "1": 1<<53 + 2,
		} {
			if got, err := d.ParseFloat(s); got != want || err != nil || !d.Is(Double, s) {
				t.Errorf("Tcl %v: %.20s… is %v, %.60v", d, s, got, err)
			}
		}
	}
	if got, _ := Tcl86.ParseFloat("0x20000000000001" + zeros[:100] + "1"); got != 0x20000000000002p404 {
		t.Errorf("got %x", got)
	}
	if got, _ := Tcl84.ParseFloat("-0x1.8p3"); got != -12 {
		t.Errorf("got %v", got)
	}
}

func FuzzValues(f *testing.F) {
	g := oracle.NewGenerator(8)
	for _, args := range g.ValueCalls(300) {
		f.Add(strings.Join(args[1:], "|"))
	}
	f.Fuzz(func(t *testing.T, s string) {
		for _, d := range dialects {
			elements := strings.Split(s, "|")
			if again, err := d.SplitList(d.JoinList(elements)); err != nil || !slices.Equal(again, elements) {
				t.Fatalf("Tcl %v: %q is read back as %q, %v", d, elements, again, err)
			}
			n, intErr := d.ParseInt(s)
			x, floatErr := d.ParseFloat(s)
			_, boolErr := d.ParseBool(s)
			_, listErr := d.SplitList(s)
			overflows := intErr != nil && strings.HasPrefix(intErr.Error(), "integer value too large")
			if intErr == nil && (!d.Is(Entier, s, Strict) || float64(n) != x) || intErr != nil && !overflows && d.Is(Entier, s, Strict) ||
				(floatErr == nil) != d.Is(Double, s, Strict) || (boolErr == nil) != d.Is(Boolean, s, Strict) || (listErr == nil) != d.Is(List, s) {
				t.Fatalf("Tcl %v: the values of %q disagree with its classes", d, s)
			}
		}
	})
}
