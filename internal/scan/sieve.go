package scan

import "unsafe"

const (
	maxProbes       = 4
	maxSimpleProbes = 3 // each stops more than a probe by nibbles does
)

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
	// Most searches take one call of the kernel, and a loop around it would show.
	if n := len(s) - v.reach - from; vector && n > 0 && v.probes != 0 && !v.ragged {
		at, hits = sieveVector(v, unsafe.StringData(s[from:]), min(n, piece))
		if from += at; hits != 0 || at == n {
			return from, hits
		}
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
