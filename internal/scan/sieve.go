package scan

import "unsafe"

const (
	maxProbes       = 4
	maxSimpleProbes = 3 // each stops more than a probe by nibbles does

	window = 64 // bounds the offsets that a sieve probes
)

// A Sieve is a prefilter: it finds the positions where something may start, by
// probing the bytes at a few offsets from each position. It misses nothing, and
// may raise false alarms. The zero Sieve passes every position.
//
// For "Colour" it might probe offsets 0, 4 and 2 for 'C', 'u' and 'l'.
type Sieve struct {
	probes
	shortest uint8    // what is sought has at least so many bytes, or more than reach
	columns  []column // what may stand at each offset; nil for a literal
}

// probes are the offsets that a sieve uses now. Unused ones repeat the first.
type probes struct {
	offsets      [maxProbes]uint8
	want, ignore [maxProbes]byte // unless byNibbles, b passes if b|ignore == want
	count        uint8
	reach        uint8 // the largest offset
	method       method
}

// A method is a way to test bytes. Each costs more than the one before.
type method uint8

const (
	exact     method = iota // nothing is ignored
	masked                  // some bits are, as for a letter in either case
	byNibbles               // the columns' tables are used
)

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

// Hits are the positions of a block that pass: At+k does if bit k of Mask is set.
type Hits struct {
	At   int
	Mask uint64
}

// Next finds the first block of positions, from position from on, in which some
// pass. The search goes on at at+Block. No hits means that the rest of s has none.
func (v *Sieve) Next(s string, from int) (at int, hits uint64) {
	var first [1]Hits
	// Most searches take one call of the kernel, and a loop around it would show.
	if n := len(s) - int(v.reach) - from; vector && n > 0 && n <= piece && v.reach < v.shortest {
		sieveVector(v, unsafe.StringData(s), from, from+n, &first[0], 1)
		return first[0].At, first[0].Mask
	}
	for found := 0; from < len(s); {
		if found, from = v.Scan(s, from, piece, first[:]); found > 0 {
			return first[0].At, first[0].Mask
		}
	}
	return from, 0
}

// Peek is Scan for a text of up to two blocks, with less ado. It may leave blocks empty.
func (v *Sieve) Peek(s string, out *[2]Hits) (next int) {
	if n := len(s) - int(v.reach); vector && n > 0 && v.reach < v.shortest {
		sieveVector(v, unsafe.StringData(s), 0, n, &out[0], len(out))
		return len(s)
	}
	_, next = v.Scan(s, 0, piece, out[:])
	return next
}

// Scan is Next for as many blocks as out has room for, among the next so many
// positions, which are from two blocks to a piece. It returns the number of
// blocks, and the position to go on from.
func (v *Sieve) Scan(s string, from, positions int, out []Hits) (found, next int) {
	end := len(s) - int(v.reach) // from here on, a probe would fall outside s
	if from < end && v.count > 0 {
		stop := from + min(end-from, positions)
		if vector {
			found, from = sieveVector(v, unsafe.StringData(s), from, stop, &out[0], len(out))
		} else {
			found, from = v.portable(s, from, stop, out)
		}
		if found > 0 && stop < end && out[found-1].At+Block > stop {
			return found - 1, out[found-1].At // the next call has all of that block
		}
	}
	// What is too short to be probed there passes: within the last block, since a
	// search goes on after that, or else in a block of its own.
	last := len(s) - int(max(v.shortest, 1))
	if v.count > 0 && from >= end && found > 0 {
		h := &out[found-1]
		h.Mask |= Below(last+1-h.At) &^ Below(end-h.At)
		from = max(from, h.At+Block)
	}
	for ; (from >= end || v.count == 0) && from <= last && found < len(out); from, found = from+Block, found+1 {
		out[found] = Hits{from, Below(last + 1 - from)}
	}
	if from > last {
		from = len(s)
	}
	return found, from
}
