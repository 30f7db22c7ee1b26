package glob

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file matches the parts of a pattern straight from its text, without parsing it into
// tokens. Even a compiled pattern matches its head and its tail this way, since each is tried
// only once.

// specialMasks has an ignore mask for each byte that does not stand for itself outside a set.
var specialMasks = ignoreMasks{'?': anyASCII, '*': never, '[': never, '\\': never}

func isSpecial(c byte) bool { return specialMasks[c] != 0 }

// plainRun returns the number of bytes that stand for themselves at the start of p.
func plainRun(p string) (n int) {
	for n < len(p) && !isSpecial(p[n]) {
		n++
	}
	return n
}

// ignoreMasks has, for each byte of a pattern, the bits to ignore when it is compared with a
// byte of the subject: the case bit for a letter, or all of ASCII for a ?. Two bytes agree if
// they differ only in those bits. Most matches agree byte for byte, and so need no decoding.
type ignoreMasks [256]byte

const (
	anyASCII = utf8.RuneSelf - 1
	never    = 0xFF // not a mask: the byte agrees with no byte
)

var ignoreMasksByFold = [...]ignoreMasks{specialMasks, ignoringCase(specialMasks)}

func ignoringCase(masks ignoreMasks) ignoreMasks {
	for c := range masks {
		if chars.IsASCIILetter(rune(c)) {
			masks[c] = scan.CaseBit
		}
	}
	return masks
}

func ignoreMasksOf(fold chars.Fold) *ignoreMasks { return &ignoreMasksByFold[min(fold, 1)] }

// agreeing returns the number of bytes at the starts of p and s that agree.
func (m *ignoreMasks) agreeing(p, s string) (n int) {
	for n < len(p) && n < len(s) && (p[n]^s[n])&^m[p[n]] == 0 && m[p[n]] != never {
		n++
	}
	return n
}

// agreeingBack compares p and s backward from their ends, and returns the offsets from which
// their bytes agree. The result is meaningful only if that part of p is outside any set.
func (m *ignoreMasks) agreeingBack(p, s string) (int, int) {
	i, j := len(p)-1, len(s)-1
	for i >= 0 && j >= 0 && (p[i]^s[j])&^m[p[i]] == 0 && m[p[i]] != never {
		i, j = i-1, j-1
	}
	return i + 1, j + 1
}

// refutes reports whether a pattern's byte c and a subject's byte b, which do not agree, rule
// out a match. If they do not, the characters have to be decoded.
func refutes(c, b byte, fold chars.Fold) bool {
	return !isSpecial(c) && (fold == chars.Exact || c|b < utf8.RuneSelf)
}

// prefix reports whether s starts with a match of p up to its first star. i and j are how far
// it has read in p and in s. For a match, they are the offset of that star and the end of the
// match.
func prefix(p, s string, fold chars.Fold) (i, j int, ok bool) {
	masks := ignoreMasksOf(fold)
	for uint(i) < uint(len(p)) && p[i] != '*' {
		if uint(j) >= uint(len(s)) {
			return i, j, false
		}

		// Plain text is compared without decoding it here: ASCII by its masks, and the rest in runs.
		c := p[i]
		if c|s[j] < utf8.RuneSelf && masks[c] != never {
			if (c^s[j])&^masks[c] != 0 {
				return i, j, false
			}
			i, j = i+1, j+1
			continue
		}
		if c&s[j] >= utf8.RuneSelf {
			n, order := fold.CompareWide(p[i:], s[j:])
			i, j = i+n, j+n
			if order != 0 {
				return i, j, false
			}
			if n > 0 {
				continue
			}
		}

		r, size := rune(s[j]), 1
		if r >= fold.UnchangedBelow() {
			r, size = chars.NextAt(s, j, fold)
		}

		switch c {
		case '?':
			i++
			if i+1 < len(p) && p[i] == '?' && p[i+1] == '?' { // a run is counted, up to its last
				n := leadingWildcards(p[i+1:])
				i += n
				size = chars.UTF8.Skip(s, j+size, n) - j
			}
		case '[':
			// As in Tcl, the first member that has r wins, and the pattern goes on after the next closing
			// bracket from there.
			if _, i, ok = findMember(p, i+1, charRange{r, r}, fold); !ok {
				return i, j, false
			}
			i = leaveSet(p, i)
		case '\\':
			i++
			if i == len(p) {
				return i, j, false
			}
			fallthrough
		default:
			wanted, n := chars.NextAt(p, i, fold)
			if wanted != r {
				return i, j, false
			}
			i += n
		}
		j += size
	}
	return i, j, true
}

// leadingWildcards returns the number of question marks that start p.
func leadingWildcards(p string) (n int) {
	for n < len(p) && p[n] == '?' {
		n++
	}
	return n
}

