package scan

// A Budget keeps an optimistic search linear. The search checks candidates one
// by one, which is fast unless the checks read the same text again and again.
// When the budget runs out, it yields to a steady method, which never reads twice.
//
// It counts steps. A step is a few cycles' work: comparing a byte, trying a token
// of a pattern, or following an edge of a trie.
type Budget int64

const (
	freeSteps    = 256
	stepsPerByte = 4
)

// Spend accounts for a check of some steps, made when the search was progress
// bytes past its start. It reports whether the search may go on.
func (b *Budget) Spend(steps, progress int) bool {
	*b += Budget(steps)
	return *b <= freeSteps+stepsPerByte*Budget(progress)
}

// A Verifier looks at one position, and tells the steps that it took.
type Verifier func(i int) (stop bool, steps int)

// PrefilteredSearch is the optimistic search. It calls check on each position of s that passes
// a sieve, from its first hits on, until that says to stop. It tunes a copy of the
// sieve as it goes. literal is what the sieve was made for, unless that was shapes.
//
// If the checks get too costly, it returns the latest position, from which the
// caller is to search steadily.
func PrefilteredSearch(teddy *Teddy, literal, s string, first Candidates, verify Verifier) (i int, tooCostly bool) {
	own := *teddy
	var tuner Tuner
	var budget Budget
	for at, candidates := first.At, first.Mask; candidates != 0; at, candidates = own.Next(s, at+Block) {
		for ; candidates != 0; candidates &= candidates - 1 {
			i = Lowest(at, candidates)
			stop, steps := verify(i)
			if stop {
				return i, false
			}
			if !budget.Spend(steps, i) {
				return i, true
			}
			tuner.FalsePositive(&own, literal, s, i)
		}
	}
	return i, false
}
