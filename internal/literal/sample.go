package literal

import (
	"math"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A sample is a few of a set of keys, with the statistics of their bytes. It estimates which
// window of the keys tells them apart best. Its offsets count from skipped.
type sample struct {
	scan.Sample
	count    int // of all the keys
	shortest int // of their spans
	skipped  int // the bytes that all keys share, and that are left out to reach those after them
	span     int // the bytes from there on in which a window may lie

	taken int
	some  [48]string // each cut to scan.MaxSampled bytes
}

// take fills the zero sample from the keys.
func (m *sample) take(keys []string, fold chars.Fold) {
	m.count, m.shortest = len(keys), math.MaxInt
	for _, key := range keys {
		m.shortest = min(m.shortest, span(key, fold))
	}

	shared := scan.Mismatch(keys[0], keys[len(keys)-1], false) // the keys are in order
	m.skipped = max(min(shared, m.shortest-scan.MaxSampled), 0)
	m.span = min(m.shortest-m.skipped, scan.MaxSampled)

	m.taken = min(len(keys), len(m.some))
	pickEvenly(m.some[:m.taken], keys)
	for i, key := range m.some[:m.taken] {
		key = key[m.skipped:]
		m.some[i] = key[:min(len(key), scan.MaxSampled)]
	}
	m.Learn(m.some[:m.taken], len(keys))
}

// pickEvenly fills some with evenly spaced keys.
func pickEvenly(some, keys []string) {
	for i := range some {
		some[i] = keys[int64(i)*int64(len(keys))/int64(len(some))]
	}
}

// bestWindow returns the offset of the window whose q-grams give the fewest false positives, and
// the share of a text's positions that these are.
func (m *sample) bestWindow(width, stride int) (offset int, rate scan.Share) {
	// rates[o] is that share for the q-grams at offset o.
	var rates [scan.MaxSampled]float64
	for _, key := range m.some[:m.taken] {
		weight := float64(m.count) / float64(m.taken)
		addProducts(rates[:], weight, width, m.span, func(i int) scan.Share { return m.Chance(key[i]) })
	}
	addProducts(rates[:], float64(m.count)*scan.NearMissRate, width, m.span, m.Agreement)

	// Each position is tested by one of the q-grams in the stride.
	least := math.Inf(1)
	for o := 0; o+width+stride-1 <= m.span; o++ {
		sum := 0.0
		for _, r := range rates[o : o+stride] {
			sum += min(r, 1)
		}
		if sum < least {
			offset, least = o, sum
		}
	}
	return offset, scan.Share(least / float64(stride))
}

// addProducts adds to sums[o] the product of weight and the chances at the offsets from o up to
// o+width, for each such range that ends by span. No chance is 0.
func addProducts(sums []float64, weight float64, width, span int, chance func(offset int) scan.Share) {
	product := weight
	for last := range span {
		product *= float64(chance(last))
		if first := last - width + 1; first >= 0 {
			sums[first] += product
			product /= float64(chance(first))
		}
	}
}