// equalText returns the size of some plain text that starts both p and s, byte for byte. It takes
// eight bytes at a time, and so may stop short of the first difference.
func equalText(p, s string) (n int) {
	m := &specialMasks
	for n+8 <= min(len(p), len(s)) && scan.Word(p, n) == scan.Word(s, n) {
		b := p[n : n+8]
		if m[b[0]]|m[b[1]]|m[b[2]]|m[b[3]]|m[b[4]]|m[b[5]]|m[b[6]]|m[b[7]] != 0 {
			break
		}
		n += 8
	}
	return min(scan.Start(p, n), scan.Start(s, n))
}

// suffix returns the offset at which s ends with a match of tail, or -1. tail has count tokens,
// and no star.
func suffix(tail string, count int, s string, fold chars.Fold) int {
	if count == len(tail) { // each byte is a token, so none is in a set
		i, j := ignoreMasksOf(fold).agreeingBack(tail, s)
		if i == 0 && scan.IsStart(s, j) {
			return j
		}
		if j == 0 || i > 0 && refutes(tail[i-1], s[j-1], fold) {
			return -1
		}
	}

	start := chars.UTF8.SkipBack(s, len(s), count)
	if start < 0 {
		return -1
	}
	if _, _, ok := prefix(tail, s[start:], fold); !ok {
		return -1
	}
	return start
}

// A layout locates the head of a pattern, which comes before its first star, and the tail, which
// comes after its last. In ab*cd*e[fg] the head is ab, and the tail is e[fg], which matches two
// characters. A pattern without a star is all head, and has an empty tail.
type layout struct {
	headEnd   int // the head is pattern[:headEnd]
	tailStart int // the tail is pattern[tailStart:]
	tailChars int // the number of characters that the tail matches

	// spills is whether the pattern has a spilling set (see token). A star may then be inside that
	// set for one subject, and outside it for another. The other fields describe the reading in which
	// no character spills.
	spills bool
}

func layoutOf(p string) layout {
	l := layout{headEnd: len(p), tailStart: len(p)}
	tokens := 0 // since the latest star; each matches one character
	for i := 0; i < len(p); {
		switch c := p[i]; {
		case c == '*':
			l.headEnd = min(l.headEnd, i)
			i++
			l.tailStart = i
			tokens = 0
			continue
		case c == '[':
			end := leaveSet(p, i)
			l.spills = l.spills || spills(p[i:end])
			i = end
		case c == '\\' || c >= utf8.RuneSelf:
			i = skipToken(p, i)
		default:
			i++
		}
		tokens++
	}

	if l.headEnd < len(p) {
		l.tailChars = tokens
	}
	return l
}

// skipToken returns the offset after the token at p[i]: a set, or a character that may be escaped.
func skipToken(p string, i int) int {
	switch {
	case p[i] == '[':
		return leaveSet(p, i)
	case p[i] == '\\' && i+1 < len(p):
		i++
	}
	_, size := chars.Decode(p[i:])
	return i + size
}

func skipStars(p string, i int) int {
	for i < len(p) && p[i] == '*' {
		i++
	}
	return i
}

// leaveSet returns the offset after the next closing bracket, or len(p).
func leaveSet(p string, i int) int {
	for ; i < len(p); i++ {
		if p[i] == ']' {
			return i + 1
		}
	}
	return len(p)
}

// HasWildcards reports whether a pattern may have a ? or a set.
func HasWildcards(pattern string) bool {
	return scan.IndexByte(pattern, '?') >= 0 || scan.IndexByte(pattern, '[') >= 0
}

// hasSetsOrEscapes reports whether a pattern has a [ or a backslash, which change the meaning
// of the bytes after them.
func hasSetsOrEscapes(pattern string) bool {
	const short = 16 // bytes, which a loop reads in less time than two calls take
	if len(pattern) > short {
		return scan.IndexByte(pattern, '[') >= 0 || scan.IndexByte(pattern, '\\') >= 0
	}

	for i := range len(pattern) {
		if c := pattern[i]; c == '[' || c == '\\' {
			return true
		}
	}
	return false
}

// IsPlainText reports whether a pattern has only stars and bytes that stand for themselves.
func IsPlainText(pattern string) bool {
	for i := range len(pattern) {
		if c := pattern[i]; isSpecial(c) && c != '*' {
			return false
		}
	}
	return true
}

// Quote returns the pattern that matches just s.
func Quote(s string) string {
	var quoted []byte
	copied := 0
	for i := range len(s) {
		if isSpecial(s[i]) || s[i] == ']' {
			quoted = append(quoted, s[copied:i]...)
			quoted = append(quoted, '\\')
			copied = i
		}
	}

	if quoted == nil {
		return s
	}
	return chars.Fit(append(quoted, s[copied:]...))
}
