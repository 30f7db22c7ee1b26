package scan

import "unsafe"

const (
	maxProbes       = 4
	maxSimpleProbes = 3 // each stops more than a probe by nibbles does

	window = 64 // bounds the offsets that a sieve probes
)

// A Teddy is a prefilter: it finds the positions where something may start, by
// probing the bytes at a few offsets from each position. It misses nothing, and
// may raise false alarms. The zero Teddy passes every position.
//
// For "Colour" it might probe offsets 0, 4 and 2 for 'C', 'u' and 'l'.
type Teddy struct {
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

// Size returns the bytes that v refers to.
func (v *Teddy) Size() int {
	each := int(unsafe.Sizeof(column{}))
	if !vector {
		each += len(column{}.bytes)
	}
	return len(v.columns) * each
}

// Candidates are the positions of a block that pass: At+k does if bit k of Mask is set.
type Candidates struct {
	At   int
	Mask uint64
}

// Next finds the first block of positions, from position from on, in which some
// pass. The search goes on at at+Block. No hits means that the rest of s has none.
func (v *Teddy) Next(s string, from int) (at int, candidates uint64) {
	var first [1]Candidates

	// Most searches take one call of the kernel, and a loop around it would show.
	if n := len(s) - int(v.reach) - from; 0 < n && n <= maxChunk && v.kernelSuffices() {
		v.kernel(s, from, from+n, first[:])
		return first[0].At, first[0].Mask
	}

	for from < len(s) {
		var found int
		found, from = v.Scan(s, from, maxChunk, first[:])
		if found > 0 {
			return first[0].At, first[0].Mask
		}
	}
	return from, 0
}

// kernel is portable, in assembly.
func (v *Teddy) kernel(s string, from, stop int, out []Candidates) (found, next int) {
	if !readsBeside && stop < Block {
		return v.kernelOnCopy(s, from, stop, out)
	}
	return teddyVector(v, unsafe.StringData(s), from, stop, &out[0], len(out))
}

// kernelOnCopy gives the kernel a text of less than a block with room before it.
func (v *Teddy) kernelOnCopy(s string, from, stop int, out []Candidates) (found, next int) {
	var padded [2*Block + window]byte
	copy(padded[Block:], s)
	return teddyVector(v, &padded[Block], from, stop, &out[0], len(out))
}

// kernelSuffices reports whether the vector kernel gives all positions: whether
// every probe lies within the shortest thing that is sought.
func (v *Teddy) kernelSuffices() bool { return vector && v.reach < v.shortest }

// Short returns the masks of the positions that pass in a text of up to two blocks.
func (v *Teddy) Short(s string) (low, high uint64) {
	var out [2]Candidates
	if n := len(s) - int(v.reach); n > 0 && v.kernelSuffices() {
		v.kernel(s, 0, n, out[:])
	} else {
		v.Scan(s, 0, maxChunk, out[:])
	}

	// A block may start anywhere, and a slot that is not used has no hits.
	first, second := &out[0], &out[1]
	if first.Mask == 0 {
		return 0, 0
	}
	low = first.Mask << uint(first.At)
	high = first.Mask>>uint(Block-first.At) | first.Mask<<uint(first.At-Block)
	return low, high | second.Mask<<uint(second.At-Block)
}

// Scan is Next for as many blocks as out has room for. It looks at a number of
// positions at most, from two blocks to a piece. It returns how many blocks it has
// found, and the position to go on from.
func (v *Teddy) Scan(s string, from, positions int, out []Candidates) (found, next int) {
	end := len(s) - int(v.reach) // from here on, a probe would fall outside s
	if from < end && v.count > 0 {
		stop := from + min(end-from, positions)
		if vector {
			found, from = v.kernel(s, from, stop, out)
		} else {
			found, from = v.portable(s, from, stop, out)
		}

		if found > 0 && stop < end && out[found-1].At+Block > stop {
			return found - 1, out[found-1].At // the next call has all of that block
		}
	}

	last := len(s) - int(max(v.shortest, 1)) // the last position with room for a match
	if from >= end || v.count == 0 {
		found, from = passUnprobed(out, found, from, last)
	}
	if from > last {
		from = len(s)
	}
	return found, from
}

// passUnprobed adds the positions from from through last to out[:found], as far as
// there is room. It returns the new found, and the position to go on from.
func passUnprobed(out []Candidates, found, from, last int) (_, next int) {
	// A search goes on after the latest block, so that takes those that lie in it.
	if found > 0 {
		h := &out[found-1]
		h.Mask |= Below(last+1-h.At) &^ Below(from-h.At)
		from = max(from, h.At+Block)
	}

	for from <= last && found < len(out) {
		out[found] = Candidates{from, Below(last + 1 - from)}
		found++
		from += Block
	}
	return found, from
}
