package scan

import "unsafe"

const (
	maxProbes       = 6
	maxSimpleProbes = 3 // a comparison is more selective than a nibble lookup, so fewer do

	offsetLimit = 64 // every probed offset is below this
)

// A Teddy is the prefilter for one literal or a few, and for sets of characters. For each
// position of a text it probes the bytes at a few fixed offsets, 64 positions at a time. For
// "Colour" it might probe offsets 0, 4 and 2 for 'C', 'u' and 'l'.
//
// A probe for a single byte is a plain comparison. A probe for a set of bytes looks up the
// byte's two nibbles with vector shuffles, as Hyperscan's Teddy algorithm does; see column.
// Unlike there, the offsets need not be the first ones, and are chosen for their rare bytes.
//
// A probe passes every byte that a match can have at its offset, so no match is missed. The
// zero Teddy passes every position.
type Teddy struct {
	probes   probeSet // named, since garble cannot give the assembly the offset of an embedded field
	shortest uint8    // the fewest bytes in a match, counted no further than offsetLimit
	columns  []column // what may stand at each offset; nil for a literal
}

// A probeSet has the tests that a Teddy currently makes. Unused entries repeat the first.
type probeSet struct {
	offsets      [maxProbes]uint8
	want, ignore [maxProbes]byte // unless byNibbles, b passes if b|ignore == want
	count        uint8
	reach        uint8 // the largest offset
	method       method
	ascii        bool // they pass only ASCII; it is known only for probes by nibbles
}

// A method is the way in which the probes test a byte. Each costs more than the one before.
type method uint8

const (
	exact     method = iota // compare it
	masked                  // compare it but for some bits, as for a letter in either case
	byNibbles               // look up its nibbles in the column's tables
)

// Size returns the bytes that v refers to.
func (v *Teddy) Size() int {
	each := int(unsafe.Sizeof(column{}))
	if !vector {
		each += len(column{}.bytes)
	}
	return len(v.columns) * each
}

// Candidates are the positions of one block that pass a prefilter: At+k passes if bit k of Mask
// is set.
type Candidates struct {
	At   int
	Mask uint64
}

// Next returns the first block that has candidates, from position from on. To go on, call it
// again with at+Block. If the mask is 0, the rest of s has no candidates.
func (v *Teddy) Next(s string, from int) (at int, candidates uint64) {
	// Most searches take one call of the kernel, and the loop in nextBlocks would be much of their
	// time. A kernel with two passes comes this way only for a short text; nextBlocks says why.
	n := len(s) - int(v.probes.reach) - from
	if 0 < n && (n <= leastLookahead || n <= maxChunk && !v.takesTwoPasses()) && v.kernelSuffices() {
		var first [1]Candidates
		v.kernel(s, from, from+n, first[:])
		return first[0].At, first[0].Mask
	}

	var list blockList
	blocks, next := v.nextBlocks(s, from, from, &list)
	if len(blocks) == 0 {
		return next, 0
	}
	return blocks[0].At, blocks[0].Mask
}

// A blockList has room for the blocks that one call of the kernel finds.
type blockList [16]Candidates

// leastLookahead is the number of positions that a search may examine however early it ends.
const leastLookahead = 4 * Block

func (v *Teddy) takesTwoPasses() bool { return v.probes.method.takesTwoPasses(int(v.probes.count)) }

// nextBlocks returns the next blocks that have candidates from position from on, and the position
// to go on from. It returns none only at the end of s. The search has begun at position start.
//
// A kernel with two passes needs the whole list. With room for one block it would branch between
// the passes, and the low nibbles of a set such as [A-Z] pass nearly every block. It looks ahead
// only as far as the search has come, which at most doubles the work of a search that ends early.
func (v *Teddy) nextBlocks(s string, start, from int, list *blockList) (_ []Candidates, next int) {
	found := 0
	for found == 0 && from < len(s) {
		if v.takesTwoPasses() {
			found, from = v.Scan(s, from, min(max(from-start, leastLookahead), maxChunk), list[:])
		} else {
			found, from = v.Scan(s, from, maxChunk, list[:1])
		}
	}
	return list[:found], from
}

