package transcode

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/scan"
)

// A view is the way in which a pattern has to see its subjects.
type view struct {
	encoding chars.Encoding // UTF8 if the pattern cannot tell the difference
	fold     chars.Fold

	// Lifted halves lie above U+E000 to U+FFFF, but ranges go by the order of
	// units, where they lie below. If a range may end there, those are lifted too.
	liftsAll bool
}

// newView returns the view for a pattern, and the pattern in that view.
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

// mayRangePastSurrogates reports whether a converted pattern may have a range that ends
// in a half, or above them.
func mayRangePastSurrogates(pattern string) bool {
	firstSet := scan.IndexByte(pattern, '[')
	if firstSet < 0 {
		return false
	}
	sets := pattern[firstSet:]
	isPastSurrogates := func(r rune) bool { return r >= chars.PastSurrogates }
	return scan.IndexByte(sets, '-') >= 0 && strings.ContainsFunc(sets, isPastSurrogates)
}

// convert returns s as the pattern has to see it. It may use the room in buf.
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
	firstWindow     = 256 // of a subject that is converted, beside what the pattern's ends need
	stackBufferSize = 512 // for a conversion
)

// Match reports whether s matches a pattern that may not be seen again.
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

// MaxSize returns the most bytes that p takes. It counts no further than enough.
func (p *Pattern) MaxSize(enough int) int { return glob.MaxSize(p.program.String(), enough) }

// Match reports whether all of s matches.
func (p *Pattern) Match(s string) bool {
	if p.view.encoding == chars.UTF8 {
		return p.program.Match(s)
	}
	return p.matchConverted(s)
}

// matchConverted converts the end of s and ever more of its start, until those
// settle the answer. So it converts at most a few times what the pattern reads.
func (p *Pattern) matchConverted(s string) bool {
	const growth = 4
	var headBuf, tailBuf [stackBufferSize]byte
	e := p.view.encoding

	// A pattern has no more characters at either end than it has bytes.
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
