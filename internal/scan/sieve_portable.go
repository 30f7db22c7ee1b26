package scan

import (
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
	if v.method != byNibbles {
		at, hits = v.byRareByte(s, n)
	}
	for ; hits == 0 && at < n; at += Block {
		text, left := s[at:], n-at
		if left < Block {
			var padded [Block + window]byte
			copy(padded[:], text)
			text = unsafe.String(&padded[0], len(padded))
		}
		if v.method != byNibbles {
			hits = v.simpleBlock(text)
		} else {
			hits = v.bucketBlock(text)
		}
		if hits &= Below(left); hits != 0 {
			break
		}
	}
	return at, hits
}

// byRareByte is firstBlock by IndexByte, which is a vector search on most
// processors. Where the byte turns out to be common, it gives up, and returns
// the block that it got to with no hits.
func (v *Sieve) byRareByte(s string, n int) (at int, hits uint64) {
	const callCost = 32 // in bytes of simpleBlock
	rarest, limit := -1, 4096/callCost
	for k := range int(v.count) {
		if f := frequency(v.want[k]); v.ignore[k] == 0 && f < limit {
			rarest, limit = k, f
		}
	}
	if rarest < 0 {
		return 0, 0
	}
	text, i := s[v.offsets[rarest]:][:n], 0
	for credit := 8 * callCost; credit > 0; i++ {
		skip := strings.IndexByte(text[i:], v.want[rarest])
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

// simpleBlock tests a block of positions.
func (v *Sieve) simpleBlock(s string) (hits uint64) {
	a, b, c := s[v.offsets[0]:][:Block], s[v.offsets[1]:][:Block], s[v.offsets[2]:][:Block]
	wantA, wantB, wantC := uint64(v.want[0])*Ones, uint64(v.want[1])*Ones, uint64(v.want[2])*Ones
	ignoreA, ignoreB, ignoreC := uint64(v.ignore[0])*Ones, uint64(v.ignore[1])*Ones, uint64(v.ignore[2])*Ones
	for i := 0; i <= Block-8; i += 8 {
		differ := (Word(a, i) | ignoreA ^ wantA) | (Word(b, i) | ignoreB ^ wantB) | (Word(c, i) | ignoreC ^ wantC)
		hits = hits>>8 | gather(nonZero(differ))<<56
	}
	return ^hits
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
