package glob

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file compares the head and the tail of a compiled pattern, where both are plain text.

// An ends tells how the head and the tail of a Program are compared.
type ends uint8

const (
	exactEnds   ends = iota // they are unescaped text, and match wherever their bytes stand
	asciiEnds               // they are unescaped ASCII, and case is ignored
	patternEnds             // they are parts of the pattern
)

// plainText returns a part without its escapes, and whether it can be compared without decoding.
func plainText(part string, fold chars.Fold) (text string, ok bool) {
	if part == "" {
		return "", true
	}
	if part[0] == '[' || part[0] == '?' || part == `\` {
		return "", false
	}

	text, end := readLiteral(part, 0)
	if fold == chars.Exact {
		return text, end == len(part) && utf8.ValidString(text)
	}
	return text, end == len(part) && !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// same reports whether two strings of the same size, which is not 0, are equal. Comparing three
// of their bytes usually settles that without a call.
func same(a, b string) bool {
	last := len(a) - 1
	return a[last] == b[last] && a[0] == b[0] && (last <= 2 && a[last/2] == b[last/2] || a == b)
}

// matchASCIIEnds matches a pattern that has asciiEnds. It compares a word at a time, and decodes s
// only where it differs outside ASCII, since it may have a Kelvin sign for a k there.
func (p *Program) matchASCIIEnds(s string) bool {
	start, end := len(p.head), len(s)-len(p.tail)
	if start > end {
		return false
	}

	var differ, word uint64
	if p.tail != "" {
		differ, word = scan.FirstDifference(s[end:], p.tail, len(p.tail)-8, -8)
	}
	if differ == 0 && p.head != "" {
		differ, word = scan.FirstDifference(s[:start], p.head, 0, 8)
	}

	switch {
	case differ == 0 && p.middle <= onlyStars:
		return p.middle == onlyStars || start == end
	case differ != 0 && word&scan.Highs == 0:
		return false
	case differ != 0:
		start, end = p.cutEnds(s, s)
	}
	return p.matchBetween(s, start, end)
}

// cutEnds returns the offset after the head in a subject's start, and that of the tail in the subject's
// end. One of them is -1 if either does not match.
func (p *Program) cutEnds(start, end string) (afterHead, atTail int) {
	if p.ends == patternEnds {
		if _, size, ok := prefix(p.head, start, p.fold); ok {
			return size, suffix(p.tail, p.tailChars, end, p.fold)
		}
		return -1, -1
	}

	afterHead, hasHead := chars.Prefix(start, p.head, p.fold)
	atTail = chars.UTF8.SkipBack(end, len(end), p.tailChars)
	if _, hasTail := chars.Prefix(end[max(atTail, 0):], p.tail, p.fold); !hasHead || !hasTail {
		return -1, -1
	}
	return afterHead, atTail
}
