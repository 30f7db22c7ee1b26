package chars

import (
	"sync"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/scan"
)

// A host's text consists of runs of plain UTF-8, with special sequences between them: those
// that its encoding reads differently from UTF-8. The functions in this file pass the runs to
// the fast code for UTF-8, and step over the special sequences one by one.

// A byteRange is the bytes from low to high, inclusive.
type byteRange struct{ low, high byte }

// A sequenceStart describes a kind of byte sequence by the range of each of its first bytes.
type sequenceStart []byteRange

var (
	anySurrogate  = sequenceStart{{0xED, 0xED}, {0xA0, 0xBF}}
	highSurrogate = sequenceStart{{0xED, 0xED}, {0xA0, 0xAF}}
	fourByte      = sequenceStart{{0xF0, 0xF4}}
	zeroByte      = sequenceStart{{0x00, 0x00}}
	twoByteNUL    = sequenceStart{{0xC0, 0xC0}}
	nonASCII      = sequenceStart{{0x80, 0xFF}}
)

// A sequenceScanner finds the places in a text where certain kinds of byte sequence start.
type sequenceScanner struct {
	kinds     []sequenceStart
	once      sync.Once // builds the prefilter from the kinds
	prefilter scan.Teddy
}

// specials finds, for each encoding, the special sequences.
var specials = [...]sequenceScanner{
	Units:    {kinds: []sequenceStart{anySurrogate, fourByte}},
	Modified: {kinds: []sequenceStart{anySurrogate, fourByte, twoByteNUL}},
	Bytes:    {kinds: []sequenceStart{nonASCII}},
}

// find returns the offset of the first such sequence in s, or len(s). confirm verifies a
// candidate, given the eight bytes from there on.
func (q *sequenceScanner) find(s string, confirm func(w uint64) bool) int {
	q.once.Do(q.fill)
	for at, candidates := q.prefilter.Next(s, 0); candidates != 0; at, candidates = q.prefilter.Next(s, at+scan.Block) {
		for ; candidates != 0; candidates &= candidates - 1 {
			if i := scan.Lowest(at, candidates); confirm(scan.PaddedWord(s[i:])) {
				return i
			}
		}
	}
	return len(s)
}

func (q *sequenceScanner) fill() {
	shapes := make([]scan.Shape, len(q.kinds))
	for k, kind := range q.kinds {
		shapes[k] = make(scan.Shape, len(kind))
		for offset, bounds := range kind {
			for b := int(bounds.low); b <= int(bounds.high); b++ {
				shapes[k][offset].Add(byte(b))
			}
		}
	}
	q.prefilter, _ = scan.NewTeddy(shapes...)
}

// PlainPrefix returns the size of the run of plain UTF-8 that starts s.
func (e Encoding) PlainPrefix(s string) int {
	if e == UTF8 {
		return len(s)
	}
	return specials[e].find(s, func(w uint64) bool {
		if e == Bytes {
			return true
		}
		return startsSurrogate(w) || startsFourBytes(w) || e == Modified && uint16(w) == 0x80C0
	})
}

// startsSurrogate reports whether a word starts with a surrogate in three bytes.
func startsSurrogate(w uint64) bool { return w&0xC0E0FF == 0x80A0ED }

// startsFourBytes reports whether a word starts with a valid sequence of four bytes.
func startsFourBytes(w uint64) bool {
	plane := w&7<<2 | w>>12&3
	return w&0xC0C0C0F8 == 0x808080F0 && 1 <= plane && plane <= 0x10
}

// IsLiteral reports whether searching for s as UTF-8 finds exactly its matches in any text in
// e. Such a needle, key or pattern needs no conversion, and neither does the text.
func (e Encoding) IsLiteral(s string, fold Fold) bool {
	switch {
	case e == UTF8:
		return true
	case e == Bytes:
		return fold == Exact && utf8.ValidString(s)
	case e == Modified && scan.IndexByte(s, 0) >= 0:
		return false
	}
	return e.PlainPrefix(s) == len(s) && utf8.ValidString(s)
}

