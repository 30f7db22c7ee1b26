package globset

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file looks up the keys at the two ends of a subject, each with one walk of a trie.

// ends has the longest head that a subject starts with, and the longest tail that it ends with.
// Either may be literal.None.
type ends struct{ head, tail int32 }

var noEnds = ends{literal.None, literal.None}

// walkEnds returns the keys at the ends of a subject. If one of them proves the single match that
// the goal asks for, answer is that pattern, and otherwise -1. In a list of names or extensions,
// that spares most lookups all further work.
func (s *index) walkEnds(subject string, g goal) (e ends, answer int) {
	e, answer = noEnds, -1
	if s.heads.prefilter.Has(scan.PaddedWord(subject)) && subject != "" {
		e.head, _, _ = s.heads.trie.Longest(subject, 0, nil)
		answer = s.provenBy(&s.heads, e.head, subject, g)
	}
	if answer < 0 && s.tails.prefilter.Has(bits.ReverseBytes64(scan.LastWord(subject))) {
		e.tail = s.tailOf(subject)
		answer = s.provenBy(&s.tails, e.tail, subject, g)
	}
	return e, answer
}

// provenBy returns the first pattern of a key, if that is certain to match and meets the goal.
// Otherwise it returns -1.
func (s *index) provenBy(x *keyTable, key int32, subject string, g goal) int {
	if key == literal.None {
		return -1
	}

	l := x.links[key]
	first := &s.entries[l.chain]
	isEarliest := l.prefix == literal.None && first.pattern < x.firstElsewhere
	if first.isCertain(subject) && (g == anyMatch || g == firstMatch && isEarliest) {
		return int(first.pattern)
	}
	return -1
}

// tailOf returns the longest tail whose bytes the subject ends with, or literal.None.
func (s *index) tailOf(subject string) int32 {
	var buf reversedBuffer
	end := subject[max(len(subject)-s.longestTail, 0):]
	reversed, isASCII := buf.reverse(end, s.fold != chars.Exact)
	if s.fold != chars.Exact && !isASCII {
		reversed = s.reverseFolded(&buf, subject)
	}

	key, _, _ := s.tails.trie.Walk(reversed, 0, nil)
	return key
}

// reverseFolded folds as much of the subject's end as a tail can match, and reverses it into buf.
func (s *index) reverseFolded(buf *reversedBuffer, subject string) string {
	const mostRead = chars.MaxGrowth*maxKey + utf8.UTFMax

	start := scan.Start(subject, max(len(subject)-chars.LongestMatch(s.longestTail, s.fold), 0))
	var room [mostRead*3/2 + 8]byte // folding may add 50% and a further word
	folded, _ := s.fold.Append(room[:0], subject[start:])

	reversed, _ := buf.reverse(chars.String(folded[max(len(folded)-s.longestTail, 0):]), false)
	return reversed
}

// A reversedBuffer has room for a key in whole words.
type reversedBuffer [maxKey]byte

// reverse returns the bytes of a text of up to maxKey bytes in reverse order, and whether all are
// ASCII. With lower, it puts the ASCII letters in lower case.
func (buf *reversedBuffer) reverse(text string, lower bool) (reversed string, isASCII bool) {
	var all uint64
	for n := 0; n < len(text); n += 8 {
		w := scan.LastWord(text[:len(text)-n])
		all |= w
		if lower {
			w = scan.LowerWord(w)
		}
		binary.LittleEndian.PutUint64(buf[n:], bits.ReverseBytes64(w))
	}
	return chars.String(buf[:len(text)]), all&scan.Highs == 0
}

// reverseAll replaces each key by its bytes in reverse order. The results share one allocation.
func reverseAll(keys []string) {
	size := 0
	for _, key := range keys {
		size += len(key)
	}

	all := make([]byte, 0, size)
	var buf reversedBuffer
	for i, key := range keys {
		reversed, _ := buf.reverse(key, false)
		all = append(all, reversed...)
		keys[i] = chars.String(all[len(all)-len(key):])
	}
}
