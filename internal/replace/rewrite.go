package replace

import (
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/scan"
)

// A match is an occurrence of a key, to be replaced.
type match = scan.Edit

// unchanged stands for the size of a result when nothing matches.
const unchanged = -1

// rewrite appends the mapped s to dst, given what Peek found, and returns the
// size of that result. If it is unchanged or past limit, dst is not extended.
func (r *Replacer) rewrite(dst []byte, s string, first *[2]scan.Hits, next, limit int) (out []byte, size int64) {
	var f finder // set field by field, which saves copying it
	f.Replacer, f.text, f.pauses = r, s, cap(dst)-len(dst) >= len(s)
	if next > 0 && len(r.pairs) > 0 {
		f.cursor.Skip(next)
		for i := range first {
			f.blocks[i].At, f.blocks[i].Mask = first[i].At, first[i].Mask
		}
		f.last = len(first)
	}
	if t := r.checker.byChar; t != nil && t.swaps != nil && len(s) <= limit {
		return f.swap(dst, t.swaps)
	}
	var few [8]match
	found := f.forward(few[:0], len(few))
	if f.done() {
		return writeAll(dst, s, r.pairs, found, limit)
	}
	return f.rewriteLong(dst, found, limit)
}

// A list holds the matches of a long text.
type list struct{ matches []match }

var lists = sync.Pool{New: func() any { return new(list) }}

const (
	batch    = 256      // the matches that are written at a time, while they are in the processor's cache
	longList = 32 << 10 // the most that are kept until the size of the result is known
)

// release returns l to the pool, unless the blocks of a huge key have stretched it.
func (l *list) release() {
	if cap(l.matches) <= longList+longList/4 {
		lists.Put(l)
	}
}

// rewriteLong finishes rewrite, given the first matches. It writes batch by
// batch while dst has room, and otherwise first works out the room that all
// the rest will take.
func (f *finder) rewriteLong(dst []byte, first []match, limit int) (out []byte, size int64) {
	l := lists.Get().(*list)
	defer l.release()
	l.matches = append(l.matches[:0], first...)
	out = dst
	for from := 0; from < len(f.text); from, l.matches = f.next, l.matches[:0] {
		need := f.extend(l, from, batch)
		if from == 0 && len(l.matches) == 0 && f.done() {
			return dst, unchanged
		}
		if need > int64(cap(out)-len(out)) {
			f.pauses = false
			for most := longList / 64; most <= longList && !f.done(); most *= 8 { // append would leave more garbage
				need = f.extend(l, from, most)
			}
			rest, guessed := f.guess(need, limit)
			if !guessed || out != nil || from > 0 {
				rest = need + f.measureRest(int64(limit)-size-need)
			}
			if size+rest > int64(limit) {
				return dst, size + rest
			}
			out = grow(out, int(rest))
		}
		if size += need; size > int64(limit) {
			return dst, size
		}
		out = write(out, int(need), f.text[:f.next], from, f.pairs, l.matches)
	}
	return out, size
}

// extend finds matches until l has the most given, and returns the size that
// the text gives from an offset up to there.
func (f *finder) extend(l *list, from, most int) (size int64) {
	l.matches = f.find(l.matches, most)
	return int64(f.next-from) + growth(f.pairs, l.matches)
}

// guess returns a little more than the size of the result, if the rest of the
// text is like the start, which gave size bytes. That spares finding its matches
// twice, where a bad guess wastes little. Only a new string is
// sized so, since it is trimmed afterwards.
func (f *finder) guess(size int64, limit int) (total int64, ok bool) {
	const modest = 16 << 20
	total = int64(min(1.06*float64(size)*float64(len(f.text))/float64(f.next), modest+1))
	return total, !f.done() && total <= int64(min(modest, limit))
}

// measureRest returns the size that the rest of the text gives, or something
// past limit. It works on a copy of the finder.
func (f finder) measureRest(limit int64) (size int64) {
	if f.done() {
		return 0
	}
	l := lists.Get().(*list)
	defer l.release()
	for !f.done() && size <= limit {
		l.matches = l.matches[:0]
		size += f.extend(l, f.next, batch)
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
		return make([]byte, 0, size)
	}
	return slices.Grow(dst, size)
}

// write appends s[from:], mapped, which comes to size bytes. dst has the room.
func write(dst []byte, size int, s string, from int, pairs []pair, found []match) []byte {
	out := dst[:len(dst)+size]
	scan.Splice(out[len(dst):], s, from, found, pairs)
	return out
}

// swap is rewrite where bytes become bytes: it patches a copy.
func (f *finder) swap(dst []byte, swaps *[256]byte) (out []byte, size int64) {
	s := f.text
	var patch []byte
	for out, size = dst, unchanged; ; f.refill() {
		for _, h := range f.blocks[:f.last] {
			if h.Mask != 0 && patch == nil {
				out, size = append(grow(dst, len(s)), s...), int64(len(s))
				patch = out[len(dst):]
			}
			for hits := h.Mask; hits != 0; hits &= hits - 1 {
				i := scan.Lowest(h.At, hits)
				patch[i] = swaps[s[i]]
			}
		}
		if f.cursor.Reached() >= len(s) {
			return out, size
		}
	}
}
