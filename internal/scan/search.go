package scan

// A Budget keeps a prefiltered search linear. Verifying candidates one by one is fast, unless
// the verifier reads the same text again and again. So the search may spend only a few steps
// for each byte that it advances. When it exceeds that, it falls back to an algorithm that
// reads each character once.
//
// A step is a few cycles' work, such as comparing a byte or trying a token of a pattern. Costlier
// work counts as several: package literal charges eight for following an edge of its trie.
type Budget int64

const (
	freeSteps    = 256
	stepsPerByte = 4
)

// Spend records the steps that verifying a candidate took. progress is the candidate's distance
// from the start of the search, in bytes. Spend returns the steps by which the search is now past
// its budget, which is not positive while it is within.
func (b *Budget) Spend(steps, progress int) (excess int64) {
	*b += Budget(steps)
	return int64(*b) - freeSteps - stepsPerByte*int64(progress)
}

// Carry returns the budget for the next text of a stream, after a search that has come so far.
// It carries over what the search has spent beyond its progress, and nothing that it has saved.
func (b Budget) Carry(progress int) Budget { return max(b-stepsPerByte*Budget(progress), 0) }

// Restart gives b its full allowance again, for a search that goes on from an offset.
func (b *Budget) Restart(progress int) { *b = stepsPerByte * Budget(progress) }

// A verifier examines the candidate at offset i. It reports whether the search is to stop, and
// the steps that it took.
type verifier func(i int) (stop bool, steps int)

// PrefilteredSearch runs a prefilter over s and verifies each candidate, until verify says to
// stop. first is the first block of candidates, which the caller has already found. The search
// tunes a copy of the prefilter as it goes. literal is the string that was passed to
// Teddy.Literal, or "" if the prefilter was made from shapes.
//
// If verifying exceeds its Budget, tooCostly is true and i is the latest candidate. The caller
// then falls back to a linear-time algorithm from there.
func PrefilteredSearch(teddy *Teddy, literal, s string, first Candidates, verify verifier) (i int, tooCostly bool) {
	if first.Mask == 0 {
		return 0, false
	}

	own := *teddy
	var tuning tuner
	var budget Budget

	list := blockList{first}
	blocks, next := list[:1], first.At+Block
	for ; len(blocks) > 0; blocks, next = own.nextBlocks(s, 0, next, &list) {
		listedBy := own.probes
		for _, block := range blocks {
			for candidates := block.Mask; candidates != 0; candidates &= candidates - 1 {
				i = Lowest(block.At, candidates)
				stop, steps := verify(i)
				if stop {
					return i, false
				}
				if budget.Spend(steps, i) > 0 {
					return i, true
				}
				tuning.falsePositive(&own, literal, s, i)
			}

			if own.probes != listedBy { // the tuner has to judge its new probes by their own candidates
				next = block.At + Block
				break
			}
		}
	}
	return i, false
}
