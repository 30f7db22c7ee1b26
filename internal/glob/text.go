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
	for {
		n := ignoreMasksOf(fold).agreeing(p[i:], s[j:])
		i, j = i+n, j+n
		if i < len(p) && j < len(s) && refutes(p[i], s[j], fold) {
			return i, j, false
		}
		if n > 0 && p[i-1] >= utf8.RuneSelf { // the agreeing bytes may end inside a character
			back := max(i-scan.Start(p, i), j-scan.Start(s, j))
			i, j = i-back, j-back
		}

		switch {
		case i == len(p) || p[i] == '*':
			return i, j, true
		case j == len(s):
			return i, j, false
		}
		r, size := chars.Decode(s[j:])
		if i, ok = try(p, i, fold.Apply(r), fold); !ok {
			return i, j, false
		}
		j += size
	}
}

// try matches the folded character r against the token at p[i], and returns how far it read.
func try(p string, i int, r rune, fold chars.Fold) (end int, ok bool) {
	switch p[i] {
	case '?':
		return i + 1, true
	case '[':
		return trySet(p, i+1, r, fold)
	case '\\':
		i++
		if i == len(p) {
			return i, false
		}
	}
	c, size := chars.Decode(p[i:])
	return i + size, fold.Apply(c) == r
}

// trySet matches r against the members of a set, which start at p[i]. As in Tcl, the first
// member that contains r wins, and the pattern goes on after the next closing bracket from
// there.
func trySet(p string, i int, r rune, fold chars.Fold) (end int, ok bool) {
	for {
		s, next, more := member(p, i, fold)
		if !more {
			return i, false
		}
		i = next
		if s.low <= r && r <= s.high {
			return leaveSet(p, i), true
		}
	}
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

	// spills is whether the pattern has a spilling set (see token). The other fields are then
	// of no use, since a star may be inside that set for one subject and outside it for another.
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
			i = skipChar(p, i)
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

// skipChar returns the offset after the character at p[i:], which may be escaped.
func skipChar(p string, i int) int {
	if p[i] == '\\' && i+1 < len(p) {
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

// isPlainText reports whether a pattern has only stars and bytes that stand for themselves.
func isPlainText(pattern string) bool {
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
