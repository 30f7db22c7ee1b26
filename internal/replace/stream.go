package replace

import (
	"slices"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A stream is a Replacer as a transform.Transformer. It buffers input and output itself, since
// keys and values may be longer than the caller's buffers.
//
// Text is decided once no further input can change its matches. A closing byte is one that no
// match can extend past, such as a line end, so input up to such a byte is simply mapped. Any
// other input is held, and searched in rounds. Each round finds the first undecided position,
// and releases the text before it.
//
// A round searches all the held text again. That rescanning is amortized against the input,
// which keeps the stream linear.
type stream struct {
	*Replacer

	// spent is what verifying has cost beyond its budget so far. It lasts from one search to the
	// next, so that a stream of short writes can pay for the automaton too.
	spent scan.Budget

	held []byte
	// growing has the keys that start with held[:followed]. While one of them may still match,
	// nothing is decided, and a round would be in vain.
	growing  prefix
	followed int
	budget   int64  // the bytes that rounds may still search
	folded   []byte // a buffer for folding

	// The output that is on its way: pending, and then held[copied:decided] with its matches
	// replaced.
	pending         string
	copied, decided int
	found           []match
	written         int    // how many of found are written
	mapped          []byte // a buffer for pending

	caller callerState
}

// Sizes in bytes.
const (
	chunkSize = 4096          // of input that is taken at a time, unless more is held
	maxMapped = 8 * chunkSize // of a chunk's result, if that is to be built all at once
	shortHold = 256           // of held text, up to which a round runs whatever the budget
)

// budgetPerByte is the bytes of searching that each byte of input allows. Text that does not
// keep overlapping a key is searched once or twice, and so never waits for the budget.
const budgetPerByte = 8

// Transformer returns a new stream.
func (r *Replacer) Transformer() transform.Transformer { return &stream{Replacer: r} }

func (t *stream) Reset() {
	*t = stream{
		Replacer: t.Replacer,
		held:     t.held[:0],
		folded:   t.folded[:0],
		found:    t.found[:0],
		mapped:   t.mapped[:0],
	}
}

func (t *stream) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nSrc = t.caller.alreadyTaken(src, atEOF)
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
			t.caller.noteWritten(dst, nDst)
			return nDst, nSrc, nil
		}
	}

	if nDst == 0 && t.caller.needsCut(dst) {
		nDst = copy(dst, t.pending)
		t.pending = t.pending[nDst:]
	}
	t.caller.noteWritten(dst, nDst)
	return nDst, t.caller.leaveUnread(src, nSrc), transform.ErrShortDst
}

// take consumes some of src, and returns how many bytes. It is called only when all decided
// text has been written.
func (t *stream) take(src string) int {
	chunk := src[:min(len(src), max(len(t.held), chunkSize))]
	if len(t.held) == 0 {
		if n := t.open.lastClosed(chunk); n > 0 && t.mapWhole(chunk[:n]) {
			return n
		}
	} else if n := t.open.firstClosed(chunk); n > 0 {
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

// mapWhole maps a text that ends in a closing byte, and makes the result pending. It returns
// false if the result is longer than maxMapped.
func (t *stream) mapWhole(text string) (fits bool) {
	t.mapped, fits = t.appendSpending(t.mapped[:0], text, maxMapped, &t.spent)
	t.pending = chars.String(t.mapped)
	t.spent = t.spent.Carry(len(text))
	return fits
}

// mayGrow narrows t.growing by the newly held text. It reports whether all the held text is
// still the start of a longer key.
func (t *stream) mayGrow(text, unfinished string) bool {
	if len(t.growing.pairs) == 0 {
		return false
	}
	t.growing.narrow(t.foldText(text[t.followed:]))
	t.followed = len(text)
	return t.growing.goesOn(unfinished, t.fold)
}

// foldText returns s folded. The result is valid until the next call.
func (t *stream) foldText(s string) string {
	if t.fold == chars.Exact {
		return s
	}
	t.folded, _ = t.fold.Append(t.folded[:0], s)
	return chars.String(t.folded)
}

// round searches the held text, and marks as decided the part that no further input can change.
// closed says that this is all of it. unfinished has the bytes of an incomplete last character.
func (t *stream) round(text, unfinished string, closed bool) {
	f := finder{Replacer: t.Replacer, text: text, budget: t.spent}
	for len(t.pairs) > 0 && !f.done() {
		t.found = f.find(t.found, len(t.found)+batch)
	}
	t.spent = f.budget.Carry(len(text))
	t.budget -= int64(len(text))

	t.decided, t.growing = len(text), prefix{}
	if !closed {
		t.decided = t.undecided(text, unfinished)
		t.found = slices.DeleteFunc(t.found, func(m match) bool { return m.Start >= t.decided })
	}
	t.followed = len(text) - t.decided

	// The debt is at most a few times the text. Once that text is released, the debt is
	// forgiven, so that it does not delay what follows.
	if t.followed <= shortHold {
		t.budget = max(t.budget, 0)
	}
}

// drain writes what is decided to dst, and reports whether that was all. It stops only between
// characters.
func (t *stream) drain(dst []byte) (n int, finished bool) {
	for {
		fitted := scan.Start(t.pending, min(len(t.pending), len(dst)-n))
		n += copy(dst[n:], t.pending[:fitted])
		t.pending = t.pending[fitted:]
		if t.pending != "" {
			return n, false
		}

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
