package replace

import (
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A stream is a Replacer as a transform.Transformer. It holds back input and
// output itself, since keys and values may be longer than the caller's buffers.
type stream struct {
	*Replacer
	held    []byte // input; the first decided bytes are on their way out
	decided int
	found   []match // the matches in those

	// How far the output has come.
	copied  int    // bytes of held
	written int    // of found
	pending string // the rest of a value, or of the text between two
}

// Transformer returns a new stream.
func (r *Replacer) Transformer() transform.Transformer { return &stream{Replacer: r} }

func (t *stream) Reset() { *t = stream{Replacer: t.Replacer, held: t.held[:0], found: t.found[:0]} }

func (t *stream) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	// A position can be decided once this many bytes follow it.
	lookahead := t.reach + utf8.UTFMax
	for {
		n, finished := t.drain(dst[nDst:])
		if nDst += n; !finished {
			return nDst, nSrc, transform.ErrShortDst
		}
		n = min(len(src)-nSrc, 2*lookahead+4096-len(t.held))
		t.held, nSrc = append(t.held, src[nSrc:nSrc+n]...), nSrc+n

		text, stop := chars.String(t.held), len(t.held)
		if !atEOF || nSrc < len(src) {
			// Each round reads the lookahead again, so it must decide a fair share.
			if stop -= lookahead; stop <= lookahead/8 {
				return nDst, nSrc, nil
			}
			stop = scan.Start(text, stop)
		}
		if stop == 0 {
			return nDst, nSrc, nil
		}
		t.decide(text, stop)
	}
}

// decide finds the matches that start before stop.
func (t *stream) decide(text string, stop int) {
	f := finder{Replacer: t.Replacer, text: text, stop: stop}
	f.at, f.hits = t.candidates(text, 0)
	t.found = f.find(t.found, stop)
	t.decided = f.next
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
