package replace

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A match is an occurrence of a key, to be replaced.
type match = scan.Edit

// unchanged stands for the size of a result when nothing matches.
const unchanged = -1

// rewrite appends the mapped s to dst, given the first candidates, and returns
// the size of that result. If it is unchanged or past limit, dst is not extended.
func (r *Replacer) rewrite(dst []byte, s string, at int, hits uint64, limit int) (out []byte, size int64) {
	if hits == 0 {
		return dst, unchanged
	}
	if r.engine == byteSwaps && len(s) <= limit {
		return r.swap(dst, s, at, hits)
	}
	var few [8]match
	var f finder // set field by field, which saves copying it
	f.Replacer, f.text, f.stop, f.at, f.hits = r, s, len(s), at, hits
	found := f.forward(few[:0], len(few))
	if f.done() {
		return writeAll(dst, s, r.pairs, found, limit)
	}
	return f.rewriteLong(dst, found, limit)
}

// lists holds the lists of matches that long texts need.
var lists = sync.Pool{New: func() any { return new([]match) }}

// batch is how many matches are found before any is written. For a text with
// no more, the result's size is known exactly.
const batch = 32 << 10

// rewriteLong finishes rewrite, given the first matches.
func (f *finder) rewriteLong(dst []byte, first []match, limit int) (out []byte, size int64) {
	list := lists.Get().(*[]match)
	defer lists.Put(list)
	*list = append((*list)[:0], first...)
	for most := batch / 64; most <= batch && !f.done(); most *= 8 { // append would leave more garbage
		*list = f.find(slices.Grow(*list, max(most-len(*list), 0)), most)
	}
	if f.done() {
		return writeAll(dst, f.text, f.pairs, *list, limit)
	}
	out = dst
	for from := 0; from < len(f.text); from = f.next {
		if from > 0 {
			*list = f.find((*list)[:0], batch)
		}
		need := int64(f.next-from) + growth(f.pairs, *list)
		if size += need; size > int64(limit) {
			return dst, size
		}
		if need > int64(cap(out)-len(out)) {
			rest := f.guessRest(size)
			if cap(out) > 0 || rest > 4*int64(len(f.text)) || size+rest > int64(limit)/2 {
				rest = f.measureRest(int64(limit) - size)
			}
			if size+rest > int64(limit) {
				return dst, size + rest
			}
			out = grow(out, int(need+rest))
		}
		out = write(out, int(need), f.text[:f.next], from, f.pairs, *list)
	}
	return out, size
}

// guessRest returns a generous guess at what the rest of the text will give,
// from the size of the result so far.
func (f *finder) guessRest(size int64) int64 {
	return int64(float64(len(f.text)-f.next) * max(1.125*float64(size)/float64(f.next), 1))
}

// measureRest returns the size that the rest of the text gives, or something
// past limit. It works on a copy of the finder.
func (f finder) measureRest(limit int64) (size int64) {
	list := lists.Get().(*[]match)
	defer lists.Put(list)
	for from := f.next; !f.done() && size <= limit; from = f.next {
		*list = f.find((*list)[:0], batch/32)
		size += int64(f.next-from) + growth(f.pairs, *list)
	}
	return size
}

// writeAll is rewrite, given all the matches.
func writeAll(dst []byte, s string, pairs []pair, found []match, limit int) (out []byte, size int64) {
	if len(found) == 0 {
		return dst, unchanged
	}
	if size = int64(len(s)) + growth(pairs, found); size > int64(limit) {
		return dst, size
	}
	return write(grow(dst, int(size)), int(size), s, 0, pairs, found), size
}

// growth returns the number of bytes that replacing the matches adds.
func growth(pairs []pair, found []match) (n int64) {
	for _, m := range found {
		n += int64(len(pairs[m.Pair][1]) - (m.End - m.Start))
	}
	return n
}

// grow makes room for size more bytes.
func grow(dst []byte, size int) []byte {
	if dst == nil {
		return chars.Alloc(size)
	}
	return slices.Grow(dst, size)
}

// write appends s[from:], mapped, which comes to size bytes. dst has the room.
func write(dst []byte, size int, s string, from int, pairs []pair, found []match) []byte {
	out := dst[:len(dst)+size]
	scan.Splice(out[len(dst):], s, from, found, pairs)
	return out
}

// swap is rewrite for byteSwaps, given the first candidates: it patches a copy.
func (r *Replacer) swap(dst []byte, s string, at int, hits uint64) (out []byte, size int64) {
	var patch []byte
	for out, size = dst, unchanged; hits != 0; at, hits = r.sieve.Next(s, at+scan.Block) {
		for ; hits != 0; hits &= hits - 1 {
			i := scan.Lowest(at, hits)
			if n := r.byByte[s[i]]; n != 0 {
				if patch == nil {
					out, size = append(grow(dst, len(s)), s...), int64(len(s))
					patch = out[len(dst):]
				}
				patch[i] = r.pairs[n-1][1][0]
			}
		}
	}
	return out, size
}
