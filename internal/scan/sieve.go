package scan

import (
	"strings"
	"unsafe"
)

const maxProbes = 4

// A Sieve finds the positions where something may start, by probing the bytes
// at a few fixed offsets from each position. It misses nothing, and may raise
// false alarms. The zero Sieve passes every position.
//
// For "Colour" it might probe offsets 0, 4 and 2 for 'C', 'u' and 'l'.
type Sieve struct {
	probes  int
	offsets [maxProbes]int
	reach   int  // the largest offset
	ragged  bool // something sought may end before reach

	// In a simple sieve, byte b passes probe k if b|ignore[k] == want[k].
	simple       bool
	want, ignore [maxProbes]byte

	// Otherwise there are eight buckets, one per bit. Byte b passes probe k for
	// those in nibbles[k][0][b&15] & nibbles[k][1][b>>4], and a position passes
	// if some bucket passes every probe.
	nibbles [maxProbes][2][16]byte
	buckets *[maxProbes][256]byte // the same by whole bytes, for the portable kernel
}

// Next finds the first block of positions, from position from on, in which
// some pass: position at+k passes if bit k of hits is set. The search goes on
// at at+Block. No hits means that the rest of s has none.
func (v *Sieve) Next(s string, from int) (at int, hits uint64) {
	// Most texts take one call of the kernel, and on a short one the loop would show.
	if n := len(s) - v.reach - from; vector && uint(n-1) < piece && v.probes != 0 && !v.ragged {
		at, hits = sieveVector(v, unsafe.StringData(s[from:]), n)
		return from + at, hits
	}
	return v.next(s, from)
}

func (v *Sieve) next(s string, from int) (at int, hits uint64) {
	if v.probes == 0 {
		return from, Below(len(s) - from)
	}
	end := len(s) - v.reach // from here on, a probe would fall outside s
	for from < end && hits == 0 {
		n := min(end-from, piece)
		if vector {
			at, hits = sieveVector(v, unsafe.StringData(s[from:]), n)
		} else {
			at, hits = v.portable(s[from:], n)
		}
		from += at
	}
	if v.ragged {
		hits |= Below(len(s)-from) &^ Below(end-from)
	}
	return from, hits
}

// portable tests the first n positions of s. It returns n if none passes.
func (v *Sieve) portable(s string, n int) (at int, hits uint64) {
	// IndexByte is a vector search on most processors. It pays as long as the
	// byte turns out to be rare.
	credit := 0
	if v.simple && v.ignore[0] == 0 {
		credit = 4 * Block
	}
	for ; at < n; at += Block {
		if credit > 0 {
			skip := strings.IndexByte(s[v.offsets[0]:][at:n], v.want[0])
			if skip < 0 {
				break
			}
			at += skip &^ (Block - 1)
			credit += skip - Block
		}
		if hits = v.block(s[at:], min(n-at, Block)); hits != 0 {
			return at, hits
		}
	}
	return n, 0
}

// block tests the first n positions of s, eight at a time.
func (v *Sieve) block(s string, n int) (hits uint64) {
	if n < Block {
		var padded [Block + window]byte
		copy(padded[:], s)
		return v.block(unsafe.String(&padded[0], len(padded)), Block) & Below(n)
	}
	const all = ^uint64(0)
	passed := lanes{all, all, all, all, all, all, all, all}
	for k := range v.probes {
		text, alive := s[v.offsets[k]:], false
		if v.simple {
			alive = passed.keepEqual(text, v.want[k], v.ignore[k])
		} else {
			alive = passed.keepBuckets(text, &v.buckets[k])
		}
		if !alive {
			return 0
		}
	}
	for i, w := range &passed {
		hits |= gather(nonZero(w)) << (8 * i)
	}
	return hits
}

// lanes holds a byte for each position of a block, zero once it has failed.
// The methods apply one probe, and report whether any position is left.
type lanes [Block / 8]uint64

func (l *lanes) keepEqual(s string, want, ignore byte) bool {
	s, left := s[:Block], uint64(0)
	wants, ignores := uint64(want)*Ones, uint64(ignore)*Ones
	for i := range l {
		l[i] &= nonZero(Word(s, 8*i)|ignores^wants) ^ Highs
		left |= l[i]
	}
	return left != 0
}

func (l *lanes) keepBuckets(s string, t *[256]byte) bool {
	s, left := s[:Block], uint64(0)
	for i := range l {
		b := s[8*i:][:8]
		l[i] &= uint64(t[b[0]]) | uint64(t[b[1]])<<8 | uint64(t[b[2]])<<16 | uint64(t[b[3]])<<24 |
			uint64(t[b[4]])<<32 | uint64(t[b[5]])<<40 | uint64(t[b[6]])<<48 | uint64(t[b[7]])<<56
		left |= l[i]
	}
	return left != 0
}
