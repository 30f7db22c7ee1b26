package transcode

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/scan"
)

// A view is the conversion that a pattern and its subjects need before they are matched.
type view struct {
	encoding chars.Encoding // UTF8 if no conversion is needed
	fold     chars.Fold

	// Lifting moves the surrogates above U+E000 to U+FFFF, but a range goes by the order of
	// UTF-16 units, where they lie below. So if a range may end in either group, liftsAll lifts
	// those characters too, which restores the order.
	liftsAll bool
}

// newView returns the view for a pattern, and the converted pattern.
func newView(e chars.Encoding, pattern string, fold chars.Fold) (view, string) {
	if e == chars.UTF8 || !glob.HasWildcards(pattern) && e.IsLiteral(pattern, fold) {
		return view{chars.UTF8, fold, false}, pattern
	}

	v := view{encoding: e, fold: fold}
	converted := v.convert(nil, pattern)
	if e.CountsUnits() && mayRangePastSurrogates(converted) {
		v.liftsAll = true
		converted = v.convert(nil, pattern)
	}
	return v, converted
}

// mayRangePastSurrogates reports whether a converted pattern may have a range that ends in a
// surrogate or a later character.
func mayRangePastSurrogates(pattern string) bool {
	firstSet := scan.IndexByte(pattern, '[')
	if firstSet < 0 {
		return false
	}
	sets := pattern[firstSet:]
	isPastSurrogates := func(r rune) bool { return r >= chars.PastSurrogates }
	return scan.IndexByte(sets, '-') >= 0 && strings.ContainsFunc(sets, isPastSurrogates)
}

// convert returns s in the view's form. It may use the spare capacity of buf.
func (v view) convert(buf []byte, s string) string {
	if !v.liftsAll {
		return inner(buf, v.encoding, s)
	}

	buf = slices.Grow(buf, maxGrowth*len(s))
	for i := 0; i < len(s); {
		r, size := v.encoding.Decode(s, i)
		i += size
		if chars.FirstSurrogate <= r && r <= 0xFFFF {
			r = lift + v.fold.Apply(r) // folded now, since it will have no case
		}
		buf = chars.Append(buf, r)
	}
	return chars.String(buf)
}

// Sizes in bytes.
const (
	firstWindow     = 256 // a subject up to this size is converted whole
	stackBufferSize = 512 // for a conversion
)

// Match reports whether all of s matches a pattern. It compiles the pattern only if there is
// enough work to pay for that.
func Match(e chars.Encoding, pattern, s string, fold chars.Fold) bool {
	v, pattern := newView(e, pattern, fold)
	if v.encoding == chars.UTF8 {
		return glob.Match(pattern, s, fold)
	}
	if len(s) <= firstWindow {
		var buf [stackBufferSize]byte
		return glob.Match(pattern, v.convert(buf[:0], s), fold)
	}
	p := Pattern{v, glob.Compile(pattern, fold)}
	return p.Match(s)
}

// A Pattern is a compiled pattern for a host's text.
type Pattern struct {
	view    view
	program glob.Program
}

// CompilePattern prepares a pattern.
func CompilePattern(e chars.Encoding, pattern string, fold chars.Fold) *Pattern {
	v, pattern := newView(e, pattern, fold)
	return &Pattern{v, glob.Compile(pattern, fold)}
}

// MaxSize returns the most bytes that p takes, or enough if that is less.
func (p *Pattern) MaxSize(enough int) int { return glob.MaxSize(p.program.String(), enough) }

// Match reports whether all of s matches.
func (p *Pattern) Match(s string) bool {
	if p.view.encoding == chars.UTF8 {
		return p.program.Match(s)
	}
	return p.matchConverted(s)
}

// matchConverted converts the end of s and a growing window of its start, until those decide
// the answer. So it converts at most a few times as much as the pattern reads.
func (p *Pattern) matchConverted(s string) bool {
	const growth = 4
	var headBuf, tailBuf [stackBufferSize]byte
	e := p.view.encoding

	// The head and the tail each match no more characters than the pattern has bytes.
	ends := len(p.program.String()) + 1
	if cut := e.SkipBack(s, len(s), ends); len(s) > firstWindow && cut > 0 {
		cut = e.Start(s, cut)
		tail := p.view.convert(tailBuf[:0], s[cut:])
		for size := e.Skip(s, 0, ends) + firstWindow/2; size < cut/growth; size *= growth {
			head := p.view.convert(headBuf[:0], s[:e.Start(s, size)])
			if matched, decided := p.program.MatchEnds(head, tail); decided {
				return matched
			}
		}
	}
	return p.program.Match(p.view.convert(headBuf[:0], s))
}
