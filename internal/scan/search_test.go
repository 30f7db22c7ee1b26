package scan

import (
	"strings"
	"testing"
)

func searchFor(needle, s string, verify verifier) (i int, tooCostly bool) {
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

// TestATrialIsJudgedByItsOwnCandidates has so many false positives that those which were listed
// before a trial would fill its whole period.
func TestATrialIsJudgedByItsOwnCandidates(t *testing.T) {
	const key, decoy = "abcdefgh", "abcdefg "
	v := probingStart(key, maxProbes)

	s := strings.Repeat(" ", maxChunk) + strings.Repeat(decoy, 10_000) // late, so that the list is full
	falsePositives := 0
	at, candidates := v.Next(s, 0)
	PrefilteredSearch(&v, "", s, Candidates{at, candidates}, func(int) (stop bool, steps int) {
		falsePositives++
		return false, 1
	})
	if most := 2 * int(v.period()); falsePositives == 0 || falsePositives > most {
		t.Errorf("%d false positives, want at most %d", falsePositives, most)
	}
}
