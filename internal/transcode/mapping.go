package transcode

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/replace"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Mapping is a compiled mapping for a host's text. Its keys are in the inner form, unless all
// are literal. Its values stay in the host's encoding.
type Mapping struct {
	replacer replace.Replacer
	encoding chars.Encoding
	literal  bool // the keys need no conversion, and so neither does the text
}

// CompileMapping prepares pairs, and overwrites them.
func CompileMapping(e chars.Encoding, pairs [][2]string, fold chars.Fold) *Mapping {
	literal := convertKeys(e, pairs, fold)

	// Unescaping, converting and folding leave spare capacity behind a string. Size counts
	// lengths, so the mapping keeps copies that have none.
	for i, p := range pairs {
		pairs[i] = [2]string{strings.Clone(fold.String(p[0])), strings.Clone(p[1])}
	}
	return &Mapping{replace.Compile(pairs, fold), e, literal}
}

// convertKeys converts the keys to the inner form in place. If all are literal (see
// chars.Encoding.IsLiteral), it leaves them alone and returns true.
func convertKeys(e chars.Encoding, pairs [][2]string, fold chars.Fold) (literal bool) {
	if !slices.ContainsFunc(pairs, func(p [2]string) bool { return !e.IsLiteral(p[0], fold) }) {
		return true
	}
	for i := range pairs {
		pairs[i][0] = inner(nil, e, pairs[i][0])
	}
	return false
}

// Size returns the bytes that m takes, with what it has built on first need.
func (m *Mapping) Size() int { return m.replacer.Size() }

// Shrink releases what m has built on first need.
func (m *Mapping) Shrink() { m.replacer.Shrink() }

// Map returns s with the keys of pairs replaced, or false if that is longer than limit. It
// compiles the mapping only if it has to, and overwrites pairs.
func Map(e chars.Encoding, pairs [][2]string, s string, fold chars.Fold, limit int) (string, bool) {
	literal := convertKeys(e, pairs, fold)
	if literal || e.PlainPrefix(s) == len(s) {
		if result, fits := replace.Map(pairs, s, fold, limit); isFinal(e, result, fits) {
			return result, fits
		}
	}

	m := Mapping{replace.Compile(pairs, fold), e, literal}
	return m.mapByParts(s, limit)
}

// Map returns s with its keys replaced, or false if that is longer than limit.
func (m *Mapping) Map(s string, limit int) (string, bool) {
	if m.literal || m.encoding.PlainPrefix(s) == len(s) {
		if result, fits := m.replacer.Map(s, limit); isFinal(m.encoding, result, fits) {
			return result, fits
		}
	}
	return m.mapByParts(s, limit)
}

// isFinal reports whether the outcome of mapping the host's own bytes is the answer. It is not
// if the result has yet to be canonicalized. Under Units that makes a result shorter, so there
// a refusal is not final either.
func isFinal(e chars.Encoding, result string, fits bool) bool {
	if !fits {
		return e != chars.Units
	}
	return e.IsCanonical(result)
}

// mapByParts is the general path. It finds the matches, and then joins the values and the text
// between them. Each part is canonicalized separately, so that stray bytes which meet are never
// taken for a character.
func (m *Mapping) mapByParts(s string, limit int) (string, bool) {
	e := m.encoding
	searched := s
	if !m.literal {
		searched = inner(nil, e, s)
	}

	return e.Join(func(yield func(string) bool) {
		at, hostAt := 0, 0 // the same place in searched and in s
		advance := func(to int) int {
			if m.literal {
				hostAt = to
			} else {
				hostAt = e.Skip(s, hostAt, scan.Count(searched[at:to]))
			}
			at = to
			return hostAt
		}

		copied := 0
		goesOn := true
		m.replacer.Each(searched, func(_, start, end int, value string) bool {
			goesOn = yield(e.Slice(s, copied, advance(start))) && yield(value)
			copied = advance(end)
			return goesOn
		})
		if goesOn {
			yield(e.Slice(s, copied, len(s)))
		}
	}, limit)
}
