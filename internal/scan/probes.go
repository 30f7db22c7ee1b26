package scan

import "math/bits"

// window bounds the offsets that a sieve probes.
const window = 32

// MaxShapes is the most shapes that one sieve tells apart.
const MaxShapes = 8

// Literal makes the zero Sieve one for a string that is not empty. It probes the
// rarest byte in each third, which is cheap enough for a single short search.
func (v *Sieve) Literal(s string) *Sieve {
	v.simple = true
	s = s[:min(len(s), window)]
	for start, third := 0, (len(s)+2)/3; start < len(s); start += third {
		best := start
		for i := start + 1; i < min(start+third, len(s)); i++ {
			if frequency(s[i]) < frequency(s[best]) {
				best = i
			}
		}
		v.want[v.probes] = s[best]
		v.addProbe(best)
	}
	return v
}

// NewSieve returns a sieve for whatever has one of up to MaxShapes shapes.
func NewSieve(shapes ...Shape) Sieve {
	var v Sieve
	v.chooseOffsets(shapes)
	for _, s := range shapes {
		v.ragged = v.ragged || len(s) <= v.reach
	}
	if v.simple = len(shapes) == 1 && v.fillSimple(shapes[0]); v.simple {
		v.probes = min(v.probes, maxSimpleProbes)
		return v
	}
	v.fillNibbles(shapes)
	if !vector {
		v.buckets = new([maxProbes][256]byte)
		for k := range v.probes {
			for b := range 256 {
				v.buckets[k][b] = v.nibbles[k][0][b&15] & v.nibbles[k][1][b>>4]
			}
		}
	}
	return v
}

func (v *Sieve) addProbe(offset int) {
	v.offsets[v.probes] = offset
	v.reach = max(v.reach, offset)
	v.probes++
}

// chooseOffsets keeps adding the probe that stops the most false alarms.
func (v *Sieve) chooseOffsets(shapes []Shape) {
	// A false alarm costs what a probe costs on a thousand positions. The
	// margin allows for texts that defy the guessed frequencies.
	const worthwhile = 1.0 / 4000

	var rates [MaxShape][MaxShapes]float32
	var passing [MaxShapes]float32
	offsets := 0
	for i, s := range shapes {
		passing[i] = 1
		offsets = max(offsets, len(s))
	}
	for o := range offsets {
		for i, s := range shapes {
			rates[o][i] = s.rate(o)
		}
	}
	for v.probes < maxProbes {
		best, bestGain := -1, float32(worthwhile)
		for o := range offsets {
			var gain float32
			for i := range shapes {
				gain += passing[i] * (1 - rates[o][i])
			}
			if gain > bestGain {
				best, bestGain = o, gain
			}
		}
		if best < 0 {
			break
		}
		for i := range shapes {
			passing[i] *= rates[best][i]
			rates[best][i] = 1
		}
		v.addProbe(best)
	}
	if v.probes == 0 && offsets > 0 {
		v.addProbe(0) // common bytes, but the text may yet lack them
	}
}

// fillSimple reports whether each probed set is one byte with some bits left
// free, as a letter in either case is.
func (v *Sieve) fillSimple(s Shape) bool {
	for k, o := range v.offsets[:v.probes] {
		some, every, size := byte(0), byte(0xFF), 0
		for b := range s[o].all() {
			some, every, size = some|b, every&b, size+1
		}
		v.want[k], v.ignore[k] = some, some^every
		if size != 1<<bits.OnesCount8(v.ignore[k]) {
			return false
		}
	}
	return true
}

// fillNibbles gives each shape a bucket. A lone shape spreads its first probe
// over all of them by high nibble, which makes that probe exact within ASCII.
func (v *Sieve) fillNibbles(shapes []Shape) {
	for k, o := range v.offsets[:v.probes] {
		low, high := &v.nibbles[k][0], &v.nibbles[k][1]
		for i, s := range shapes {
			bucket := byte(1) << i
			if o >= len(s) {
				for n := range 16 {
					low[n] |= bucket
					high[n] |= bucket
				}
				continue
			}
			for b := range s[o].all() {
				if len(shapes) == 1 {
					bucket = 0xFF
					if k == 0 {
						bucket = rowBuckets[b>>4]
					}
				}
				low[b&15] |= bucket
				high[b>>4] |= bucket
			}
		}
	}
}

// rowBuckets maps a high nibble to its bucket. The rows outside ASCII share
// one with a row of rare control characters.
var rowBuckets = [16]byte{1, 2, 4, 8, 16, 32, 64, 128, 2, 2, 2, 2, 2, 2, 2, 2}
