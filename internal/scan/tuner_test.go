package scan

import (
	"strings"
	"testing"
)

func TestFalseAlarmsMoveTheProbes(t *testing.T) {
	const needle, decoy = "これはでんわです", "これはでんきです。"
	shape := make(Shape, MaxShape)
	for i := range shape {
		shape[i].Add(needle[len(needle)-MaxShape+i])
	}
	byShape, _ := NewSieve(shape)
	s := strings.Repeat(decoy, 10_000)
	for literal, v := range map[string]Sieve{needle: *new(Sieve).Literal(needle), "": byShape} {
		var tuner Tuner
		alarms := 0
		for at, hits := v.Next(s, 0); hits != 0; at, hits = v.Next(s, at+Block) {
			for ; hits != 0; hits &= hits - 1 {
				tuner.Alarm(&v, literal, s, Lowest(at, hits))
				alarms++
			}
		}
		if alarms == 0 || alarms > 100 {
			t.Errorf("%d false alarms, with probes %+v at the end", alarms, v.probes)
		}
	}
}

// TestABadTrialIsUndone has a text in which the first probes pass seldom, and
// those that an alarm suggests pass nearly everywhere.
func TestABadTrialIsUndone(t *testing.T) {
	const needle = "aaaaaaaZ"
	s := strings.Repeat(strings.Repeat("a", 100)+"bbbbbbbZ", 2000)
	var v Sieve
	v.Literal(needle)
	v.count = 0
	v.setProbe(0, len(needle)-1, needle)
	good := v.probes

	var tuner Tuner
	tuner.startTrial(&v, needle, 0, v.Cost()+stallCost/100)
	v.setProbe(0, 0, needle) // in place of the Z, whatever the trial did
	alarms := 0
	for at, hits := v.Next(s, 0); hits != 0 && tuner.inTrial; at, hits = v.Next(s, at+Block) {
		for ; hits != 0 && tuner.inTrial; hits &= hits - 1 {
			tuner.Alarm(&v, needle, s, Lowest(at, hits))
			alarms++
		}
	}
	if v.probes != good || alarms != period {
		t.Errorf("after %d alarms the probes are %+v, want %+v", alarms, v.probes, good)
	}
}

// TestFruitlessTrialsGetRarer has alarms that no probe can stop.
func TestFruitlessTrialsGetRarer(t *testing.T) {
	needle, s := strings.Repeat("a", window)+"b", strings.Repeat("a", 20_000)
	v := new(Sieve).Literal(needle)
	var tuner Tuner
	reviews := 0
	for i := range len(s) - len(needle) {
		if tuner.Alarm(v, needle, s, i); tuner.alarms == 0 {
			reviews++
		}
	}
	if most := len(s)/(period<<maxFailures) + maxFailures + 1; reviews > most {
		t.Errorf("%d reviews, want at most %d", reviews, most)
	}
}

// TestRareAlarmsStartNoTrial has alarms that a probe could stop, but that cost less than one.
func TestRareAlarmsStartNoTrial(t *testing.T) {
	const needle, gap = "telephone", 100_000
	s := strings.Repeat("tXlXphXnX"+strings.Repeat(" ", gap-len(needle)), 3*period)
	v := new(Sieve).Literal(needle)
	before := v.probes
	var tuner Tuner
	for i := 0; i < len(s); i += gap {
		if tuner.Alarm(v, needle, s, i); v.probes != before {
			t.Fatalf("the probes move at %d", i)
		}
	}
}
