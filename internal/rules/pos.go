package rules

import (
	"math"
	"strconv"

	"github.com/tclstring/tclstring/internal/syntax"
)

// A Pos is the position of a character, from the start or relative to End.
type Pos int64

// End is the position of the last character.
const End Pos = 1 << 62

// nearEnd is the first position that is relative to End. No string is long
// enough for the two kinds to meet.
const nearEnd = End / 2

// At converts a parsed index to a position. An index that is too large for a Pos gives one that
// lies outside every string, on the same side.
func At(index syntax.Index) Pos {
	n := Pos(index.Offset)
	if index.FromEnd {
		return End + min(max(n, nearEnd-End), math.MaxInt64-End)
	}
	return min(n, nearEnd-1)
}

// Distance returns how many characters lie between p and the end of a string
// that it counts from.
func (p Pos) Distance() Pos {
	if p >= nearEnd {
		return End - p
	}
	return p
}

// Resolve returns p as an offset from the start of a sequence of some length.
// The result may lie outside the sequence. It saturates at the ends of int.
func (p Pos) Resolve(length int) int {
	if p < nearEnd {
		return ClampInt(int64(p))
	}

	n := int64(p-End) - 1
	sum := n + int64(length)
	switch {
	case length < 0 && sum > n:
		return math.MinInt
	case length > 0 && sum < n:
		return math.MaxInt
	}
	return ClampInt(sum)
}

// ClampInt returns the int nearest to n.
func ClampInt(n int64) int { return int(min(max(n, math.MinInt), math.MaxInt)) }

// String returns p as a Tcl index, such as "7" or "end-1".
func (p Pos) String() string {
	switch {
	case p < nearEnd:
		return strconv.FormatInt(int64(p), 10)
	case p < End:
		return "end" + strconv.FormatInt(int64(p-End), 10)
	case p > End:
		return "end+" + strconv.FormatInt(int64(p-End), 10)
	}
	return "end"
}
