package scan

import (
	"encoding/binary"
	"strings"
	"unsafe"
)

// portable is Scan for the positions up to stop, whose probes all lie in s.
func (v *Sieve) portable(s string, from, stop int, out []Hits) (found, next int) {
	for found < len(out) && from < stop {
		at, hits := v.firstBlock(s[from:], stop-from)
		if hits == 0 {
			return found, stop
		}
		out[found] = Hits{from + at, hits}
		found, from = found+1, min(from+at+Block, stop)
	}
	return found, from
}

// firstBlock is Next for the first n positions of s.
func (v *Sieve) firstBlock(s string, n int) (at int, hits uint64) {
	for k := 0; k < int(v.count) && hits == 0 && at < n && v.method != byNibbles; k++ {
		if v.ignore[k] == 0 && frequency(v.want[k]) < 128 {
			skipped, found := v.byRareByte(k, s[at:], n-at)
			at, hits = at+skipped, found
		}
	}
	for ; hits == 0 && at < n; at += Block {
		if v.method != byNibbles {
			at += v.skipSimple(s[at:], n-at)
			hits = v.simpleBlock(s[at:], min(n-at, Block))
		} else if left := n - at; left >= Block {
			hits = v.bucketBlock(s[at:])
		} else {
			var padded [Block + MaxShape]byte
			copy(padded[:], s[at:])
			hits = v.bucketBlock(unsafe.String(&padded[0], len(padded))) & Below(left)
		}
		if hits != 0 {
			break
		}
	}
	return at, hits
}

// callCost is that of IndexByte, in bytes of skipSimple.
const callCost = 200

// byRareByte is firstBlock by IndexByte for one probe, which is a vector search
// on most processors. Where the byte turns out to be common, it gives up, and
// returns the block that it got to with no hits.
func (v *Sieve) byRareByte(probe int, s string, n int) (at int, hits uint64) {
	text, i := s[v.offsets[probe]:][:n], 0
	for credit := 4 * callCost; credit > 0; i++ {
		skip := strings.IndexByte(text[i:], v.want[probe])
		if skip < 0 && hits == 0 {
			return n, 0
		} else if skip < 0 {
			return at, hits
		}
		i, credit = i+skip, credit+skip-callCost
		at = i &^ (Block - 1)
		var differ byte
		for k, offset := range v.offsets[:v.count] {
			differ |= s[i+int(offset)] | v.ignore[k] ^ v.want[k]
		}
		if differ == 0 {
			text, hits = text[:min(at+Block, n)], hits|1<<(i-at)
		}
	}
	return at, 0
}

// skipSimple returns a number of positions, fewer than n, that fail the first two probes.
func (v *Sieve) skipSimple(s string, n int) (at int) {
	a, b := s[v.offsets[0]:][:n], s[v.offsets[1]:][:n]
	wantA, wantB := uint64(v.want[0])*Ones, uint64(v.want[1])*Ones
	heeded := ^(uint64(v.ignore[0]|v.ignore[1])*Ones | Highs) // without the high bits, no lane carries into the next
	for ; at < n-Block; at += Block {
		x, y := []byte(a[at:at+Block]), []byte(b[at:at+Block])
		fails := func(i int) uint64 {
			return ((binary.LittleEndian.Uint64(x[i:])^wantA)|(binary.LittleEndian.Uint64(y[i:])^wantB))&heeded + (Highs - Ones)
		}
		if fails(0)&fails(8)&fails(16)&fails(24)&fails(32)&fails(40)&fails(48)&fails(56)&Highs != Highs {
			break
		}
	}
	return at
}

// simpleBlock tests up to a block of positions.
func (v *Sieve) simpleBlock(s string, n int) (hits uint64) {
	a, b, c := s[v.offsets[0]:][:n], s[v.offsets[1]:][:n], s[v.offsets[2]:][:n]
	wantA, wantB, wantC := uint64(v.want[0])*Ones, uint64(v.want[1])*Ones, uint64(v.want[2])*Ones
	ignoreA, ignoreB, ignoreC := uint64(v.ignore[0])*Ones, uint64(v.ignore[1])*Ones, uint64(v.ignore[2])*Ones
	passed := func(x, y, z uint64) uint64 {
		return gather(nonZero((x|ignoreA^wantA)|(y|ignoreB^wantB)|(z|ignoreC^wantC)) ^ Highs)
	}
	if n < 8 {
		return passed(PaddedWord(a), PaddedWord(b), PaddedWord(c)) & Below(n)
	}
	for i := 0; i < n; i += 8 {
		i = min(i, n-8)
		hits |= passed(Word(a, i), Word(b, i), Word(c, i)) << (i & 63)
	}
	return hits
}

// bucketBlock tests a block of positions, one probe after the other.
func (v *Sieve) bucketBlock(s string) (hits uint64) {
	const all = ^uint64(0)
	passed := [Block / 8]uint64{all, all, all, all, all, all, all, all} // the buckets left at each position
	for _, offset := range v.offsets[:v.count] {
		text, t, left := s[offset:][:Block], v.columns[offset].bytes, uint64(0)
		for i := range passed {
			b := text[8*i : 8*i+8]
			passed[i] &= uint64(t[b[0]]) | uint64(t[b[1]])<<8 | uint64(t[b[2]])<<16 | uint64(t[b[3]])<<24 |
				uint64(t[b[4]])<<32 | uint64(t[b[5]])<<40 | uint64(t[b[6]])<<48 | uint64(t[b[7]])<<56
			left |= passed[i]
		}
		if left == 0 {
			return 0
		}
	}
	for _, w := range &passed {
		hits = hits>>8 | gather(nonZero(w))<<56
	}
	return hits
}
