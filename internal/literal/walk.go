package literal

import (
	"math"
	"math/bits"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file walks the trie. Text that is exact or ASCII is walked in place. Other text is
// folded into a buffer first, a growing prefix at a time.

// What verifying costs, in the steps of a scan.Budget.
const (
	// CandidateSteps is for stopping at a candidate, and is mostly mispredicted branches.
	CandidateSteps = 24

	edgeSteps = 8 // for following an edge, or comparing two words
)

// Longest returns the longest key that matches at s[i:], or None, and the size of the match.
// folded may be nil.
//
// steps is the work that an Automaton would have spared, in the steps of a scan.Budget. It is
// linear in the bytes that Longest reads.
func (t *Trie) Longest(s string, i int, folded *FoldedText) (key int32, size, steps int) {
	if !t.HasCharTable() {
		return t.Walk(s, i, folded)
	}

	// Within a character this decodes a stray byte, which starts no key.
	r, charSize := chars.Decode(s[i:])
	entry := t.first.table.lookUp(r)
	if entry < 0 {
		if t.first.hasBigram(r, chars.Load32(s, i+charSize)) {
			if key, size, steps = t.Walk(s, i, folded); key != None {
				return key, size, steps
			}
		}
		entry &^= startsLonger
	}

	if entry == 0 {
		return None, 0, steps
	}
	return entry - 1, charSize, steps
}

// Walk finds the longest key by the trie's edges, without the character table. For a Trie that has
// no such table it gives the answer of Longest, and spares a call.
func (t *Trie) Walk(s string, i int, folded *FoldedText) (key int32, size, steps int) {
	switch {
	case folded.has(i):
		if m, open := t.descend(folded.text, i-folded.start, false); !open {
			return m.key, m.size, m.steps()
		}
	case t.prefixes == nil:
		if m, open := t.descend(s, i, t.fold != chars.Exact); !open || t.fold == chars.Exact {
			return m.key, m.size, m.steps()
		}
	}
	m := t.longestInCopy(s, i)
	return m.key, m.size, m.steps()
}

// A finding is the longest key at a position, the size of its match, and the work of finding it,
// counted in edges.
type finding struct {
	key         int32
	size, edges int
}

// steps returns the cost of a finding. An Automaton stops at a match too, so only a false positive
// is charged for the stop.
func (m finding) steps() int {
	if m.key == None {
		return m.edges*edgeSteps + CandidateSteps
	}
	return m.edges * edgeSteps
}

// Sizes of the text that is folded for one walk, in bytes.
const (
	firstCopy = 16
	stackCopy = 72      // fits on the stack, though folding may add 50% and a further word
	maxPooled = 1 << 20 // a larger buffer is not kept
)

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// longestInCopy finds the longest key in a folded copy of the text. It also handles keys with
// stray bytes.
func (t *Trie) longestInCopy(s string, i int) finding {
	if t.prefixes != nil && !scan.IsStart(s, i) {
		return finding{key: None}
	}

	var small [stackCopy*3/2 + 8]byte
	m, _, settled := t.walkCopy(small[:0], s[i:], stackCopy)
	if !settled {
		buf := buffers.Get().(*[]byte)
		m, *buf, _ = t.walkCopy((*buf)[:0], s[i:], math.MaxInt)
		if cap(*buf) <= maxPooled {
			buffers.Put(buf)
		}
	}
	return m
}

// walkCopy folds a growing prefix of s into buf and walks the trie on that, until more text
// could not change the answer. settled is false if that takes more than limit bytes. It returns
// buf for reuse.
func (t *Trie) walkCopy(buf []byte, s string, limit int) (m finding, _ []byte, settled bool) {
	const bytesPerEdge = 32 // folded bytes that count as one edge

	read := 0 // buf is s[:read], folded
	sameSizes := true
	for size := firstCopy; size <= limit; size += max(firstCopy, size/2) {
		stop := scan.Start(s, min(size, len(s)))
		var same bool
		buf, same = t.fold.Append(buf, s[read:stop])
		read = stop
		sameSizes = sameSizes && same

		text := chars.String(buf)
		walked, open := t.descend(text, 0, false)
		m.edges += walked.edges + size/bytesPerEdge
		if open && read < len(s) {
			continue
		}

		// A key's stray bytes do not match the start of a character.
		key, end := walked.key, walked.size
		for key != None && !scan.IsStart(text, end) {
			key, end = t.shorter(key)
			m.edges++
		}
		m.key, m.size = key, end
		if !sameSizes {
			m.size = chars.UTF8.Skip(s, 0, scan.Count(text[:end]))
		}
		return m, buf, true
	}
	return m, buf, false
}

// shorter returns the longest other key that a key starts with, or None, and its size.
func (t *Trie) shorter(key int32) (int32, int) {
	key = t.prefixes[key]
	if key == None {
		return None, 0
	}
	return key, len(t.keys[key])
}

// descend finds the longest key whose bytes stand at s[start:], or None.
// open reports that the answer is not final, since more text could change it. With lower, it
// folds ASCII as it reads, and returns open at any other byte.
//
// It makes no calls, which keeps its values in registers.
func (t *Trie) descend(s string, start int, lower bool) (m finding, open bool) {
	m.key = None
	at := start
	var lastWord uint64 // the last eight bytes of s, with zeros before a shorter one
	if len(s) >= 8 {
		lastWord = scan.Word(s, len(s)-8)
	} else {
		for i := range len(s) {
			lastWord = lastWord>>8 | uint64(s[i])<<56
		}
	}

	// Follow the edges. Invariant: the path to n is the text before at, and m has the longest
	// key that has ended on that path.
	n := &t.root
	var w uint64 // the word at s[at:]
	for ; ; m.edges++ {
		if at <= len(s)-8 {
			w = scan.Word(s, at)
		} else {
			w = lastWord >> uint(8*(at+8-len(s)))
		}
		if lower {
			if w&scan.Highs != 0 {
				return m, true
			}
			w = scan.LowerWord(w)
		}
		if n.stride == 0 {
			break
		}

		if n.key != None {
			m.key, m.size = n.key, at-start
		}
		at += int(n.stride)
		if at > len(s) {
			return m, true
		}
		n = &t.slot(n.id, lowBytes(w, n.stride)).to // a free slot has an empty list
	}

	// Compare the list. It has each key before its prefixes, so the first that matches wins.
	text := s[at:]
	known := ^uint64(0) // the lanes of w that are text
	if len(text) < 8 {
		known = scan.Below(8 * len(text))
	}
	list := t.rests[n.id:][:n.listed]
nextKey:
	for k := range list {
		r := &list[k]
		if (w^r.word)&r.mask&known != 0 {
			continue
		}

		// The mask tells the size of a short rest, which spares loading the key.
		rest, restSize := "", bits.Len64(r.mask)/8
		if restSize == 8 {
			rest = t.keys[int(n.id)+k][at-start:]
			restSize = len(rest)
		}

		size := min(restSize, len(text))
		for i := 8; i < size; i += 8 {
			i = min(i, size-8)   // the last word overlaps the one before
			m.edges += i / 8 % 2 // two words count as an edge
			further := scan.Word(text, i)
			if lower {
				if further&scan.Highs != 0 {
					return m, true
				}
				further = scan.LowerWord(further)
			}
			if further != scan.Word(rest, i) {
				continue nextKey
			}
		}

		if restSize <= len(text) {
			return finding{n.id + int32(k), at + restSize - start, m.edges}, open
		}
		open = true
	}
	return m, open
}
