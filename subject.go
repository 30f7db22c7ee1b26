package tclstring

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A subject is a string whose positions are needed. It translates between them
// and byte offsets: by its ruler if it has one, and otherwise by walking from
// the nearer end. The subcommands are written once, on top of this.
type subject struct {
	s     string
	ruler *chars.Ruler
}

// offset returns where the character at p+after starts; after is 0 or 1.
// Before the string that is -1, and past it len(x.s).
func (x subject) offset(p Pos, after int) int {
	size := Pos(len(x.s))
	if p >= nearEnd {
		back := max(End-p+1-Pos(after), 0)
		switch {
		case back > size:
			return -1
		case x.ruler == nil:
			return chars.SkipBack(x.s, int(back))
		}
		p, after = Pos(x.ruler.Length())-back, 0
	}
	switch p += Pos(after); {
	case p < 0:
		return -1
	case p >= size:
		return len(x.s)
	case x.ruler == nil:
		return chars.Skip(x.s, int(p))
	}
	return x.ruler.Offset(x.s, int(p))
}

// span returns the offsets around the characters from first through last. They
// are equal if there are none.
func (x subject) span(first, last Pos) (from, to int) {
	from = max(x.offset(first, 0), 0)
	if 0 < first && first <= last && last < nearEnd && (x.ruler == nil || last-first < 4) {
		return from, from + chars.Skip(x.s[from:], clampInt(int64(last-first+1)))
	}
	return from, max(x.offset(last, 1), from)
}

// position returns the position at an offset. It counts from known, which is
// x.offset(p, after) or else 0, if that offset's position is at hand.
func (x subject) position(offset int, p Pos, after, known int) Pos {
	switch {
	case x.ruler != nil:
		length := x.ruler.Length()
		p = Pos(max(min(p.Resolve(length), length-after)+after, 0))
	case p < nearEnd && 0 < known && known < len(x.s):
		p += Pos(after)
	default:
		p, known = 0, 0
	}
	if offset < known {
		return p - Pos(scan.Count(x.s[offset:known]))
	}
	return p + Pos(scan.Count(x.s[known:offset]))
}
