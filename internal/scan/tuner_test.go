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
	for literal, v := range map[string]Sieve{needle: *new(Sieve).Literal(needle, len(s)), "": byShape} {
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
