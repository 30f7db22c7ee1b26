package literal

import (
	"math"
	"math/bits"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file samples a set of keys, and estimates from the sample which window of the keys tells
// them apart best.

// A sample is a few keys of each size, with the statistics of their bytes. Its offsets count
// from skipped.
type sample struct {
	scan.Sample
	skipped int // the bytes that all keys share, and that are left out to reach those after them
	strata  [maxStrata]stratum
}

// A stratum stands for the keys whose spans are about equal. Each stratum is sampled separately,
// since a few short keys decide as much about a plan as many long ones.
type stratum struct {
	count    int      // of all its keys
	shortest int      // of their spans, up to scan.MaxSampled
	some     []string // each cut to scan.MaxSampled bytes
}

const (
	maxStrata   = 21 // enough for a span of scan.MaxSampled
	sampledKeys = 48 // about, in all strata together
)

// stratumOf returns the stratum for a span. From 8 on, there are four for each doubling.
func stratumOf(span int) int {
	dropped := max(bits.Len(uint(span))-3, 0)
	return 4*dropped + span>>dropped
}

// take fills the zero sample from the keys.
func (m *sample) take(keys []string, fold chars.Fold) {
	shortest := math.MaxInt
	for _, key := range keys {
		shortest = min(shortest, span(key, fold))
	}
	shared := scan.Mismatch(keys[0], keys[len(keys)-1], false) // the keys are in order
	m.skipped = max(min(shared, shortest-scan.MaxSampled), 0)

	type sampled struct {
		stratum int
		text    string
	}
	var few [2 * scan.MaxShapes]sampled
	taken := few[:0]
	every := len(keys)/sampledKeys + 1
	for _, key := range keys {
		size := min(span(key, fold)-m.skipped, scan.MaxSampled)
		s := &m.strata[stratumOf(size)]
		if s.count == 0 || size < s.shortest {
			s.shortest = size
		}
		if s.count%every == 0 {
			text := key[m.skipped:]
			taken = append(taken, sampled{stratumOf(size), text[:min(len(text), scan.MaxSampled)]})
		}
		s.count++
	}

	slices.SortStableFunc(taken, func(a, b sampled) int { return a.stratum - b.stratum })
	texts := make([]string, len(taken))
	for i, t := range taken {
		texts[i] = t.text
		s := &m.strata[t.stratum]
		s.some = texts[i-len(s.some) : i+1]
	}
	m.Learn(texts, len(keys))
}

// shortest returns the shortest span.
func (m *sample) shortest() int {
	first := slices.IndexFunc(m.strata[:], func(s stratum) bool { return s.count > 0 })
	return m.strata[first].shortest
}

// A tally estimates how often a text has the q-grams of some keys, for each offset in the keys
// at which the q-grams may be taken.
type tally struct {
	width, span int // of a q-gram, and of the part of the keys that they are taken from
	keys        int
	byChance    [scan.MaxSampled]float64
}

// add counts the keys of a stratum, whose spans are at least t.span.
func (t *tally) add(m *sample, s *stratum) {
	t.keys += s.count
	for _, key := range s.some {
		// Invariant: chance is that of key[end-t.width+1:end], for all the keys that this
		// one stands for.
		chance := float64(s.count) / float64(len(s.some))
		for end := range t.span {
			chance *= float64(m.Chance(key[end]))
			if offset := end - t.width + 1; offset >= 0 {
				t.byChance[offset] += chance
				chance /= float64(m.Chance(key[offset]))
			}
		}
	}
}

// best returns the offset of the window with the fewest false positives at a stride, and the
// share of a text's positions that these are.
func (t *tally) best(m *sample, stride int) (offset int, rate scan.Share) {
	var rates [scan.MaxSampled]scan.Share
	offsets := t.span - t.width + 1
	for o := range offsets {
		nearMisses := scan.Share(t.keys)
		for i := range t.width {
			nearMisses *= m.Agreement(o + i)
		}
		rates[o] = scan.Share(min(t.byChance[o], 1)) + scan.NearMissRate*min(nearMisses, 1)
	}

	// Each position is tested by one of the q-grams in the stride.
	rate = math.MaxFloat32
	for o := range offsets - stride + 1 {
		var sum scan.Share
		for _, r := range rates[o : o+stride] {
			sum += r
		}
		if mean := sum / scan.Share(stride); mean < rate {
			offset, rate = o, mean
		}
	}
	return offset, rate
}
