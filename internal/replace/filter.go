package replace

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A sievePair passes what either sieve does.
type sievePair [2]scan.Sieve

// next is scan.Sieve.Next. It goes a stretch at a time, lest one sieve run far
// ahead at every hit of the other.
func (p *sievePair) next(s string, from int) (at int, hits uint64) {
	const stretch = 16 * scan.Block
	for ; from < len(s); from += stretch {
		at = from + stretch
		for i := range p {
			text := s[:min(len(s), at+scan.Block+scan.MaxShape)]
			if block, found := p[i].Next(text, from); found != 0 && block < at {
				at, hits = block, found
			} else if block == at {
				hits |= found
			}
		}
		if hits != 0 {
			break
		}
	}
	return at, hits
}

// newSieve returns a sieve for the keys. Where keys have to share a bucket,
// like goes with like, and short with short.
func newSieve(pairs []pair, fold chars.Fold) scan.Sieve {
	const short = 4 // bytes: too few for all of the sieve's probes
	keys := make([]string, 0, few)
	for _, p := range pairs {
		keys = append(keys, p[0])
	}
	slices.SortFunc(keys, func(a, b string) int {
		return cmp.Or(min(len(a), short)-min(len(b), short), strings.Compare(a, b))
	})
	var sets [scan.MaxShapes][scan.MaxShape]scan.ByteSet
	var shapes [scan.MaxShapes]scan.Shape
	buckets := min(len(keys), len(shapes))
	for i, key := range keys {
		var outline chars.Outline
		var buf [chars.MaxSpellings]rune
		for room := true; room && key != ""; {
			r, size := chars.Decode(key)
			room, key = outline.Add(chars.Spellings(buf[:0], r, fold)), key[size:]
		}
		if b := i * buckets / len(keys); shapes[b] == nil {
			shapes[b] = sets[b][:copy(sets[b][:], outline.Shape())]
		} else {
			shapes[b] = shapes[b].Merge(outline.Shape())
		}
	}
	return scan.NewSieve(shapes[:buckets]...)
}

// indexBytes returns the sieve and the table for keys of one ASCII byte.
func indexBytes(pairs []pair, fold chars.Fold) (scan.Sieve, *[256]int32) {
	var set scan.ByteSet
	var buf [chars.MaxSpellings]rune
	byByte := new([256]int32)
	for i, p := range slices.Backward(pairs) {
		for _, r := range chars.Spellings(buf[:0], rune(p[0][0]), fold) {
			set.Add(byte(r))
			byByte[r] = int32(i) + 1
		}
	}
	return scan.NewSieve(scan.Shape{set}), byByte
}
