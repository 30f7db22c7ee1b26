package transcode

import (
	"sort"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// A Word is a host's string with its inner form. It translates pieces of either
// to pieces of the other without a copy, so that a string that a loop cuts down
// keeps its address in both.
type Word struct {
	Encoding    Encoding
	host, inner string
	buffer      []byte // holds inner, unless that is host itself
	stops       []stop // in order
	respelled   bool   // Encode would write some character otherwise than host does
}

// A stop is the offsets of one character in both forms.
type stop struct{ host, inner int }

// stopEvery is about the most bytes of the host's that a translation walks.
const stopEvery = 128

// Inner returns the inner form.
func (w *Word) Inner() string { return w.inner }

// Size returns the bytes that w takes, beside the host's string.
func (w *Word) Size() int { return 128 + cap(w.buffer) + chars.SizeOf(w.stops) }

// Extend makes s the word. It starts with the word so far, and only the rest
// is converted.
func (w *Word) Extend(s string) {
	e, i := w.Encoding, len(w.host)
	if !e.isStart(s, i) { // the inner form so far may be in use, and must not change
		if i = 0; w.buffer == nil {
			i = max(len(w.host)-2*utf8.UTFMax, 0)
			for !e.isStart(s, i) {
				i--
			}
		}
		*w = Word{Encoding: e}
	}
	if w.host = s; w.buffer == nil {
		if i += e.same(s[i:], true); i == len(s) {
			w.inner = s
			return
		}
		i, w.buffer = 0, make([]byte, 0, len(s)+(len(s)-i)/4+8)
	}
	for next := w.before(func(stop) bool { return false }).host + stopEvery; i < len(s); {
		if i >= next {
			w.stops, next = append(w.stops, stop{i, len(w.buffer)}), i+stopEvery
		}
		n := e.plain(s[i:min(len(s), next)])
		if w.buffer = append(w.buffer, s[i:i+n]...); n == 0 {
			w.respelled = w.respelled || e.respells(s, i)
			w.buffer, n = e.decode(w.buffer, s[i:])
		}
		i += n
	}
	w.inner = chars.String(w.buffer)
}

// respells reports whether Encode writes the character at host[i] otherwise.
func (e Encoding) respells(host string, i int) bool {
	if e == Modified {
		_, size := chars.Decode(host[i:])
		return host[i] == 0 || size == utf8.UTFMax
	}
	return e == Units && i >= 3 && surrogate(host[i:]) >= firstLow && surrogate(host[i-3:])&^0x3FF == firstHigh
}

// isStart reports whether no character of the host's goes across an offset.
func (e Encoding) isStart(host string, i int) bool {
	if e == Bytes || i == len(host) || utf8.RuneStart(host[i]) {
		return true
	}
	var buf [2 * utf8.UTFMax]byte
	for start := i - 1; start >= max(i-utf8.UTFMax+1, 0); start-- {
		if utf8.RuneStart(host[start]) {
			_, size := e.decode(buf[:0], host[start:])
			return start+size <= i
		}
	}
	return true
}

// before returns the stop before the first that lies too far.
func (w *Word) before(tooFar func(stop) bool) stop {
	if i := sort.Search(len(w.stops), func(i int) bool { return tooFar(w.stops[i]) }); i > 0 {
		return w.stops[i-1]
	}
	return stop{}
}

// seek returns the first character at which one of the offsets reaches that of goal.
func (w *Word) seek(goal stop) stop {
	if goal.host == len(w.host) || goal.inner == len(w.inner) {
		return stop{len(w.host), len(w.inner)}
	}
	at := w.before(func(s stop) bool { return s.host > goal.host || s.inner > goal.inner })
	var buf [2 * utf8.UTFMax]byte
	for at.host < goal.host && at.inner < goal.inner {
		n := w.Encoding.plain(w.host[at.host:][:min(goal.host-at.host, goal.inner-at.inner, len(w.host)-at.host)])
		size := n
		if n == 0 {
			var inner []byte
			inner, n = w.Encoding.decode(buf[:0], w.host[at.host:])
			size = len(inner)
		}
		at = stop{at.host + n, at.inner + size}
	}
	return at
}

// InnerOf returns the inner form of host[from:to], unless that cuts a character
// that is converted.
func (w *Word) InnerOf(from, to int) (string, bool) {
	if w.buffer == nil {
		return w.host[from:to], true
	}
	a, b := w.seek(stop{from, len(w.inner) + 1}), w.seek(stop{to, len(w.inner) + 1})
	return w.inner[a.inner:b.inner], a.host == from && b.host == to
}

// HostOf returns Encode(piece) if piece lies in the inner form, and that lies
// in the host's string.
func (w *Word) HostOf(piece string) (string, bool) {
	from, ok := chars.Within(piece, w.inner)
	if !ok || w.respelled || w.buffer == nil {
		return piece, ok && !w.respelled
	}
	to := from + len(piece)
	a, b := w.seek(stop{len(w.host) + 1, from}), w.seek(stop{len(w.host) + 1, to})
	return w.host[a.host:b.host], a.inner == from && b.inner == to
}