// kernel runs the assembly form of portable.
func (v *Teddy) kernel(s string, from, stop int, out []Candidates) (found, next int) {
	if !readsBeside && stop < Block {
		return v.kernelOnCopy(s, from, stop, out)
	}
	return teddyVector(v, unsafe.StringData(s), from, stop, &out[0], len(out))
}

// kernelOnCopy runs the kernel on a text of less than a block. It copies the text into a padded
// buffer, since the kernel reads a whole block that ends where the positions end.
func (v *Teddy) kernelOnCopy(s string, from, stop int, out []Candidates) (found, next int) {
	var padded [2*Block + offsetLimit]byte
	copy(padded[Block:], s)
	return teddyVector(v, &padded[Block], from, stop, &out[0], len(out))
}

// kernelSuffices reports whether the vector kernel alone finds every candidate. That is so if
// every probe lies within the shortest match, since then no match can start too near the end of
// the text to be probed.
func (v *Teddy) kernelSuffices() bool { return vector && v.probes.reach < v.shortest }

// Short returns the candidates in a text of up to two blocks, as a mask for each.
func (v *Teddy) Short(s string) (low, high uint64) {
	var out [2]Candidates
	if n := len(s) - int(v.probes.reach); n > 0 && v.kernelSuffices() {
		v.kernel(s, 0, n, out[:])
	} else {
		v.Scan(s, 0, maxChunk, out[:])
	}

	// The kernel's blocks may start at any offset, so shift them into place. An unused entry
	// has no candidates.
	first, second := &out[0], &out[1]
	if first.Mask == 0 {
		return 0, 0
	}
	low = first.Mask << uint(first.At)
	high = first.Mask>>uint(Block-first.At) | first.Mask<<uint(first.At-Block)
	return low, high | second.Mask<<uint(second.At-Block)
}

// Mark adds the candidates to the Mask of each block. The blocks are consecutive from the start
// of s.
func (v *Teddy) Mark(s string, blocks []Candidates) {
	positions := len(blocks) * Block
	s = s[:min(len(s), positions+int(max(v.probes.reach+1, v.shortest))-1)]
	for at, candidates := v.Next(s, 0); candidates != 0; at, candidates = v.Next(s, at+Block) {
		for ; candidates != 0; candidates &= candidates - 1 {
			if i := Lowest(at, candidates); i < positions {
				blocks[i/Block].Mask |= 1 << (i % Block)
			}
		}
	}
}

// Scan puts the next blocks that have candidates in out, which it need not fill. It examines at
// most the given number of positions, which is between two blocks and maxChunk. It returns how many
// blocks it has found, and the position to go on from.
func (v *Teddy) Scan(s string, from, positions int, out []Candidates) (found, next int) {
	end := len(s) - int(v.probes.reach) // from here on, a probe would fall outside s
	if from < end && v.probes.count > 0 {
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

	last := len(s) - int(max(v.shortest, 1)) // the last position at which a match fits
	if from >= end || v.probes.count == 0 {
		found, from = passUnprobed(out, found, from, last)
	}
	if from > last {
		from = len(s)
	}
	return found, from
}

// passUnprobed makes candidates of the positions from from through last, which lie too near the
// end of the text to be probed. It appends them to out[:found] as far as out has capacity, and
// returns the new found and the position to go on from.
func passUnprobed(out []Candidates, found, from, last int) (_, next int) {
	// The caller goes on after the latest block, so positions inside that block must join its
	// mask.
	if found > 0 {
		block := &out[found-1]
		block.Mask |= Below(last+1-block.At) &^ Below(from-block.At)
		from = max(from, block.At+Block)
	}

	for from <= last && found < len(out) {
		out[found] = Candidates{from, Below(last + 1 - from)}
		found++
		from += Block
	}
	return found, from
}
