package scan

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// TestRatesFitTheirScripts compares the estimate for a probe with a count in a text.
func TestRatesFitTheirScripts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	text := func(first, last rune) string {
		var b strings.Builder
		for range 10_000 {
			b.WriteRune(first + random.Int32N(last-first+1))
		}
		return b.String()
	}

	for name, c := range map[string]struct {
		text   string
		shape  Shape
		within Share // a factor
	}{
		"the script byte of kana": {text('ぁ', 'ん'), Shape{ByteSetOf("\xe3"), ByteSetOf("\x81")}, 2},
		"a letter of an alphabet": {text('а', 'п'), Shape{ByteSetOf("\xd0"), ByteSetOf("\xb5")}, 1.5},
		"k, or the Kelvin sign":   {text('!', '~'), Shape{ByteSetOf(" "), ByteSetOf("kK\xe2")}, 4},
	} {
		passed := 0
		for _, b := range []byte(c.text) {
			if c.shape[1].Has(b) {
				passed++
			}
		}

		counted := Share(passed) / Share(len(c.text))
		if rate := c.shape.rate(1, &anyText); rate > counted*c.within || rate < counted/c.within {
			t.Errorf("%s: the estimate is %v, and the count %v", name, rate, counted)
		}
	}
}

func TestDenseCandidatesGetTheKernelWithoutABranch(t *testing.T) {
	for probed, want := range map[string]bool{" ": vector, "#": false} {
		if v, _ := NewTeddy(Shape{ByteSetOf(probed)}); (v.probes.method == byNibbles) != want {
			t.Errorf("%q is probed by the method %d", probed, v.probes.method)
		}
	}
}

// TestOneShapeTakesASecondPassOnlyIfThatPays has a set at each offset.
func TestOneShapeTakesASecondPassOnlyIfThatPays(t *testing.T) {
	if !byNibbles.takesTwoPasses(maxProbes) {
		t.Skip("only the AVX2 kernel takes two passes")
	}

	for members, want := range map[string]bool{"ABCDEFGHIJ": false, "etaoinsr": true} {
		set := ByteSetOf(members)
		if v, _ := NewTeddy(Shape{set, set, set, set}); v.takesTwoPasses() != want {
			t.Errorf("%s gets %d probes", members, v.probes.count)
		}
	}
}
