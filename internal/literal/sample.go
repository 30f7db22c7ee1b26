package literal

import (
	"math"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file estimates the false positives of a prefilter from its keys. Keys are a sample of the
// text that they are sought in: a log that is searched for some hexadecimal ids is full of others.
// The model has two sources of false positives.
//
//   - Any position may pass by chance. That depends on how common the keys' bytes are.
//   - The text has near misses, which are strings of the keys' kind that are no keys. Where all
//     keys agree, as in a shared prefix, a near miss agrees with them too.

// maxSampled is the most bytes of a key that a sample has.
const maxSampled = 64

const (
	// nearMissRate is the share of a text's positions at which a near miss is taken to start.
	nearMissRate = 1.0 / 64

	// leastChance is the lowest chance that a text's next byte agrees with a key, given that the
	// bytes before it do. It is above most frequencies, since neighbouring bytes are correlated.
	leastChance scan.Share = 0.08

	// sigilChance is the chance that a near miss has the keys' sigil, which is next to none.
	sigilChance scan.Share = 1e-8

	// digitShare is the least share of each digit in a text that is searched for keys with digits. A
	// log has many numbers beside those of the keys' kind.
	digitShare scan.Share = 0.03

	// runChance is the chance that padding goes on, which is any byte that fills a word of some key.
	// The average over all keys would hide it where only some are padded.
	runChance scan.Share = 0.8
)

// A sample is a few of a set of keys, with the statistics of their bytes. Its offsets count from
// skipped.
type sample struct {
	count    int // of all the keys
	shortest int // of their spans
	skipped  int // the bytes that all keys share, and that are left out to reach those after them
	span     int // the bytes from there on in which a window may lie

	taken int
	some  [48]string // each cut to maxSampled bytes

	text      scan.TextModel
	agreement [maxSampled]scan.Share // by offset: how likely two keys are to have the same byte there
}

// take fills the zero sample from the keys.
func (m *sample) take(keys []string, fold chars.Fold) {
	m.count, m.shortest = len(keys), math.MaxInt
	for _, key := range keys {
		m.shortest = min(m.shortest, span(key, fold))
	}

	shared := scan.Mismatch(keys[0], keys[len(keys)-1], false) // the keys are in order
	m.skipped = max(min(shared, m.shortest-maxSampled), 0)
	m.span = min(m.shortest-m.skipped, maxSampled)

	m.taken = min(len(keys), len(m.some))
	some := m.some[:m.taken]
	pickEvenly(some, keys)
	longest := 0
	for i, key := range some {
		key = key[m.skipped:]
		some[i] = key[:min(len(key), maxSampled)]
		longest = max(longest, len(some[i]))
	}

	m.learnShares(some)
	for offset := range longest {
		m.agreement[offset] = agreementAt(some, offset)
	}
	for offset, b := range []byte(sigilOf(some)) {
		m.text.Shares[b] = 0
		m.agreement[offset] = sigilChance
	}
}

// pickEvenly fills some with evenly spaced keys.
func pickEvenly(some, keys []string) {
	for i := range some {
		some[i] = keys[int64(i)*int64(len(keys))/int64(len(some))]
	}
}

// learnShares estimates how common each byte is in the text, by the keys alone. One occurrence does
// not count, since the keys have to consist of something.
func (m *sample) learnShares(some []string) {
	// tableWeight is how many sampled bytes the table of frequencies weighs, for each different
	// byte in the sample. The fewer those are, the sooner the sample is trusted (Witten-Bell).
	const tableWeight = 3

	var counts [256]uint16
	total := 0
	for _, key := range some {
		for _, b := range []byte(key) {
			if counts[b] == 0 {
				total += tableWeight
			}
			counts[b]++
		}
		total += len(key)
	}

	weight := 1 / scan.Share(total)
	for _, key := range some {
		for _, b := range []byte(key) {
			m.text.Shares[b] = scan.Share(counts[b]-1) * weight
			if b-'0' < 10 {
				m.text.Shares[b] = max(m.text.Shares[b], digitShare)
			}
		}
	}

	for _, key := range some {
		for i := 0; i+8 <= len(key); i++ {
			if scan.Word(key, i) == scan.Ones*uint64(key[i]) {
				m.text.Shares[key[i]] = runChance
			}
		}
	}
}

// chance estimates how likely a text is to go on with b, where it has agreed with a key so far.
func (m *sample) chance(b byte) scan.Share {
	share := m.text.Shares[b]
	if b >= utf8.RuneSelf && utf8.RuneStart(b) { // only a lead byte can follow a character, so it is likelier there
		share *= 2
	}
	return min(max(share, leastChance), 1)
}

// sigilOf returns the rare symbols with which all the keys start, as in "&amp;" or "${x}". They were
// chosen because other text lacks them. So they are no sample of the text, and rule out near misses.
func sigilOf(some []string) string {
	shared := some[0][:scan.Mismatch(some[0], some[len(some)-1], false)]
	size := 0
	for size < len(shared) && scan.IsRareSymbol(shared[size]) {
		size++
	}
	return shared[:size]
}

// agreementAt returns the share of the pairs of keys that have the same byte at an offset.
func agreementAt(some []string, offset int) scan.Share {
	var seen [256]uint8
	keys, pairs, equalPairs := 0, 0, 0
	for _, key := range some {
		if offset < len(key) {
			pairs += keys
			equalPairs += int(seen[key[offset]])
			keys++
			seen[key[offset]]++
		}
	}
	return max(scan.Share(equalPairs)/scan.Share(max(pairs, 1)), leastChance)
}

// textFrom returns the model of the text, for Teddy's shapes that start at an offset of the keys.
// It is valid until the next call.
func (m *sample) textFrom(start int) *scan.TextModel {
	m.text.NearMisses = nearMissRate
	for offset := range m.text.Agreement {
		m.text.Agreement[offset] = scan.Share(m.count) * m.agreement[start+offset]
	}
	return &m.text
}

// bestWindow returns the offset of the window whose q-grams give the fewest false positives, and
// the share of a text's positions that these are.
func (m *sample) bestWindow(width, stride int) (offset int, rate scan.Share) {
	// rates[o] is that share for the q-grams at offset o.
	var rates [maxSampled]float64
	for _, key := range m.some[:m.taken] {
		weight := float64(m.count) / float64(m.taken)
		addProducts(rates[:], weight, width, m.span, func(i int) scan.Share { return m.chance(key[i]) })
	}
	addProducts(rates[:], float64(m.count)*nearMissRate, width, m.span, func(i int) scan.Share { return m.agreement[i] })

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
