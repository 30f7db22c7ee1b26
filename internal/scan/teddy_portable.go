package scan

import (
	"encoding/binary"
	"unsafe"
)

// This file is the portable form of the Teddy kernel. Probes that compare a byte work a word at
// a time, or through IndexByte where a byte is rare. Probes for sets use a table of 256
// entries.

// portable fills out with the blocks that have candidates among the positions from from up to
// stop. Every probe of these positions lies within s.
func (v *Teddy) portable(s string, from, stop int, out []Candidates) (found, next int) {
	for found < len(out) && from < stop {
		at, candidates := v.firstBlock(s[from:], stop-from)
		if candidates == 0 {
			return found, stop
		}
		out[found] = Candidates{from + at, candidates}
		found++
		from = min(from+at+Block, stop)
	}
	return found, from
}

// firstBlock returns the first block that has candidates among the first n positions of s.
func (v *Teddy) firstBlock(s string, n int) (at int, candidates uint64) {
	if v.probes.method == byNibbles {
		return v.firstBucketBlock(s, n)
	}

	for k := 0; k < int(v.probes.count) && candidates == 0 && at < n; k++ {
		if v.probes.ignore[k] == 0 && IsRare(v.probes.want[k]) {
			var skipped int
			skipped, candidates = v.byRareByte(k, s[at:], n-at)
			at += skipped
		}
	}

	for candidates == 0 && at < n {
		at += v.skipSimple(s[at:], n-at)
		if candidates = v.simpleBlock(s[at:], min(n-at, Block)); candidates == 0 {
			at += Block
		}
	}
	return at, candidates
}

func (v *Teddy) firstBucketBlock(s string, n int) (at int, candidates uint64) {
	for ; n-at >= Block; at += Block {
		if candidates = v.bucketBlock(s[at:]); candidates != 0 {
			return at, candidates
		}
	}

	var padded [Block + MaxShape]byte
	copy(padded[:], s[at:])
	return at, v.bucketBlock(unsafe.String(&padded[0], len(padded))) & Below(n-at)
}

// These costs are measured in the bytes that skipSimple passes over in the same time.
const (
	indexByteCall = 200
	initialBudget = 4 * indexByteCall
)

// byRareByte finds the first block with candidates by calling IndexByte for one probe's byte,
// which is a vector search on most processors. If the byte turns out to be common, it gives up,
// and returns the block that it has reached with no candidates.
func (v *Teddy) byRareByte(probe int, s string, n int) (at int, candidates uint64) {
	text := s[v.probes.offsets[probe]:][:n]
	for i, budget := 0, initialBudget; budget > 0; i++ {
		skip := IndexByte(text[i:], v.probes.want[probe])
		if skip < 0 && candidates == 0 {
			return n, 0
		}
		if skip < 0 {
			return at, candidates
		}
		i += skip
		budget += skip - indexByteCall
		at = i &^ (Block - 1)

		var differ byte
		for k, offset := range v.probes.offsets[:v.probes.count] {
			differ |= s[i+int(offset)] | v.probes.ignore[k] ^ v.probes.want[k]
		}
		if differ == 0 {
			candidates |= 1 << (i - at)
			text = text[:min(at+Block, n)] // only the rest of this block is left to search
		}
	}
	return at, 0
}

// skipSimple skips whole blocks in which every position fails the first two probes. It returns
// how many positions it has skipped, which is fewer than n.
func (v *Teddy) skipSimple(s string, n int) (at int) {
	a, b := s[v.probes.offsets[0]:][:n], s[v.probes.offsets[1]:][:n]
	wantA, wantB := uint64(v.probes.want[0])*Ones, uint64(v.probes.want[1])*Ones

	// Without the high bits, no lane carries into the next.
	heeded := ^(uint64(v.probes.ignore[0]|v.probes.ignore[1])*Ones | Highs)
	for ; at < n-Block; at += Block {
		x, y := []byte(a[at:at+Block]), []byte(b[at:at+Block])
		fails := func(i int) uint64 {
			differ := binary.LittleEndian.Uint64(x[i:]) ^ wantA
			differ |= binary.LittleEndian.Uint64(y[i:]) ^ wantB
			return differ&heeded + (Highs - Ones)
		}
		all := fails(0) & fails(8) & fails(16) & fails(24) & fails(32) & fails(40) & fails(48) & fails(56)
		if all&Highs != Highs {
			break
		}
	}
	return at
}

// simpleBlock returns the candidates among up to a block of positions, for probes that compare
// a byte.
func (v *Teddy) simpleBlock(s string, n int) (candidates uint64) {
	a, b, c := s[v.probes.offsets[0]:][:n], s[v.probes.offsets[1]:][:n], s[v.probes.offsets[2]:][:n]
	lanes := func(b byte) uint64 { return uint64(b) * Ones }
	wantA, wantB, wantC := lanes(v.probes.want[0]), lanes(v.probes.want[1]), lanes(v.probes.want[2])
	ignoreA, ignoreB, ignoreC := lanes(v.probes.ignore[0]), lanes(v.probes.ignore[1]), lanes(v.probes.ignore[2])
	passed := func(x, y, z uint64) uint64 {
		return gather(nonZero((x|ignoreA^wantA)|(y|ignoreB^wantB)|(z|ignoreC^wantC)) ^ Highs)
	}

	if n < 8 {
		return passed(PaddedWord(a), PaddedWord(b), PaddedWord(c)) & Below(n)
	}
	for i := 0; i < n; i += 8 {
		i = min(i, n-8) // the last word overlaps the one before
		candidates |= passed(Word(a, i), Word(b, i), Word(c, i)) << (i & 63)
	}
	return candidates
}

// bucketBlock returns the candidates in a block, for probes that look up sets.
func (v *Teddy) bucketBlock(s string) (candidates uint64) {
	const all = ^uint64(0)
	passed := [Block / 8]uint64{all, all, all, all, all, all, all, all} // buckets, by position

	for _, offset := range v.probes.offsets[:v.probes.count] {
		text := s[offset:][:Block]
		table := v.columns[offset].bytes
		var left uint64
		for i := range passed {
			b := text[8*i : 8*i+8]
			lane := func(k int) uint64 { return uint64(table[b[k]]) << (8 * k) }
			passed[i] &= lane(0) | lane(1) | lane(2) | lane(3) | lane(4) | lane(5) | lane(6) | lane(7)
			left |= passed[i]
		}
		if left == 0 {
			return 0
		}
	}

	for _, w := range &passed {
		candidates = candidates>>8 | gather(nonZero(w))<<56
	}
	return candidates
}
