package transcode

import (
	"math/rand/v2"
	"testing"
)

// TestWordsTranslatePieces holds a growing Word to fresh conversions of its pieces.
func TestWordsTranslatePieces(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	parts := []string{"plain text ", "я", "한", "😀", "\xed\xa0\xbd", "\xed\xb8\x80", "\xc0\x80", "\x00", "\xf1", "\x80"}
	inner := func(e Encoding, s string) string {
		w := Word{Encoding: e}
		w.Extend(s)
		return w.Inner()
	}
	shared := 0
	for i := range 900 {
		e, some := Units+Encoding(i%3), [...]string{parts[0], parts[r.IntN(len(parts))], parts[r.IntN(len(parts))]}
		var s string
		for range 100 {
			s += some[r.IntN(len(some))]
		}
		w := Word{Encoding: e}
		for size := 1; size <= len(s); size += 1 + r.IntN(60) {
			if w.Extend(s[:size]); w.Inner() != inner(e, s[:size]) {
				t.Fatalf("encoding %d: %+q has grown to %+q", e, s[:size], w.Inner())
			}
			from := r.IntN(size)
			to := from + 1 + r.IntN(size-from)
			piece, ok := w.InnerOf(from, to)
			if ok && piece != inner(e, s[from:to]) {
				t.Fatalf("encoding %d: %+q[%d:%d] is %+q", e, s, from, to, piece)
			}
			if host, isPiece := w.HostOf(piece); ok && isPiece {
				if shared++; host != s[from:to] || e.Encode(piece) != host || e.Size(piece) != len(host) {
					t.Fatalf("encoding %d: %+q[%d:%d] comes back as %+q and %+q", e, s, from, to, host, e.Encode(piece))
				}
			}
		}
	}
	if shared < 5000 {
		t.Errorf("only %d pieces were shared", shared)
	}
}
