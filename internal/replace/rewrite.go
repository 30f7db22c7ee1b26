package replace

import (
	"math"
	"slices"
	"sync"

	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file writes the result for a text of any length. It finds matches before it writes, so
// that the result's size is known: the result is allocated once, and refused before that if it
// is past the limit.

// A target is where a result goes.
type target struct {
	dst   []byte // the result is appended to this
	limit int    // the most bytes in the result

	// trimmed is whether the caller drops any spare capacity afterwards. Only then may the size
	// of the result be guessed.
	trimmed bool

	// spent is the budget of a stream, with which the search starts and which it updates. It is nil
	// for a text that stands alone.
	spent *scan.Budget
}

// An outcome tells how an attempt to map a text ended. The destination is appended to
// only when the outcome is written.
type outcome uint8

const (
	unchanged outcome = iota // no key matches
	written                  // the result is in the destination
	pastLimit                // the result would be longer than the limit

	// declined comes only from the path for short texts, which never grows its buffer and never
	// falls back. The caller tries again with rewrite.
	declined
)

// Numbers of matches.
const (
	fewMatches = 8        // fit in a list on the stack
	batch      = 256      // are written at a time, while their text is in the processor's cache
	longList   = 32 << 10 // are the most that are kept while the size of the result is unknown
)

// maxGrowth is the most bytes by which a result is longer than its text, whatever the limit.
const maxGrowth = math.MaxInt32

// rewrite appends the mapped s to a target. If no key matches, it either appends nothing and
// returns unchanged, or appends s and returns written.
func (r *Replacer) rewrite(t target, s string) ([]byte, outcome) {
	if len(r.pairs) == 0 {
		return t.dst, unchanged
	}

	var f finder // set field by field, which saves copying it
	f.Replacer, f.text = r, s
	f.refill()
	if f.last == 0 && f.scanned == len(s) { // as in most lines of a log
		return t.dst, unchanged
	}
	if t.spent == nil {
		return f.rewrite(t)
	}

	f.budget = *t.spent
	out, what := f.rewrite(t)
	*t.spent = f.budget
	return out, what
}

// rewrite goes on from the first candidates.
func (f *finder) rewrite(t target) ([]byte, outcome) {
	s := f.text
	t.limit = min(t.limit, len(s)+min(maxGrowth, math.MaxInt-len(s)))
	if f.swaps() != nil {
		return f.swap(t)
	}

	if len(s) > literal.MaxChunk && cap(t.dst)-len(t.dst) >= len(s) {
		return f.rewriteLong(t, nil) // the result is likely to fit, so write it as the search goes
	}

	var few [fewMatches]match
	found := few[:0]
	for len(found) < len(few) && !f.usesAutomaton && !f.done() { // the automaton needs a longer list
		found = f.step(found, len(few))
	}
	if f.done() {
		return t.writeAll(s, f.pairs, found)
	}
	return f.rewriteLong(t, found)
}

// writeAll appends the mapped s to the target, given all the matches.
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

// release returns l to the pool, unless the automaton's blocks for a huge key have made it
// large.
func (l *list) release() {
	if cap(l.matches) <= longList+longList/4 {
		lists.Put(l)
	}
}

// rewriteLong appends the mapped text to the target, given the matches found so far. It
// writes batch by batch while the destination has capacity. When that runs out, it works out
// the size of all the rest, and grows the destination once.
func (f *finder) rewriteLong(t target, first []match) ([]byte, outcome) {
	l := lists.Get().(*list)
	defer l.release()
	l.matches = append(l.matches[:0], first...)

	// Invariant: out has the result for the text before from, and l has some matches after
	// that.
	out := t.dst
	for from := 0; from < len(f.text); from = f.next {
		allowed := int64(t.limit - (len(out) - len(t.dst)))
		need := f.nextBatch(l, from)

		if need > int64(cap(out)-len(out)) {
			need = f.extendFully(l, from)
			if from == 0 && len(l.matches) == 0 {
				return t.dst, unchanged
			}

			// A guess can leave spare capacity, so the caller must be one that trims it. And only
			// the first allocation is guessed: if that proves too small, the rest is measured.
			capacity := noGuess
			if t.trimmed && from == 0 {
				capacity = f.guess(need, allowed)
			}
			if capacity == noGuess {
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

// nextBatch finds matches until l has about a batch, or until they cover a chunk of the text.
// That text is then still in the L1 cache when it is copied. It returns f.sizeFrom(from, l).
func (f *finder) nextBatch(l *list, from int) (size int64) {
	l.matches = slices.Grow(l.matches, batch)
	for len(l.matches) < batch && f.next-from < literal.MaxChunk && !f.done() {
		l.matches = f.step(l.matches, batch)
	}
	return f.sizeFrom(from, l)
}

// extend finds matches until l has about most. It returns f.sizeFrom(from, l).
func (f *finder) extend(l *list, from, most int) (size int64) {
	l.matches = f.find(l.matches, most)
	return f.sizeFrom(from, l)
}

// sizeFrom returns the size of the result for the text from an offset up to f.next, given
// the matches in that text.
func (f *finder) sizeFrom(from int, l *list) int64 {
	return int64(f.next-from) + growth(f.pairs, l.matches)
}

// extendFully finds matches until l has longList or the text ends, and returns
// f.sizeFrom(from, l). It grows the list in a few large steps, which leave less garbage
// than those of append.
func (f *finder) extendFully(l *list, from int) (size int64) {
	const step = 8 // the factor by which the list grows
	for most := longList / step / step; ; most *= step {
		size = f.extend(l, from, most)
		if most == longList || f.done() {
			return size
		}
	}
}

// noGuess is the answer of guess where the size has to be measured.
const noGuess int64 = -1

// guess estimates the size of the whole result with a small margin, given that the text so far
// has produced size bytes. That spares finding the remaining matches twice. It returns noGuess
// if the text is finished, or if a wrong guess could waste much memory.
func (f *finder) guess(size, limit int64) int64 {
	const (
		margin = 1.06
		modest = 16 << 20 // bytes
	)
	estimate := margin * float64(size) * float64(len(f.text)) / float64(f.next)
	if f.done() || estimate > float64(min(modest, limit)) {
		return noGuess
	}
	return int64(math.Ceil(estimate))
}

// measureRest returns the size of the result for the rest of the text, or some number past
// limit. It works on a copy of the finder, so the matches have to be found again.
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

// grow returns dst with capacity for size more bytes. If dst has no memory yet, it allocates
// exactly that.
func grow(dst []byte, size int) []byte {
	if cap(dst) == 0 {
		return make([]byte, 0, size)
	}
	return slices.Grow(dst, size)
}
