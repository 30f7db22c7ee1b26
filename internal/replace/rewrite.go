package replace

import (
	"math"
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/scan"
)

// A target is where a result goes.
type target struct {
	dst   []byte // it is appended to this
	limit int    // on its size

	// trimmed is whether the caller drops what room is left over, so that the size
	// of the result may be guessed.
	trimmed bool
}

// An outcome tells how an attempt to map a text ended. The destination is appended to
// only when the outcome is written.
type outcome uint8

const (
	unchanged outcome = iota // no key matches
	written                  // the result is in the destination
	pastLimit                // the result would be longer than the limit

	// bufferTooSmall comes only from the path for short texts, which never grows its
	// buffer. The caller tries again with rewrite.
	bufferTooSmall
)

// Numbers of matches.
const (
	fewMatches = 8        // need no list from the pool
	batch      = 256      // are written at a time, while they are in the processor's cache
	longList   = 32 << 10 // are kept at most, until the size of the result is known
)

// maxGrowth is the most bytes by which a result is longer than its text, whatever the limit.
const maxGrowth = math.MaxInt32

// rewrite appends the mapped s to a target.
func (r *Replacer) rewrite(t target, s string) ([]byte, outcome) {
	if len(r.pairs) == 0 {
		return t.dst, unchanged
	}

	t.limit = min(t.limit, len(s)+min(maxGrowth, math.MaxInt-len(s)))

	var f finder // set field by field, which saves copying it
	f.Replacer, f.text = r, s
	if r.verifier.swaps() != nil {
		return f.swap(t)
	}

	var few [fewMatches]match
	found := f.find(few[:0], len(few))
	if f.done() {
		return t.writeAll(s, r.pairs, found)
	}
	return f.rewriteLong(t, found)
}

// writeAll is rewrite, given all the matches.
func (t target) writeAll(s string, pairs []pair, found []match) ([]byte, outcome) {
	if len(found) == 0 {
		return t.dst, unchanged
	}
	size := int64(len(s)) + growth(pairs, found)
	if size > int64(t.limit) {
		return t.dst, pastLimit
	}

	out := grow(t.dst, int(size))
	scan.Splice(out[len(out):][:size], s, 0, found, pairs)
	return out[:len(out)+int(size)], written
}

// A list holds the matches of a long text.
type list struct{ matches []match }

var lists = sync.Pool{New: func() any { return new(list) }}

// release returns l to the pool, unless the blocks of a huge key have stretched it.
func (l *list) release() {
	if cap(l.matches) <= longList+longList/4 {
		lists.Put(l)
	}
}

// rewriteLong finishes rewrite, given the first matches. It writes batch by batch
// while there is room. When that runs out, it works out the room that all the rest
// will take, so a result is allocated once, and refused before that.
func (f *finder) rewriteLong(t target, first []match) ([]byte, outcome) {
	l := lists.Get().(*list)
	defer l.release()
	l.matches = append(l.matches[:0], first...)

	// out has the result of the text before from, and l some matches after that.
	out := t.dst
	for from := 0; from < len(f.text); from = f.next {
		allowed := int64(t.limit - (len(out) - len(t.dst)))
		need := f.extend(l, from, batch)

		if need > int64(cap(out)-len(out)) {
			need = f.extendFully(l, from)
			capacity, guessed := f.guess(need, allowed)
			if !guessed || !t.trimmed || from > 0 {
				capacity = need + f.measureRest(allowed-need)
			}
			if capacity > allowed {
				return t.dst, pastLimit
			}
			out = grow(out, int(capacity))
		}
		if need > allowed {
			return t.dst, pastLimit
		}

		scan.Splice(out[len(out):][:need], f.text[:f.next], from, l.matches, f.pairs)
		out = out[:len(out)+int(need)]
		l.matches = l.matches[:0]
	}
	return out, written
}

// extend finds matches until l has about most, and returns the size that the text
// gives from an offset up to there.
func (f *finder) extend(l *list, from, most int) (size int64) {
	l.matches = f.find(l.matches, most)
	return int64(f.next-from) + growth(f.pairs, l.matches)
}

// extendFully is extend for a long list. That grows in a few large steps, which
// leave less garbage than those of append.
func (f *finder) extendFully(l *list, from int) (size int64) {
	const step = 8 // times
	for most := longList / step / step; ; most *= step {
		size = f.extend(l, from, most)
		if most == longList || f.done() {
			return size
		}
	}
}

// guess returns a little more than the size of the result, if the rest of the text
// is like the start, which gave size bytes. That spares finding its matches twice.
// There is no guess where none is needed, or where a bad one would waste much.
func (f *finder) guess(size, limit int64) (total int64, ok bool) {
	const (
		margin = 1.06
		modest = 16 << 20 // bytes
	)
	estimate := margin * float64(size) * float64(len(f.text)) / float64(f.next)
	if f.done() || estimate > float64(min(modest, limit)) {
		return 0, false
	}
	return int64(math.Ceil(estimate)), true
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

// growth returns the number of bytes that replacing the matches adds.
func growth(pairs []pair, found []match) (n int64) {
	for _, m := range found {
		n += int64(len(pairs[m.Pair][1]) - (m.End - m.Start))
	}
	return n
}

// grow makes room for size more bytes: just that, if dst has no memory yet.
func grow(dst []byte, size int) []byte {
	if cap(dst) == 0 {
		return make([]byte, 0, size)
	}
	return slices.Grow(dst, size)
}
