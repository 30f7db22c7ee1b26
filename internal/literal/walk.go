package literal

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// Longest returns the longest key at s[i:], or None, and the size of its match.
// work is about the steps that it took.
func (t *Trie) Longest(s string, i int) (key int32, size, work int) {
	if len(s) >= 8 && !t.strays {
		key, end, work, open := t.walk(s, i, t.fold != chars.Exact)
		if !open || t.fold == chars.Exact {
			return key, end - i, work
		}
	}
	return t.longestInCopy(s, i)
}

// longestInCopy is Longest for any text. It walks a folded copy, which it
// extends for as long as that does not settle it.
func (t *Trie) longestInCopy(s string, i int) (key int32, size, work int) {
	if t.strays && !scan.IsStart(s, i) {
		return None, 0, 0
	}
	const start = 8 // the padding that walk needs
	var buf [start + 88]byte
	folded, read, sameSizes := buf[:start], i, true
	for window := 16; ; window += max(16, window/2) {
		stop, same := scan.Start(s, i+min(window, len(s)-i)), false
		folded, same = t.fold.Append(folded, s[read:stop])
		read, sameSizes = stop, sameSizes && same
		text := chars.String(folded)
		key, end, steps, open := t.walk(text, start, false)
		if work += steps + window/32; open && read < len(s) {
			continue
		}
		for ; !scan.IsStart(text, end) && key != None; work += steps { // its last bytes start a character
			key, end, steps, _ = t.walk(text[:end-1], start, false)
		}
		if !sameSizes {
			return key, chars.UTF8.Skip(s[i:], 0, scan.Count(text[start:end])), work
		}
		return key, end - start, work
	}
}

// walk returns the longest key whose bytes stand at s[at:], and their end, or at.
// s has at least eight bytes. open is whether more of s could change the answer.
// With lower it folds ASCII, and leaves all else open.
//
// It calls nothing, which keeps its values in registers.
func (t *Trie) walk(s string, at int, lower bool) (key int32, end, work int, open bool) {
	key, end = None, at
	n := &t.root
	var w uint64
	for ; ; work++ {
		if at <= len(s)-8 {
			w = scan.Word(s, at)
		} else {
			w = scan.Word(s, len(s)-8) >> uint(8*(at+8-len(s)))
		}
		if lower {
			if w&scan.Highs != 0 {
				return key, end, work, true
			}
			w = scan.LowerWord(w)
		}
		if n.stride == 0 {
			break
		}
		if n.key != None {
			key, end = n.key, at
		}
		if at += int(n.stride); at > len(s) {
			return key, end, work, true
		}
		n = &t.slot(n.id, firstBytes(w, n.stride)).to // a free slot has an empty list
	}

	text, known := s[at:], ^uint64(0)
	if len(text) < 8 {
		known = scan.Below(8 * len(text))
	}
	list := t.rests[n.id:][:n.listed]
next:
	for k := range list {
		r := &list[k]
		if (w^r.word)&r.mask&known != 0 {
			continue
		}
		for i, size := 8, min(len(r.text), len(text)); i < size; i += 8 {
			i = min(i, size-8)
			further := scan.Word(text, i)
			if work += i >> 3 & 1; lower {
				if further&scan.Highs != 0 {
					return key, end, work, true
				}
				further = scan.LowerWord(further)
			}
			if further != scan.Word(r.text, i) {
				continue next
			}
		}
		if len(r.text) <= len(text) {
			return n.id + int32(k), at + len(r.text), work, open
		}
		open = true
	}
	return key, end, work, open
}
