package replace

import (
	"slices"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
)

// A stream is a Replacer as a transform.Transformer. It holds back input and
// output itself, since keys and values may be longer than the caller's buffers.
//
// No match goes on past a closing byte, so input up to one is simply mapped. Any
// other is held, and searched in rounds for the first place that is undecided.
type stream struct {
	*Replacer
	bytes *keyBytes

	held []byte
	// growing has the keys that start with held[:followed]. While one of them may
	// yet match, nothing is decided, and a round would be in vain.
	growing  prefix
	followed int
	budget   int64  // for rounds, in bytes searched
	folded   []byte // room for folding

	// What is on its way out: pending, and then held[copied:decided] with its matches.
	pending         string
	copied, decided int
	found           []match
	written         int    // of found
	mapped          []byte // room for pending

	// A transform.Reader calls again only while it has input left. So with output
	// pending, the last byte of src is reported as unread, and then passed over.
	readAhead bool
}

// Sizes in bytes.
const (
	chunkSize = 4096          // of input that is taken at a time, unless more is held
	maxMapped = 8 * chunkSize // of its result, if that is to be built in one piece
	shortHold = 256           // up to which a round never waits
)

// budgetPerByte is how often a byte of input pays for searching one. Text that
// does not keep overlapping a key is searched once or twice, and so never waits.
const budgetPerByte = 8

// Transformer returns a new stream.
func (r *Replacer) Transformer() transform.Transformer {
	return &stream{Replacer: r, bytes: r.keyBytes()}
}

func (t *stream) Reset() {
	*t = stream{
		Replacer: t.Replacer,
		bytes:    t.bytes,
		held:     t.held[:0],
		folded:   t.folded[:0],
		found:    t.found[:0],
		mapped:   t.mapped[:0],
	}
}

func (t *stream) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	if t.readAhead && len(src) > 0 {
		nSrc = 1
		t.readAhead = false
	}

	for {
		if t.pending != "" || t.decided > 0 {
			n, finished := t.drain(dst[nDst:])
			nDst += n
			if !finished {
				break
			}
		}

		switch {
		case nSrc < len(src):
			nSrc += t.take(chars.String(src[nSrc:]))
		case atEOF && len(t.held) > 0:
			t.round(chars.String(t.held), "", true)
		default:
			return nDst, nSrc, nil
		}
	}

	if nSrc > 0 && nSrc == len(src) {
		nSrc--
		t.readAhead = true
	}
	return nDst, nSrc, transform.ErrShortDst
}

// take takes some input, when all that is decided has gone out, and returns its size.
func (t *stream) take(src string) int {
	chunk := src[:min(len(src), max(len(t.held), chunkSize))]
	if len(t.held) == 0 {
		if n := t.bytes.lastClosed(chunk); n > 0 && t.mapWhole(chunk[:n]) {
			return n
		}
	} else if n := t.bytes.firstClosed(chunk); n > 0 {
		t.held = append(t.held, chunk[:n]...)
		t.round(chars.String(t.held), "", true)
		return n
	}

	t.held = append(t.held, chunk...)
	t.budget += budgetPerByte * int64(len(chunk))
	text, unfinished := chars.CutUnfinished(chars.String(t.held))
	if !t.mayGrow(text, unfinished) && (t.budget >= 0 || len(t.held) <= shortHold) {
		t.round(text, unfinished, false)
	}
	return len(chunk)
}

// mapWhole makes the result of a closed text pending, unless that is too long.
func (t *stream) mapWhole(text string) (fits bool) {
	t.mapped, fits = t.Append(t.mapped[:0], text, maxMapped)
	t.pending = chars.String(t.mapped)
	return fits
}

// mayGrow follows the held text, and reports whether all of it starts a longer key.
func (t *stream) mayGrow(text, unfinished string) bool {
	if len(t.growing.pairs) == 0 {
		return false
	}
	t.growing.narrow(t.foldText(text[t.followed:]))
	t.followed = len(text)
	return t.growing.goesOn(unfinished, t.fold)
}

// foldText returns s folded, until the next call.
func (t *stream) foldText(s string) string {
	if t.fold == chars.Exact {
		return s
	}
	t.folded, _ = t.fold.Append(t.folded[:0], s)
	return chars.String(t.folded)
}

// round finds the matches in the held text that no further input can change.
// closed is whether none can change any.
func (t *stream) round(text, unfinished string, closed bool) {
	f := finder{Replacer: t.Replacer, text: text}
	for len(t.pairs) > 0 && !f.done() {
		t.found = f.find(t.found, len(t.found)+batch)
	}
	t.budget -= int64(len(text))

	t.decided, t.growing = len(text), prefix{}
	if !closed {
		t.decided = t.undecided(text, unfinished)
		t.found = slices.DeleteFunc(t.found, func(m match) bool { return m.Start >= t.decided })
	}
	t.followed = len(text) - t.decided

	// A debt is at most a few times the text, and so is paid for if that is gone.
	if t.followed <= shortHold {
		t.budget = max(t.budget, 0)
	}
}

// drain writes what is decided to dst, and reports whether that was all.
func (t *stream) drain(dst []byte) (n int, finished bool) {
	for {
		fitted := copy(dst[n:], t.pending)
		n += fitted
		if fitted < len(t.pending) {
			t.pending = t.pending[fitted:]
			return n, false
		}
		t.pending = ""

		until := t.decided
		if t.written < len(t.found) {
			until = t.found[t.written].Start
		}
		switch {
		case t.copied < until:
			t.pending = chars.String(t.held[t.copied:until])
			t.copied = until
		case t.written < len(t.found):
			m := t.found[t.written]
			t.pending = t.pairs[m.Pair][1]
			t.copied = m.End
			t.written++
		default:
			t.dropDecided()
			return n, true
		}
	}
}

func (t *stream) dropDecided() {
	if t.decided == 0 {
		return
	}
	t.held = t.held[:copy(t.held, t.held[t.decided:])]
	t.found = t.found[:0]
	t.decided, t.copied, t.written = 0, 0, 0
}
