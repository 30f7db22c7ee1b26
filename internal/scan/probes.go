package scan

import "math/bits"

// MaxShapes is the most shapes that one sieve tells apart.
const MaxShapes = 8

// Literal makes the zero Sieve one for a string that is not empty, to be sought
// in a text of some size. For a short text it spreads three probes, without a
// look at the bytes. For a long one it takes the rarest byte of each half, and
// leaves the rest to a Tuner.
func (v *Sieve) Literal(s string, size int) *Sieve {
	const long = 2048
	last := min(len(s), window) - 1
	v.shortest, v.reach, v.count = uint8(last+1), uint8(last), 3
	// The last byte of a character is its most telling.
	first, middle := 0, last/2
	if s[0] >= 0xC0 {
		first = min(1+int(s[0]>>5&1), last)
		if s[middle] >= 0xC0 {
			middle = max(middle-1, 0)
		}
	}
	if size >= long {
		first = rarest(s, 0, middle)
		last = rarest(s, min(max(middle+1, first+2), last), last) // neighbours go together, as p and h do
		v.count, v.reach, middle = 2, uint8(last), last
	}
	// One by one: a whole array would be read back before its stores are done.
	v.offsets[0], v.offsets[1], v.offsets[2] = uint8(last), uint8(first), uint8(middle)
	v.want[0], v.want[1], v.want[2] = s[last], s[first], s[middle]
	return v
}

// rarest returns the offset of the rarest byte from first through last.
func rarest(s string, first, last int) (best int) {
	for best = last; first < last; first++ {
		if frequency(s[first]) < frequency(s[best]) {
			best = first
		}
	}
	return best
}

// NewSieve returns a sieve for whatever has one of up to MaxShapes shapes, and
// a guess at the share of a text's positions that pass it.
func NewSieve(shapes ...Shape) (v Sieve, rate float32) {
	shortest, longest := MaxShape, 0
	for _, s := range shapes {
		shortest, longest = min(shortest, len(s)), max(longest, len(s))
	}
	v.shortest, v.columns = uint8(shortest), make([]column, longest)
	for o := range v.columns {
		v.columns[o].fill(shapes, o)
	}
	return v, v.chooseProbes(shapes)
}

// AlarmCost is that of checking a position, in cycles. Much of it is branches
// that the processor cannot predict.
const AlarmCost = 60

// Cost guesses the cycles that v takes for a position, alarms aside.
func (v *Sieve) Cost() float32 { return v.method.cost(int(v.count)) }

func (m method) cost(probes int) float32 {
	switch n := float32(probes); {
	case !vector:
		return n * [...]float32{exact: 0.08, masked: 0.15, byNibbles: 0.8}[m]
	case m == byNibbles && probes > 2: // most blocks then need only the low nibbles
		return 0.2 + 0.015*n
	default:
		return n * [...]float32{exact: 0.02, masked: 0.03, byNibbles: 0.1}[m]
	}
}

// Size returns the bytes that v refers to.
func (v *Sieve) Size() int {
	if vector {
		return len(v.columns) * 48
	}
	return len(v.columns) * (48 + 256)
}

// setProbe makes probe k, which is in use or the next, test an offset. A sieve
// for a literal is given that again.
func (v *Sieve) setProbe(k, offset int, literal string) {
	v.offsets[k], v.count = uint8(offset), max(v.count, uint8(k+1))
	v.reach, v.method = 0, exact
	for k := range v.offsets {
		if k >= int(v.count) {
			v.offsets[k] = v.offsets[0]
		}
		o := v.offsets[k]
		if v.reach = max(v.reach, o); v.columns == nil {
			v.want[k] = literal[o]
		} else {
			c := &v.columns[o]
			v.want[k], v.ignore[k], v.method = c.want, c.ignore, max(v.method, c.method)
		}
	}
	if v.count > maxSimpleProbes {
		v.method = byNibbles
	}
}

// room returns the most probes that v is to have.
func (v *Sieve) room() int {
	if v.method == byNibbles {
		return maxProbes
	}
	return maxSimpleProbes
}

