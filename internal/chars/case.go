package chars

import (
	"encoding/binary"
	"sync/atomic"

	"github.com/tclstring/tclstring/internal/scan"
)

// A Case is a mapping of characters.
type Case uint8

// The conversions. Each leaves a character alone where its UTF-8 would grow.
const (
	ToLower Case = iota
	ToUpper
	ToTitle
	AfterTitle // ToLower, but for Georgian capitals

	folding
	cases
)

// Apply maps one character.
func (u Unicode) Apply(c Case, r rune) rune { return r + versions[u].traits(r).deltas[c] }

// A twoByteTable converts the characters that have two bytes before and after. By
// code point, it has those bytes, the first one low; for others it has 0.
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

// ascii describes c within ASCII: the alphabet that it changes, by its first
// letter. stays holds only characters that c leaves alone.
func (c Case) ascii() (a byte, stays Class) {
	if c == ToUpper {
		return 'a', staysUpper
	}
	return 'A', staysLower
}

// unchanged returns the size of the prefix of s that c leaves alone.
func (u Unicode) unchanged(c Case, s string) int {
	a, stays := c.ascii()

	// Most texts are short, or change early. Then no sieve is worth its call.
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

// append converts s onto dst, which has room for it. The kernel does the ASCII
// and the alphabet that it last met, and the other characters are then patched
// in place.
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

// alphabet returns the one with a lead byte of two-byte characters. Two goroutines
// may both build it, to the same effect.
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

// patch converts, in out, the characters that leads marks in the block at s[at:].
// It returns how far s and out are then done. Until a character shrinks, each has
// the same offset in both, so it stops after the first that does.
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
		r, size := decodeWide(s[i:])
		if n := len(Append(out[:i], u.Apply(c, r))); n < i+size {
			return i + size, n
		}
		leads &= leads - 1
	}
}

// patchQuickly is patch for characters that have two bytes before and after, and
// for those of three that stay as they are, within the block. It returns the
// leads from the first other one on.
func (u Unicode) patchQuickly(c Case, out []byte, s string, at int, leads uint64) uint64 {
	v, twoByte := &versions[u], u.twoByteTable(c)
	for ; leads != 0; leads &= leads - 1 {
		i := scan.Lowest(at, leads)
		if i < 0 || i > len(s)-4 { // the first test spares a check of bounds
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
