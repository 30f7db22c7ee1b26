package rules

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Subject is a string whose positions are needed. It translates between them
// and byte offsets: by its Ruler if it has one, and otherwise by walking from
// the nearer end. The subcommands are written once, on top of this.
type Subject struct {
	S     string
	Ruler *chars.Ruler
}

// Length returns the number of characters.
func (x Subject) Length() int {
	if x.Ruler != nil {
		return x.Ruler.Length()
	}
	return scan.Count(x.S)
}

// Before reports whether p lies before the first character.
func (x Subject) Before(p Pos) bool { return x.offset(p, 0) < 0 }

// offset returns where the character at p+after starts; after is 0 or 1.
// Before the string that is -1, and past it len(x.S).
func (x Subject) offset(p Pos, after int) int {
	size := Pos(len(x.S))
	if p >= nearEnd {
		back := max(End-p+1-Pos(after), 0)
		switch {
		case back > size:
			return -1
		case x.Ruler == nil:
			return chars.SkipBack(x.S, int(back))
		}
		p, after = Pos(x.Ruler.Length())-back, 0
	}
	switch p += Pos(after); {
	case p <= 0:
		return int(max(p, -1))
	case p >= size:
		return len(x.S)
	case x.Ruler == nil:
		return chars.Skip(x.S, int(p))
	}
	return x.Ruler.Offset(int(p))
}

// span returns the offsets around the characters from first through last. They
// are equal if there are none.
func (x Subject) span(first, last Pos) (from, to int) {
	from = max(x.offset(first, 0), 0)
	if 0 < first && first <= last && last < nearEnd && (x.Ruler == nil || last-first < 4) {
		return from, from + chars.Skip(x.S[from:], ClampInt(int64(last-first+1)))
	}
	return from, max(x.offset(last, 1), from)
}

// position returns the position at an offset. It counts from known, which is
// x.offset(p, after) or else 0, if that offset's position is at hand.
func (x Subject) position(offset int, p Pos, after, known int) Pos {
	switch {
	case x.Ruler != nil:
		length := x.Ruler.Length()
		p = Pos(max(min(p.Resolve(length), length-after)+after, 0))
	case p < nearEnd && 0 < known && known < len(x.S):
		p += Pos(after)
	default:
		p, known = 0, 0
	}
	if offset < known {
		return p - Pos(scan.Count(x.S[offset:known]))
	}
	return p + Pos(scan.Count(x.S[known:offset]))
}
