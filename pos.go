package tclstring

import (
	"math"
	"strconv"

	"github.com/tclstring/tclstring/internal/syntax"
)

// A Pos is the position of a character: 0 is the first, and [End] the last.
// Every value is safe to pass. As a result, -1 means "not found".
type Pos int64

// End is the position of the last character, whatever the string. Arithmetic
// on it reads as in Tcl: End-1 is the character before.
const End Pos = 1 << 62

// nearEnd is the first position that is relative to End. No string is long
// enough for the two kinds to meet.
const nearEnd = End / 2

// ParseIndex reads an index as Tcl 8.6 does: an integer, end, end±N or M±N.
// Integers are Tcl's, so 010 is 8 and 0x10 is 16.
func ParseIndex(expr string) (Pos, error) { return Tcl86.ParseIndex(expr) }

func parseIndex(g *syntax.Grammar, expr string) (Pos, error) {
	index, ok := g.ParseIndex(expr)
	switch n := Pos(index.Offset); {
	case !ok:
		return 0, syntaxError(g.BadIndex(expr))
	case index.FromEnd:
		return End + min(max(n, nearEnd-End), math.MaxInt64-End), nil
	default:
		return min(n, nearEnd-1), nil
	}
}

// Resolve returns p as an offset from the start of a sequence of some length.
// The result may lie outside the sequence. It saturates at the ends of int.
func (p Pos) Resolve(length int) int {
	n := int64(p)
	if p >= nearEnd {
		n = int64(p-End) - 1
		if sum := n + int64(length); (sum < n) == (length < 0) {
			n = sum
		} else if length < 0 {
			n = math.MinInt64
		} else {
			n = math.MaxInt64
		}
	}
	return clampInt(n)
}

func clampInt(n int64) int { return int(min(max(n, math.MinInt), math.MaxInt)) }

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

// MarshalText returns [Pos.String].
func (p Pos) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads an index as [ParseIndex] does, but with integers of any
// size, so that every Pos survives the round trip.
func (p *Pos) UnmarshalText(text []byte) error {
	parsed, err := parseIndex(&syntax.Grammar{BigIntegers: true}, string(text))
	if err == nil {
		*p = parsed
	}
	return err
}
