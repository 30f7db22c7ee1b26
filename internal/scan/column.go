package scan

import "math/bits"

// A column has the bytes that pass at one offset, for each of eight buckets, one
// per bit: b passes for those in low[b&15] & high[b>>4]. A position passes if
// some bucket passes every probe. This is the method known as Teddy.
type column struct {
	low, high    [16]byte
	bytes        *[256]byte // the same by whole bytes, for the portable kernel
	want, ignore byte       // the same more simply, unless method is byNibbles
	method       method
	alike        bool // every bucket has the same bytes
}

func (c *column) buckets(b byte) byte { return c.low[b&15] & c.high[b>>4] }

// fill makes c pass what each shape has at an offset, in a bucket of its own.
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

// simplify chooses the method, given the bytes of the first bucket. It is a simple
// one if they are one byte with some bits left free. Whatever the method, the Tuner
// judges by want how common the column's bytes are: it tells a lead byte from a letter.
func (c *column) simplify(set *ByteSet) {
	inSome, inEvery := byte(0), byte(0xFF) // bits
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

// addSet lets a set pass for a bucket, and with it any mixture of its members' nibbles.
func (c *column) addSet(set *ByteSet, bucket byte) {
	var lows uint16
	for high := range c.high {
		if row := set.row(high); row != 0 {
			c.high[high] |= bucket
			lows |= row
		}
	}
	c.addLows(lows, bucket)
}

// spread fills the only column of a lone shape. High nibbles that go with the
// same low ones share a bucket, so it is exact for up to eight such groups.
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
