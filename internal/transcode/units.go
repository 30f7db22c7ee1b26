package transcode

import (
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// This file has the few places where a stand-in does not act as its unit does.

func (e Encoding) countsUnits() bool { return e == Units || e == Modified }

// HasHalves reports whether an inner form may hold halves of pairs.
func (e Encoding) HasHalves(inner string) bool {
	return e.countsUnits() && strings.IndexByte(inner, lead) >= 0
}

// Rank returns a number by which a character of the inner form sorts.
func (e Encoding) Rank(r rune) rune {
	switch {
	case e.countsUnits() && isHalf(r):
		return r - lifted
	case e.countsUnits() && r == strayLead:
		r, _ = chars.Decode("\xf1")
	}
	return r
}

// AlignRanges returns a pattern and a subject in which ranges go by the order
// of units. The stand-ins lie above U+E000 to U+FFFF, and the halves below. So
// if a range may end there, those characters are lifted too, once folded.
func (e Encoding) AlignRanges(pattern, s string, fold chars.Fold) (string, string) {
	_, sets, _ := strings.Cut(pattern, "[")
	if !e.countsUnits() || !strings.Contains(sets, "-") || !strings.ContainsFunc(sets, func(r rune) bool { return r >= pastLow }) {
		return pattern, s
	}
	lift := func(s string) string {
		out := make([]byte, 0, len(s))
		for s != "" {
			r, size := chars.Decode(s)
			if pastLow <= r && r <= 0xFFFF {
				r = fold.Apply(r) + lifted
			}
			out, s = chars.Append(out, r), s[size:]
		}
		return chars.String(out)
	}
	return lift(pattern), lift(s)
}

// Excess returns how many bytes Tcl 8.6 saves on the stand-ins of an inner
// form, beside the six that it takes for any other character past U+FFFF.
func (e Encoding) Excess(inner string) int {
	if !e.HasHalves(inner) {
		return 0
	}
	return 3*strings.Count(inner, "\xf1") + 2*strings.Count(inner, string(rune(strayLead)))
}

// halves returns the two characters at the start of s, if both have four bytes.
func halves(s string) (first, second rune) {
	if len(s) >= 2*utf8.UTFMax && s[0] == lead {
		first, _ = chars.Decode(s)
		second, _ = chars.Decode(s[utf8.UTFMax:])
	}
	return first, second
}

// MendPairs puts the pairs of a reversed inner form back in their order.
func (e Encoding) MendPairs(reversed string) string {
	if !e.HasHalves(reversed) {
		return reversed
	}
	out := []byte(reversed)
	for i := range len(reversed) {
		if low, high := halves(reversed[i:]); isLow(low) && isHigh(high) {
			utf8.AppendRune(utf8.AppendRune(out[:i], high), low)
		}
	}
	return chars.String(out)
}

// startsPair reports whether an inner form starts with a whole pair.
func startsPair(s string) bool {
	high, low := halves(s)
	return isHigh(high) && isLow(low)
}

// TrimPairs trims an inner form, with a pair as one character in it and in set.
func TrimPairs(s, set string, left, right bool) string {
	const pair = 2 * utf8.UTFMax
	first := func(s string) string {
		if _, size := chars.Decode(s); !startsPair(s) {
			return s[:size]
		}
		return s[:pair]
	}
	last := func(s string) string {
		if _, size := chars.DecodeLast(s); !startsPair(s[max(len(s)-pair, 0):]) {
			return s[len(s)-size:]
		}
		return s[len(s)-pair:]
	}
	members := map[string]bool{}
	for ; set != ""; set = set[len(first(set)):] {
		members[first(set)] = true
	}
	for left && s != "" && members[first(s)] {
		s = s[len(first(s)):]
	}
	for right && s != "" && members[last(s)] {
		s = s[:len(s)-len(last(s))]
	}
	return s
}
