package scan

import "math/bits"

// A column is Teddy's pair of nibble tables for one offset. Each of the eight bits of an entry
// stands for a bucket of keys, and the byte b passes for the buckets in low[b&15] & high[b>>4].
// A position is a candidate if some bucket passes every probe.
type column struct {
	low, high    [16]byte
	bytes        *[256]byte // the buckets for each whole byte, for the portable kernel
	want, ignore byte       // unless method is byNibbles, b passes if b|ignore == want
	method       method
	alike        bool // every bucket has the same bytes
}

func (c *column) buckets(b byte) byte { return c.low[b&15] & c.high[b>>4] }

// fill makes c pass the bytes that each shape has at an offset. Each shape gets a bucket of its
// own.
func (c *column) fill(shapes []Shape, offset int) {
	set := shapes[0].at(offset)
	c.alike = true
	if len(shapes) == 1 && len(shapes[0]) == 1 {
		c.spread(&set)
	} else {
		for i, s := range shapes {
			own := s.at(offset)
			c.addSet(&own, 1<<i)
			c.alike = c.alike && own == set
		}
	}

	c.simplify(&set)
	if !vector {
		c.bytes = new([256]byte)
		for b := range c.bytes {
			c.bytes[b] = c.buckets(byte(b))
		}
	}
}

// simplify chooses the cheapest method that tests the column exactly, given the bytes of the
// first bucket. A comparison is enough if the set is a single byte with some bits left free.
//
// It sets want whatever the method, since the tuner uses want to judge how common the column's
// bytes are.
func (c *column) simplify(set *ByteSet) {
	inSome, inEvery := byte(0), byte(0xFF) // the bits that some member has, and that every member has
	size := 0
	for b := range set.all() {
		inSome |= b
		inEvery &= b
		size++
	}

	c.want, c.ignore = inSome, inSome^inEvery
	switch {
	case !c.alike || size != 1<<bits.OnesCount8(c.ignore):
		c.method = byNibbles
	case size > 1:
		c.method = masked
	}
}

// addSet lets a set pass for a bucket. Any byte that combines the high nibble of one member
// with the low nibble of another passes too, as a false positive.
func (c *column) addSet(set *ByteSet, bucket byte) {
	var lows uint16
	for i, rows := range set {
		for high := 4 * i; rows != 0; high, rows = high+1, rows>>16 {
			if uint16(rows) != 0 {
				c.high[high] |= bucket
				lows |= uint16(rows)
			}
		}
	}
	c.addLows(lows, bucket)
}

// spread fills the column when all that is sought is one set of bytes, so that all eight
// buckets are free for it. High nibbles that go with the same low nibbles share a bucket, which
// makes the column exact for up to eight such groups.
func (c *column) spread(set *ByteSet) {
	var groups [MaxShapes]uint16
	for high := range c.high {
		lows := set.row(high)
		if lows == 0 {
			continue
		}
		i := 0
		for i < len(groups)-1 && groups[i] != 0 && groups[i] != lows {
			i++
		}
		groups[i] |= lows
		c.high[high] = 1 << i
	}

	for i, lows := range groups {
		c.addLows(lows, 1<<i)
	}
}

func (c *column) addLows(lows uint16, bucket byte) {
	for ; lows != 0; lows &= lows - 1 {
		c.low[bits.TrailingZeros16(lows)] |= bucket
	}
}

// isASCII reports whether c passes no byte outside ASCII.
func (c *column) isASCII() bool { return [8]byte(c.high[8:]) == [8]byte{} }
