package literal

import (
	"math"
	"sync"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file walks the trie. Text that is exact or ASCII is walked in place. Other text is
// folded into a buffer first, a growing prefix at a time.

// Steps returns what verifying a candidate has cost, in the steps of a scan.Budget, given the
// edges that Longest has counted. wasted is false if an Automaton would have stopped there too.
func Steps(wasted bool, edges int) int {
	const perCandidate, perEdge = 24, 8 // the former is mostly mispredicted branches
	if wasted {
		return perCandidate + edges*perEdge
	}
	return edges * perEdge
}

// Longest returns the longest key that matches at s[i:], or None, and the size of the match.
// steps counts its work in edges, and is linear in the bytes that it reads.
// folded may be nil.
func (t *Trie) Longest(s string, i int, folded *FoldedText) (key int32, size, steps int) {
	switch {
	case folded.has(i):
		at := i - folded.start
		if key, end, steps, open := t.walk(folded.text, at, false); !open {
			return key, end - at, steps
		}
	case t.strays == nil:
		key, end, steps, open := t.walk(s, i, t.fold != chars.Exact)
		if !open || t.fold == chars.Exact {
			return key, end - i, steps
		}
	}
	return t.longestInCopy(s, i)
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
func (t *Trie) longestInCopy(s string, i int) (key int32, size, steps int) {
	if t.strays != nil && !scan.IsStart(s, i) {
		return None, 0, 0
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
	return m.key, m.size, m.steps
}

// A finding is what Longest returns.
type finding struct {
	key         int32
	size, steps int
}

// walkCopy folds a growing prefix of s into buf and walks the trie on that, until more text
// could not change the answer. settled is false if that takes more than limit bytes. It returns
// buf for reuse.
func (t *Trie) walkCopy(buf []byte, s string, limit int) (m finding, _ []byte, settled bool) {
	const bytesPerStep = 32 // folded bytes that count as one step

	read := 0 // buf is s[:read], folded
	sameSizes := true
	for size := firstCopy; size <= limit; size += max(firstCopy, size/2) {
		stop := scan.Start(s, min(size, len(s)))
		var same bool
		buf, same = t.fold.Append(buf, s[read:stop])
		read = stop
		sameSizes = sameSizes && same

		text := chars.String(buf)
		key, end, steps, open := t.walk(text, 0, false)
		m.steps += steps + size/bytesPerStep
		if open && read < len(s) {
			continue
		}

		// A key's stray bytes do not match the start of a character.
		for key != None && !scan.IsStart(text, end) {
			key, end = t.strays.shorter(key)
			m.steps++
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
func (s *strays) shorter(key int32) (int32, int) {
	key = s.prefixes[key]
	if key == None {
		return None, 0
	}
	return key, len(s.keys[key])
}

// walk returns the longest key whose bytes stand at s[at:], or None, and the end of the match.
// open reports that the answer is not final, since more text could change it. With lower, walk
// folds ASCII as it reads, and returns open at any other byte.
//
// It makes no calls, which keeps its values in registers.
func (t *Trie) walk(s string, at int, lower bool) (key int32, end, steps int, open bool) {
	key, end = None, at
	var lastWord uint64 // the last eight bytes of s, with zeros before a shorter one
	if len(s) >= 8 {
		lastWord = scan.Word(s, len(s)-8)
	} else {
		for i := range len(s) {
			lastWord = lastWord>>8 | uint64(s[i])<<56
		}
	}

	// Follow the edges. Invariant: the path to n is the text before at, and key is the longest
	// key that has ended on that path.
	n := &t.root
	var w uint64 // the word at s[at:]
	for ; ; steps++ {
		if at <= len(s)-8 {
			w = scan.Word(s, at)
		} else {
			w = lastWord >> uint(8*(at+8-len(s)))
		}
		if lower {
			if w&scan.Highs != 0 {
				return key, end, steps, true
			}
			w = scan.LowerWord(w)
		}
		if n.stride == 0 {
			break
		}

		if n.key != None {
			key, end = n.key, at
		}
		at += int(n.stride)
		if at > len(s) {
			return key, end, steps, true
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

		size := min(len(r.text), len(text))
		for i := 8; i < size; i += 8 {
			i = min(i, size-8) // the last word overlaps the one before
			steps += i / 8 % 2 // two words are about a step
			further := scan.Word(text, i)
			if lower {
				if further&scan.Highs != 0 {
					return key, end, steps, true
				}
				further = scan.LowerWord(further)
			}
			if further != scan.Word(r.text, i) {
				continue nextKey
			}
		}

		if len(r.text) <= len(text) {
			return n.id + int32(k), at + len(r.text), steps, open
		}
		open = true
	}
	return key, end, steps, open
}
