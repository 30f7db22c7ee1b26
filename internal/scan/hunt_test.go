package scan

import (
	"strings"
	"testing"
)

func huntFor(needle, s string, check Check) (i int, tooCostly bool) {
	sieve := new(Sieve).Literal(needle)
	at, hits := sieve.Next(s, 0)
	return Hunt(sieve, needle, s, Hits{at, hits}, check)
}

func TestAHuntGivesUpOnlyOnCostlyChecks(t *testing.T) {
	s := strings.Repeat("a", 100_000)
	for steps, wantCostly := range map[int]bool{stepsPerByte: false, 50: true} {
		total := 0
		_, tooCostly := huntFor("aa", s, func(int) (bool, int) {
			total += steps
			return false, steps
		})
		if tooCostly != wantCostly || tooCostly && total > 2*freeSteps {
			t.Errorf("checks of %d steps: too costly is %v after %d", steps, tooCostly, total)
		}
	}
}

func TestAHuntTunesItsSieve(t *testing.T) {
	const needle, decoy = "これはでんわです", "これはでんきです。"
	s := strings.Repeat(decoy, 10_000)
	checks := 0
	huntFor(needle, s, func(int) (bool, int) {
		checks++
		return false, 0
	})
	if checks == 0 || checks > 100 {
		t.Errorf("%d positions are checked", checks)
	}
}
