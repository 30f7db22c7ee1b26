package scan

import "math"

// A tuner moves the probes of a Teddy when they give many false positives. No table of
// frequencies fits every text, but a false positive shows an offset at which a probe would have
// rejected it. The tuner tries a probe there for a period, and keeps the change if the search
// becomes cheaper. The zero tuner is ready for a new text.
//
// No choice of probes can lose a match: a probe only tests for bytes that every match has at
// its offset.
type tuner struct {
	since          int    // the position where this period began
	falsePositives uint16 // in this period

	inTrial    bool
	before     probeSet // the probes to restore if the trial fails
	costBefore Cycles

	failures uint8 // trials that were no better; each doubles the wait for the next
	turn     uint8 // counts the trials, so that each takes another probe and offset
}

const (
	maxFailures = 6

	// These are shares of what the search costs.
	keepBelow    = 0.9     // a trial stays if it gets the cost below this
	addBelow     = 0.7     // a further probe must cost less than this, or else one moves
	bearableRate = 1.0 / 8 // false positives that cost less than this share of scanning start no trial

	clearlyRarer = 4 // an offset is preferred to the next in turn only if its byte is this many times rarer
)

// period returns the number of false positives over which the probes are judged. Probes by
// nibbles test for sets of bytes, so their false positives vary more, and judging them takes a
// larger sample.
func (v *Teddy) period() uint16 {
	const forComparisons, forNibbles = 8, 32
	if v.probes.method == byNibbles {
		return forNibbles
	}
	return forComparisons
}

// falsePositive records that the candidate at offset i of s was no match. It may change v,
// which must be the caller's own copy. literal is the string that was passed to Teddy.Literal,
// or "" if v was made from shapes.
func (t *tuner) falsePositive(v *Teddy, literal, s string, i int) {
	wait := v.period()
	if !t.inTrial {
		wait <<= t.failures
	}

	t.falsePositives++
	if t.falsePositives >= wait {
		t.review(v, literal, s, i)
	}
}

// review ends a period, at the false positive s[i:]. It undoes a trial that did not pay, or
// else may start a new one.
func (t *tuner) review(v *Teddy, literal, s string, i int) {
	falsePositivesCost := stallCost * Cycles(t.falsePositives) / Cycles(max(i-t.since, 1))
	cost := v.Cost() + falsePositivesCost
	failed := t.inTrial && cost > keepBelow*t.costBefore
	t.since = i
	t.falsePositives = 0
	t.inTrial = false

	if failed {
		v.probes = t.before
		t.backOff()
		return
	}
	if falsePositivesCost < bearableRate*v.Cost() {
		return
	}

	t.turn++
	offset := v.selectiveOffset(literal, s[i:], int(t.turn))
	if offset < 0 {
		t.backOff()
		return
	}
	t.startTrial(v, literal, offset, cost)
}

func (t *tuner) backOff() { t.failures = min(t.failures+1, maxFailures) }

// startTrial adds a probe at an offset, or moves one there. cost is what the search has cost
// for each position with the present probes.
func (t *tuner) startTrial(v *Teddy, literal string, offset int, cost Cycles) {
	t.inTrial = true
	t.before = v.probes
	t.costBefore = cost

	method := v.probes.method
	if v.columns != nil {
		method = max(method, v.columns[offset].method)
	}
	k := int(v.probes.count)
	if k >= v.probeLimit() || method.cost(k+1) > addBelow*cost {
		k = int(t.turn) % k
	}
	v.setProbe(k, offset, literal)
}

// selectiveOffset returns an offset at which a probe would reject the false positive that
// starts s, or -1. If there are several, turn varies the choice.
func (v *Teddy) selectiveOffset(literal, s string, turn int) int {
	const turnStride = 5 // offsets, so that two turns look at different characters first

	size := min(len(v.columns), len(s))
	if v.columns == nil {
		size = min(len(literal), int(v.shortest), len(s))
	}
	passed := byte(0xFF) // the buckets that the probes let through
	for _, offset := range v.probes.offsets[:v.probes.count] {
		if int(offset) < min(len(v.columns), size) {
			passed &= v.columns[offset].buckets(s[offset])
		}
	}

	best, bestFrequency := -1, math.MaxInt
	for n := range size {
		offset := (n + turnStride*turn) % size
		want, stops := v.stops(literal, offset, s[offset], passed)
		if stops && frequency(want) < bestFrequency/clearlyRarer {
			best, bestFrequency = offset, frequency(want)
		}
	}
	return best
}

// stops reports whether a probe at an offset would reject the byte b for all the given buckets.
// want is a byte that the probe would pass.
func (v *Teddy) stops(literal string, offset int, b, buckets byte) (want byte, stops bool) {
	if v.columns == nil {
		return literal[offset], literal[offset] != b
	}
	c := &v.columns[offset]
	return c.want, buckets&c.buckets(b) == 0
}
