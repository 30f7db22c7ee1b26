package literal

import (
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// TestOnlyDenseFalsePositivesAreTunedAway has a decoy that passes the first probes.
func TestOnlyDenseFalsePositivesAreTunedAway(t *testing.T) {
	const decoy, decoys = "-----aQuiZbc", 500
	f := NewPrefilter([]string{"theseaQuiZes"}, chars.Exact)

	for gap, wantTuned := range map[int]bool{50: true, 1000: false} {
		s := strings.Repeat(strings.Repeat(" ", gap)+decoy, decoys)
		var c Cursor
		falsePositives := 0
		for c.Reached() < len(s) {
			for _, block := range f.Next(&c, s, MaxChunk, make([]scan.Candidates, 4)) {
				for mask := block.Mask; mask != 0; mask &= mask - 1 {
					f.FalsePositive(&c, s, scan.Lowest(block.At, mask))
					falsePositives++
				}
			}
		}

		if c.tuned != wantTuned || wantTuned != (falsePositives < decoys/5) {
			t.Errorf("gap %d: tuned is %v, after %d false positives", gap, c.tuned, falsePositives)
		}
	}
}