// chooseProbes keeps adding the probe that saves most, and returns the share of
// positions that still pass.
func (v *Sieve) chooseProbes(shapes []Shape) (rate float32) {
	// Letters do not follow each other at random. So each further probe leaves
	// more than its frequency promises.
	const together = 1.5

	// A position passes the columns in which all shapes agree, and then any one shape.
	type shares struct {
		all  float32
		each [MaxShapes]float32
	}
	total := func(s *shares) float32 {
		none := float32(1)
		for _, own := range s.each[:len(shapes)] {
			none *= 1 - own
		}
		return s.all * (1 - none)
	}
	everything := shares{1, [MaxShapes]float32{1, 1, 1, 1, 1, 1, 1, 1}}
	var rates [MaxShape]shares
	for o := range v.columns {
		rates[o] = everything
		if v.columns[o].alike {
			rates[o].all = shapes[0].rate(o)
			continue
		}
		for i, s := range shapes {
			rates[o].each[i] = s.rate(o)
		}
	}
	passing := everything
	for used := 0; int(v.count) < v.room(); {
		best, bestCost, bestShares := -1, v.Cost()+together*AlarmCost*total(&passing), passing
		for o := range v.columns {
			after := passing
			after.all *= rates[o].all
			for i := range shapes {
				after.each[i] *= rates[o].each[i]
			}
			cost := max(v.method, v.columns[o].method).cost(int(v.count)+1) + together*AlarmCost*total(&after)
			if cost < bestCost && used>>o&1 == 0 {
				best, bestCost, bestShares = o, cost, after
			}
		}
		if best < 0 {
			break
		}
		if passing, used = bestShares, used|1<<best; v.count > 0 {
			passing.all *= together
		}
		v.setProbe(int(v.count), best, "")
	}
	if v.count == 0 && len(v.columns) > 0 {
		v.setProbe(0, 0, "") // common bytes, but the text may yet lack them
	}
	if vector && v.count > 0 && total(&passing) > 1.0/Block {
		v.method = byNibbles // whose kernel does not branch on each block
	}
	return total(&passing)
}

// fill gives each shape a bucket.
func (c *column) fill(shapes []Shape, offset int) {
	set, alike := shapes[0].at(offset), true
	for i, s := range shapes {
		own := s.at(offset)
		for high := range c.high {
			c.add(high, own.row(high), 1<<i)
		}
		alike = alike && own == set
	}
	if len(shapes) == 1 && len(shapes[0]) == 1 {
		c.spread(&set)
	}
	c.alike = alike // after spread, which starts the column anew

	// It is simple if it is one byte with some bits left free.
	some, every, size := byte(0), byte(0xFF), 0
	for b := range set.all() {
		some, every, size = some|b, every&b, size+1
	}
	switch c.want, c.ignore = some, some^every; {
	case !alike || size != 1<<bits.OnesCount8(c.ignore):
		c.method = byNibbles
	case size > 1:
		c.method = masked
	}
	if !vector {
		c.bytes = new([256]byte)
		for b := range c.bytes {
			c.bytes[b] = c.buckets(byte(b))
		}
	}
}

// add lets the bytes of a high nibble and some low ones pass for a bucket.
func (c *column) add(high int, lows uint16, bucket byte) {
	for ; lows != 0; lows &= lows - 1 {
		c.high[high] |= bucket
		c.low[bits.TrailingZeros16(lows)] |= bucket
	}
}

// spread fills the only column of a lone shape. High nibbles that go with the
// same low ones share a bucket, so it is exact for up to eight such groups.
func (c *column) spread(set *ByteSet) {
	*c = column{}
	var groups [MaxShapes]uint16
	for high := range c.high {
		lows, i := set.row(high), 0
		for i < len(groups)-1 && groups[i] != 0 && groups[i] != lows {
			i++
		}
		groups[i] |= lows
		c.add(high, lows, 1<<i)
	}
}
