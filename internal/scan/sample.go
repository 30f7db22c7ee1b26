package scan

import "unicode/utf8"

// A Sample adapts the cost model to a set of keys. Keys are a sample of the text that they are
// sought in: who looks for some hexadecimal ids has a text that is full of others. The model
// has two sources of false positives.
//
//   - Any position may pass by chance. That depends on how common the keys' bytes are.
//   - The text has near misses, which are strings of the keys' kind that are no keys. Where all
//     keys agree, as in a shared prefix, a near miss agrees with them too.
//
// The zero Sample knows no keys, and leaves the estimates to the table of frequencies.
type Sample struct {
	keys      int         // in the whole set, of which the sample is a part
	weight    Share       // of one byte of the sample
	counts    [256]uint16 // by byte
	seen      ByteSet
	inRuns    ByteSet           // the bytes that fill a whole word of some key, as padding does
	agreement [MaxSampled]Share // by offset: how likely two keys are to have the same byte there
}

// MaxSampled is the most bytes of a key that a Sample looks at.
const MaxSampled = 64

// NearMissRate is the share of a text's positions at which a near miss is taken to start.
const NearMissRate = 1.0 / 64

const (
	// tableWeight is how many sampled bytes the table of frequencies weighs, for each different
	// byte in the sample. The fewer those are, the sooner the sample is trusted (Witten-Bell).
	tableWeight = 3

	// leastChance is the lowest chance that a text's next byte agrees with a key, given that the
	// bytes before it do. It is above most frequencies, since neighbouring bytes are correlated.
	leastChance Share = 0.08

	// sigilChance is the chance that a near miss has the keys' sigil, which is next to none.
	sigilChance Share = 1e-8

	// digitShare is the least share of each digit in a text that is searched for keys with digits.
	digitShare Share = 0.03

	// runChance is the chance that a run of padding goes on.
	runChance Share = 0.8
)

// Learn fills the zero Sample from some of a number of keys. They are fewer than 256, and have
// at most MaxSampled bytes each.
func (m *Sample) Learn(some []string, keys int) {
	total, longest := 0, 0
	sigil := some[0][:sigilSize(some[0])]
	for _, key := range some {
		total += len(key)
		longest = max(longest, len(key))
		sigil = sigil[:Mismatch(sigil, key, false)]
		m.count(key)
	}
	m.keys = keys
	m.weight = 1 / Share(total+tableWeight*m.seen.Len())
	for offset := range longest {
		m.agreement[offset] = agreementAt(some, offset)
	}

	for offset, b := range []byte(sigil) {
		m.counts[b] = 0
		m.agreement[offset] = sigilChance
	}
}

func (m *Sample) count(text string) {
	for i := range len(text) {
		m.counts[text[i]]++
		m.seen.Add(text[i])
		if i+8 <= len(text) && Word(text, i) == Ones*uint64(text[i]) {
			m.inRuns.Add(text[i])
		}
	}
}

// sigilSize returns the number of rare symbols at the start of a key, as in "&amp;" or "${x}".
// Where all keys share them, they were chosen because other text lacks them. So they are no
// sample of the text, and rule out near misses.
func sigilSize(key string) (size int) {
	for size < len(key) && key[size] < utf8.RuneSelf && frequency(key[size]) == symbolFrequency {
		size++
	}
	return size
}

// agreementAt returns the share of the pairs of keys that have the same byte at an offset.
func agreementAt(some []string, offset int) Share {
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
	return max(Share(equalPairs)/Share(max(pairs, 1)), leastChance)
}

// share estimates how common a byte is in the text, by the keys alone. It weighs more the more
// keys there are. One occurrence does not count, since the keys have to consist of something.
func (m *Sample) share(b byte) Share {
	share := Share(max(m.counts[b], 1)-1) * m.weight
	switch {
	case m.inRuns.Has(b):
		return runChance
	case m.seen.Has(b) && b-'0' < 10:
		return max(share, digitShare)
	}
	return share
}

// Chance estimates how likely a text is to go on with b, where it has agreed with a key so far.
func (m *Sample) Chance(b byte) Share {
	share := m.share(b)
	if b >= firstLead { // only a lead byte can follow a character, so it is likelier there
		share *= 2
	}
	return min(max(share, leastChance), 1)
}

// Agreement estimates how likely a near miss is to agree with a given key at an offset.
func (m *Sample) Agreement(offset int) Share { return m.agreement[offset] }
