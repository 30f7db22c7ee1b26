package replace

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A match is an occurrence of a key, to be replaced.
type match struct {
	start, end int
	pair       int32
}

// unchanged stands for the size of a result when nothing matches.
const unchanged = -1

// result turns what rewrite returns into what Map does.
func result(s string, out []byte, size int64, limit int) (string, bool) {
	if size == unchanged {
		return s, len(s) <= limit
	}
	return chars.String(out), size <= int64(limit)
}

// rewrite appends the mapped s to dst, and returns the size of that result. It
// writes nothing if the size is unchanged, or past limit.
func (r *Replacer) rewrite(dst []byte, s string, limit int) (out []byte, size int64) {
	at, hits := r.candidates(s, 0)
	if hits == 0 {
		return dst, unchanged
	}
	if r.engine == byteSwaps && len(s) <= limit {
		return r.swap(dst, s, at, hits)
	}
	var few [12]match
	f := finder{Replacer: r, text: s, stop: len(s), at: at, hits: hits}
	found := f.forward(few[:0], len(few))
	if f.done() {
		return writeAll(dst, s, r.pairs, found, limit)
	}
	return f.rewriteLong(dst, found, limit)
}

// lists holds the lists of matches that long texts need.
var lists = sync.Pool{New: func() any { return new([]match) }}

// batch is how many matches a list holds. In a text with more, the others are
// found twice: to size the result, and to write it.
const batch = 32 << 10

// rewriteLong finishes rewrite, given the first matches.
func (f *finder) rewriteLong(dst []byte, first []match, limit int) (out []byte, size int64) {
	list := lists.Get().(*[]match)
	defer lists.Put(list)
	found := f.find(append((*list)[:0], first...), batch)
	*list = found
	if f.done() {
		return writeAll(dst, f.text, f.pairs, found, limit)
	}

	size, resume := int64(len(f.text))+growth(f.pairs, found), *f
	spare := lists.Get().(*[]match)
	defer lists.Put(spare)
	for !f.done() {
		if size-int64(len(f.text)-f.next) > int64(limit) {
			return dst, size // too long already, whatever the rest holds
		}
		*spare = f.find((*spare)[:0], batch/32)
		size += growth(f.pairs, *spare)
	}
	if size > int64(limit) {
		return dst, size
	}
	out, copied := write(grow(dst, int(size)), f.text, 0, f.pairs, found)
	for !resume.done() {
		*spare = resume.find((*spare)[:0], batch/32)
		out, copied = write(out, f.text, copied, f.pairs, *spare)
	}
	return append(out, f.text[copied:]...), size
}

// writeAll is rewrite, given all the matches.
func writeAll(dst []byte, s string, pairs []pair, found []match, limit int) (out []byte, size int64) {
	if len(found) == 0 {
		return dst, unchanged
	}
	if size = int64(len(s)) + growth(pairs, found); size > int64(limit) {
		return dst, size
	}
	out, copied := write(grow(dst, int(size)), s, 0, pairs, found)
	return append(out, s[copied:]...), size
}

// growth returns the number of bytes that replacing the matches adds.
func growth(pairs []pair, found []match) (n int64) {
	for _, m := range found {
		n += int64(len(pairs[m.pair][1]) - (m.end - m.start))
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

// write appends s[from:], mapped, up to the end of the last match.
func write(dst []byte, s string, from int, pairs []pair, found []match) (out []byte, end int) {
	for _, m := range found {
		if from < m.start {
			dst = append(dst, s[from:m.start]...)
		}
		dst, from = append(dst, pairs[m.pair][1]...), m.end
	}
	return dst, from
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
