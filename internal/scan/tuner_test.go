package scan

import (
	"strings"
	"testing"
)

func TestFalsePositivesMoveTheProbes(t *testing.T) {
	const needle, decoy = "これはでんわです", "これはでんきです。"
	shape := make(Shape, MaxShape)
	for i := range shape {
		shape[i].Add(needle[len(needle)-MaxShape+i])
	}
	byShape, _ := NewTeddy(shape)
	s := strings.Repeat(decoy, 10_000)
	for literal, v := range map[string]Teddy{needle: *new(Teddy).Literal(needle), "": byShape} {
		var tuning tuner
		falsePositives := 0
		for at, candidates := v.Next(s, 0); candidates != 0; at, candidates = v.Next(s, at+Block) {
			for ; candidates != 0; candidates &= candidates - 1 {
				tuning.falsePositive(&v, literal, s, Lowest(at, candidates))
				falsePositives++
			}
		}
		if falsePositives == 0 || falsePositives > 100 {
			t.Errorf("%d false positives, with probes %+v at the end", falsePositives, v.probes)
		}
	}
}

// TestABadTrialIsUndone has a text in which the first probes pass seldom, and
// those that a false positive suggests pass nearly everywhere.
func TestABadTrialIsUndone(t *testing.T) {
	const needle = "aaaaaaaZ"
	s := strings.Repeat(strings.Repeat("a", 100)+"bbbbbbbZ", 2000)
	var v Teddy
	v.Literal(needle)
	v.probes.count = 0
	v.setProbe(0, len(needle)-1, needle)
	good := v.probes

	var tuning tuner
	tuning.startTrial(&v, needle, 0, v.Cost()+stallCost/100)
	v.setProbe(0, 0, needle) // in place of the Z, whatever the trial did
	falsePositives := 0
	for at, candidates := v.Next(s, 0); candidates != 0 && tuning.inTrial; at, candidates = v.Next(s, at+Block) {
		for ; candidates != 0 && tuning.inTrial; candidates &= candidates - 1 {
			tuning.falsePositive(&v, needle, s, Lowest(at, candidates))
			falsePositives++
		}
	}
	if v.probes != good || falsePositives != int(v.period()) {
		t.Errorf("after %d false positives the probes are %+v, want %+v", falsePositives, v.probes, good)
	}
}

// TestFruitlessTrialsGetRarer has false positives that no probe can stop.
func TestFruitlessTrialsGetRarer(t *testing.T) {
	needle, s := strings.Repeat("a", offsetLimit)+"b", strings.Repeat("a", 20_000)
	v := new(Teddy).Literal(needle)
	var tuning tuner
	reviews := 0
	for i := range len(s) - len(needle) {
		if tuning.falsePositive(v, needle, s, i); tuning.falsePositives == 0 {
			reviews++
		}
	}
	if most := len(s)/int(v.period()<<maxFailures) + maxFailures + 1; reviews > most {
		t.Errorf("%d reviews, want at most %d", reviews, most)
	}
}

// TestRareFalsePositivesStartNoTrial has false positives that a probe could stop, but that cost less than one.
func TestRareFalsePositivesStartNoTrial(t *testing.T) {
	const needle, gap = "telephone", 100_000
	v := new(Teddy).Literal(needle)
	s := strings.Repeat("tXlXphXnX"+strings.Repeat(" ", gap-len(needle)), 3*int(v.period()))
	before := v.probes
	var tuning tuner
	for i := 0; i < len(s); i += gap {
		if tuning.falsePositive(v, needle, s, i); v.probes != before {
			t.Fatalf("the probes move at %d", i)
		}
	}
}
