package chars

import (
	"encoding/binary"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/scan"
)

// This file converts case. scan.FlipCase converts ASCII and one alphabet in bulk, and the
// characters that it reports are then looked up one by one.

// A Case is a case mapping, from one character to one.
type Case uint8

// The conversions. Each leaves a character alone where its UTF-8 would grow.
const (
	ToLower Case = iota
	ToUpper
	ToTitle
	AfterTitle // like ToLower, except that Georgian capitals stay

	folding
	cases
)

// Apply maps one character.
func (u Unicode) Apply(c Case, r rune) rune { return r + versions[u].traits(r).deltas[c] }

// A twoByteTable is a case mapping for the characters that have two bytes both before and after
// it. For each such code point it holds the two new bytes, the first in the low byte. For any
// other it holds 0.
type twoByteTable [0x800]uint16

// Convert maps the first character of s[from:to] by first and the others by
// rest. It returns s itself if nothing changes.
func (u Unicode) Convert(s string, from, to int, first, rest Case) string {
	if from >= to {
		return s
	}

	if first != rest {
		r, size := Decode(s[from:])
		if mapped := u.Apply(first, r); mapped != r {
			out := append(make([]byte, 0, len(s)), s[:from]...)
			out = u.append(rest, Append(out, mapped), s[from+size:to])
			return Fit(append(out, s[to:]...))
		}
		from += size
	}

	from += u.unchanged(rest, s[from:to])
	if from == to {
		return s
	}
	out := make([]byte, from, len(s))
	if from > 0 {
		copy(out, s)
	}
	out = u.append(rest, out, s[from:to])
	if to < len(s) {
		out = append(out, s[to:]...)
	}
	return Fit(out)
}

// ascii returns the first of the 26 ASCII letters that c changes, and a class of characters
// that c leaves alone.
func (c Case) ascii() (a byte, stays Class) {
	if c == ToUpper {
		return 'a', staysUpper
	}
	return 'A', staysLower
}

// unchanged returns the size of the prefix of s that c leaves alone.
func (u Unicode) unchanged(c Case, s string) int {
	a, stays := c.ascii()

	// Most texts are short, or change early, and then a prefilter is not worth its call.
	near := s[:min(len(s), scan.Block)]
	i := scan.UnchangedASCII(near, a)
	for i < len(s) {
		r, size := Decode(s[i:])
		if u.Apply(c, r) != r {
			break
		}
		i += size
		if i >= scan.Block {
			i += u.ClassPrefix(stays, s[i:])
		}
	}
	return i
}

// append appends s, converted, to dst, which has capacity for len(s) more bytes. The kernel
// converts ASCII and the alphabet that was last met. The other characters are then patched in
// place.
func (u Unicode) append(c Case, dst []byte, s string) []byte {
	a, _ := c.ascii()
	alphabet := &noAlphabet
	for s != "" {
		out := dst[len(dst):][:len(s)]
		at, leads := scan.FlipCase(out, s, a, alphabet)
		if leads == 0 {
			return dst[:len(dst)+len(s)]
		}
		read, written := u.patch(c, out, s, at, leads)

		if len(s)-read > scan.Block {
			if lead := s[scan.Lowest(at, leads)]; lead < firstThreeByteLead {
				alphabet = u.alphabet(c, lead)
			}
		}
		dst = dst[:len(dst)+written]
		s = s[read:]
	}
	return dst
}

var (
	noAlphabet scan.Alphabet
	alphabets  [len(versions)][cases][16]atomic.Pointer[scan.Alphabet] // by pairs of lead bytes
)

// alphabet returns the kernel's tables for the two-byte characters with a given lead byte. Two
// goroutines may both build them, to the same effect.
func (u Unicode) alphabet(c Case, lead byte) *scan.Alphabet {
	lazy := &alphabets[u][c][lead>>1&15]
	if lazy.Load() == nil {
		alphabet := scan.NewAlphabet(lead, func(r rune) uint16 { return u.twoByteTable(c)[r] })
		lazy.Store(&alphabet)
	}
	return lazy.Load()
}

func (u Unicode) twoByteTable(c Case) *twoByteTable {
	if c == ToUpper {
		return versions[u].twoByteUpper
	}
	return versions[u].twoByteLower
}

// patch converts the characters that the kernel has left in the block at s[at:]. leads marks
// their lead bytes, and out is the kernel's copy of s. It returns how many bytes of s and of
// out are then done.
//
// A character has the same offset in s and in out only until one shrinks, so patch stops after
// the first that does.
func (u Unicode) patch(c Case, out []byte, s string, at int, leads uint64) (read, written int) {
	end := min(at+scan.Block, len(s))
	if last := scan.Start(s, end); at <= last && last < end && leads>>(last-at) != 0 {
		_, size := Decode(s[last:]) // a marked character goes on past the block
		end = last + size
	}

	for {
		leads = u.patchQuickly(c, out, s, at, leads)
		if leads == 0 {
			return end, end
		}

		i := scan.Lowest(at, leads)
		r, size := decodeWide(s, i)
		if n := len(Append(out[:i], u.Apply(c, r))); n < i+size {
			return i + size, n
		}
		leads &= leads - 1
	}
}

// patchQuickly patches the commonest characters without a call: those that have two bytes
// before and after, and those of three that stay as they are. It stops at any other, and
// returns the leads that are left.
func (u Unicode) patchQuickly(c Case, out []byte, s string, at int, leads uint64) uint64 {
	v, twoByte := &versions[u], u.twoByteTable(c)
	for ; leads != 0; leads &= leads - 1 {
		i := scan.Lowest(at, leads)
		if i < 0 || i > len(s)-4 { // the first test lets the compiler drop a bounds check
			break
		}

		w := binary.LittleEndian.Uint32([]byte(s[i : i+4]))
		if w&0xC0E0 == 0x80C0 && twoByte[TwoByteRune(w)] != 0 {
			binary.LittleEndian.PutUint16(out[i:], twoByte[TwoByteRune(w)])
			continue
		}
		stays := w&0xF0 == firstThreeByteLead && v.traits(ThreeByteRune(w)).deltas[c] == 0
		if !stays || i+3 > at+scan.Block {
			break
		}
	}
	return leads
}
