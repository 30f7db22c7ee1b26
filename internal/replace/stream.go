package replace

import (
	"slices"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
)

// A stream is a Replacer as a transform.Transformer. It holds back input and
// output itself, since keys and values may be longer than the caller's buffers.
type stream struct {
	*Replacer
	held    []byte // input; the first decided bytes are on their way out
	decided int
	found   []match // the matches in those
	waiting int     // the bytes that the latest round left undecided
	folded  []byte  // room for undecided

	// A transform.Reader calls again only while it has input left. So with output
	// pending, the last byte of src is reported as unread, and then passed over.
	readAhead bool

	// How far the output has come.
	copied  int    // bytes of held
	written int    // of found
	pending string // the rest of a value, or of the text between two
}

// Transformer returns a new stream.
func (r *Replacer) Transformer() transform.Transformer { return &stream{Replacer: r} }

func (t *stream) Reset() { *t = stream{Replacer: t.Replacer, held: t.held[:0], found: t.found[:0]} }

func (t *stream) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	if t.readAhead && len(src) > 0 {
		nSrc, t.readAhead = 1, false
	}
	// Each round reads again what is waiting, so if that is long, it has to be
	// for a fair share of new input.
	if fresh := len(t.held) - t.waiting + len(src); t.waiting > shortHold && fresh < t.waiting/8 && t.decided == 0 && !atEOF {
		t.held = append(t.held, src[nSrc:]...)
		return 0, len(src), nil
	}
	for {
		n, finished := t.drain(dst[nDst:])
		if nDst += n; !finished {
			if nSrc > 0 && nSrc == len(src) {
				nSrc, t.readAhead = nSrc-1, true
			}
			return nDst, nSrc, transform.ErrShortDst
		}
		if nSrc == len(src) && (!atEOF || len(t.held) == 0) {
			return nDst, nSrc, nil
		}
		n = min(len(src)-nSrc, max(len(t.held), 4096))
		t.held, nSrc = append(t.held, src[nSrc:nSrc+n]...), nSrc+n
		t.decide(atEOF && nSrc == len(src))
	}
}

// decide finds the matches in held that no further input can change.
func (t *stream) decide(final bool) {
	text, unfinished := chars.String(t.held), ""
	if !final {
		text, unfinished = chars.CutUnfinished(text)
	}
	f := finder{Replacer: t.Replacer, text: text}
	for len(t.pairs) > 0 && !f.done() {
		t.found = f.find(t.found, len(t.found)+batch)
	}
	if t.decided = len(text); !final {
		t.decided = t.undecided(text, unfinished, t.found)
		t.found = slices.DeleteFunc(t.found, func(m match) bool { return m.Start >= t.decided })
	}
	t.waiting = len(t.held) - t.decided
}

// drain writes what is decided to dst, and reports whether that was all.
func (t *stream) drain(dst []byte) (n int, finished bool) {
	for {
		fitted := copy(dst[n:], t.pending)
		if n, t.pending = n+fitted, t.pending[fitted:]; t.pending != "" {
			return n, false
		}
		until := t.decided
		if t.written < len(t.found) {
			until = t.found[t.written].Start
		}
		switch {
		case t.copied < until:
			t.pending, t.copied = chars.String(t.held[t.copied:until]), until
		case t.written < len(t.found):
			m := t.found[t.written]
			t.pending, t.copied, t.written = t.pairs[m.Pair][1], m.End, t.written+1
		default:
			if t.decided > 0 {
				t.held = t.held[:copy(t.held, t.held[t.decided:])]
			}
			t.found, t.decided, t.copied, t.written = t.found[:0], 0, 0, 0
			return n, true
		}
	}
}
