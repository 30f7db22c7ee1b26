package rules

import "github.com/tclstring/tclstring/internal/chars"

// A Subject is a string in which characters are addressed by position. It translates between
// positions and byte offsets: through its CharIndex if it has one, and otherwise by walking
// from the end that a position counts from. The subcommands that take positions are written
// once, on top of it.
//
// A result that is a substring of S is not canonicalized. That is left to the caller.
type Subject struct {
	S         string
	CharIndex *chars.CharIndex
	Encoding  chars.Encoding
}

// Length returns the number of characters.
func (x Subject) Length() int {
	if x.CharIndex != nil {
		return x.CharIndex.Length()
	}
	return x.Encoding.Count(x.S, 0, len(x.S))
}

// Before reports whether p lies before the first character.
func (x Subject) Before(p Pos) bool { return x.offset(p, before) < 0 }

// A side is one of the two edges of a character. Its value is what it adds to the character's
// position.
type side Pos

const (
	before side = 0
	after  side = 1
)

// offset returns the byte offset of one edge of the character at p. Before the string it is -1,
// and past the string len(x.S).
func (x Subject) offset(p Pos, edge side) int {
	size := Pos(len(x.S)) // there are no more characters than that
	if p >= nearEnd {
		back := max(End-p+1-Pos(edge), 0)
		switch {
		case back > size:
			return -1
		case x.CharIndex == nil:
			return x.Encoding.SkipBack(x.S, len(x.S), int(back))
		}
		p = Pos(x.CharIndex.Length()) - back
	} else {
		p += Pos(edge)
	}

	switch {
	case p <= 0:
		return int(max(p, -1))
	case p >= size:
		return len(x.S)
	case x.CharIndex == nil:
		return x.Encoding.Skip(x.S, 0, int(p))
	}
	return x.CharIndex.Offset(int(p))
}

// byteRange returns the byte offsets around the characters from first through last. They are
// equal if the range is empty.
func (x Subject) byteRange(first, last Pos) (from, to int) {
	const fewSteps = 4 // characters that are quicker to walk than to look up

	from = max(x.offset(first, before), 0)
	bothFromStart := 0 < first && first <= last && last < nearEnd
	if bothFromStart && (x.CharIndex == nil || last-first < fewSteps) {
		return from, x.Encoding.Skip(x.S, from, ClampInt(int64(last-first+1)))
	}
	return from, max(x.offset(last, after), from)
}

// A landmark is a place whose position and byte offset are both known: one edge of the
// character at a position. The offset is clamped to the string.
type landmark struct {
	at     Pos
	edge   side
	offset int
}

func (x Subject) landmark(at Pos, edge side) landmark {
	return landmark{at, edge, max(x.offset(at, edge), 0)}
}

// position converts a byte offset to a position. If the number of characters before near is
// known, it counts from there, so that a loop of searches reads each character once. Otherwise
// it counts from the start.
func (x Subject) position(offset int, near landmark) Pos {
	var count Pos // the characters before near.offset
	switch {
	case x.CharIndex != nil:
		length := x.CharIndex.Length()
		index := min(near.at.Resolve(length), length-int(near.edge))
		count = Pos(max(index+int(near.edge), 0))
	case near.at < nearEnd && 0 < near.offset && near.offset < len(x.S): // so it was not clamped
		count = near.at + Pos(near.edge)
	default:
		near.offset = 0
	}

	if offset < near.offset {
		return count - Pos(x.Encoding.Count(x.S, offset, near.offset))
	}
	return count + Pos(x.Encoding.Count(x.S, near.offset, offset))
}
