package scan

import (
	"strings"
	"testing"
)

func searchFor(needle, s string, verify Verifier) (i int, tooCostly bool) {
	teddy := new(Teddy).Literal(needle)
	at, candidates := teddy.Next(s, 0)
	return PrefilteredSearch(teddy, needle, s, Candidates{at, candidates}, verify)
}

func TestASearchGivesUpOnlyIfVerifyingIsCostly(t *testing.T) {
	s := strings.Repeat("a", 100_000)
	for steps, wantCostly := range map[int]bool{stepsPerByte: false, 50: true} {
		total := 0
		_, tooCostly := searchFor("aa", s, func(int) (bool, int) {
			total += steps
			return false, steps
		})
		if tooCostly != wantCostly || tooCostly && total > 2*freeSteps {
			t.Errorf("checks of %d steps: too costly is %v after %d", steps, tooCostly, total)
		}
	}
}

func TestASearchTunesItsPrefilter(t *testing.T) {
	const needle, decoy = "これはでんわです", "これはでんきです。"
	s := strings.Repeat(decoy, 10_000)
	verified := 0
	searchFor(needle, s, func(int) (bool, int) {
		verified++
		return false, 0
	})
	if verified == 0 || verified > 100 {
		t.Errorf("%d positions are checked", verified)
	}
}