// plainRun returns a run of plain UTF-8 from s[i] on, which may be empty. progress is the bytes
// that the caller has already handled. The run is cut at about that length, so that a caller
// who stops early never pays more for finding it than for the work so far.
func (e Encoding) plainRun(s string, i, progress int) string {
	if e.splits(s, i) {
		return ""
	}
	end := e.Start(s, i+min(2*scan.Block+progress, len(s)-i))
	return s[i : i+e.PlainPrefix(s[i:end])]
}

// SkipClass returns the offset of the first character from s[from] on that is not in
// c, or len(s).
func (e Encoding) SkipClass(u Unicode, c Class, s string, from int) int {
	if e == UTF8 {
		return from + u.ClassPrefix(c, s[from:])
	}

	i := from
	for i < len(s) {
		r, size := e.Decode(s, i)
		if !u.Has(c, r) {
			break
		}
		i += size

		if i < len(s) && (e != Bytes || s[i] < utf8.RuneSelf) {
			i += u.ClassPrefix(c, e.plainRun(s, i, i-from))
		}
	}
	return i
}

// SkipClassBack returns the offset after the last character before end that is not
// in c, or 0.
func (e Encoding) SkipClassBack(u Unicode, c Class, s string, end int) int {
	for end > 0 {
		r, size := e.DecodeBefore(s, end)
		if !u.Has(c, r) {
			break
		}
		end -= size
	}
	return end
}

// Difference returns the first characters in which a and b differ, folded, with -1 for the end
// of a string. same is the size in a of their common prefix.
func (e Encoding) Difference(a, b string, fold Fold) (x, y rune, same int) {
	i, j := 0, 0 // a[:i] and b[:j] have the same characters
	for {
		n, m := e.common(a, i, b, j, fold)
		i, j = i+n, j+m

		x, y = -1, -1
		if i < len(a) {
			x, n = e.Decode(a, i)
			x = fold.Apply(x)
		}
		if j < len(b) {
			y, m = e.Decode(b, j)
			y = fold.Apply(y)
		}
		if x != y || x < 0 {
			return x, y, i
		}
		i, j = i+n, j+m
	}
}

// common returns the size, in a and in b, of a common prefix of a[i:] and b[j:]. It need not be
// the longest.
func (e Encoding) common(a string, i int, b string, j int, fold Fold) (n, m int) {
	switch {
	case e == UTF8:
		return common(a[i:], b[j:], fold)
	case e.splits(a, i) || e.splits(b, j):
		return 0, 0
	}

	// The same bytes are the same characters, special or not.
	a, b = a[i:], b[j:]
	same := scan.Mismatch(a, b, fold != Exact)
	same = min(e.Start(a, same), e.Start(b, same))
	if fold == Exact || e == Bytes {
		return same, same
	}

	// Take short runs, since the other string may differ early.
	const progress = 4 * scan.Block
	n, m = common(e.plainRun(a, same, progress), e.plainRun(b, same, progress), fold)
	return same + n, same + m
}

// Convert maps the first character of s[from:to] by first, and the others by rest. A character
// keeps its case if e cannot write the other.
func (e Encoding) Convert(u Unicode, s string, from, to int, first, rest Case) string {
	if from >= to || !e.splits(s, from) && !e.splits(s, to) && e.PlainPrefix(s[from:to]) == to-from {
		return u.Convert(s, from, to, first, rest)
	}

	out := append(make([]byte, 0, len(s)), s[:from]...)
	for i, c := from, first; i < to; c = rest {
		r, size := e.Decode(s, i)
		if mapped := u.Apply(c, r); mapped != r && (e != Bytes || mapped <= 0xFF) {
			out, _ = e.AppendChar(out, mapped)
		} else {
			out = append(out, s[i:i+size]...)
		}
		i += size

		// The rest of a split sequence reads as stray bytes, which stay as they are.
		if i < to && (e != Bytes || s[i] < utf8.RuneSelf) {
			run := s[i : i+e.PlainPrefix(s[i:to])]
			out = u.append(rest, out, run)
			i += len(run)
		}
	}
	return Fit(append(out, s[to:]...))
}
