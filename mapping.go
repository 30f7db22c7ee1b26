package tclstring

import (
	"iter"
	"math"
	"slices"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/replace"
)

// A Mapping lists keys and their values, in order of priority.
type Mapping [][2]string

// ParseMapping reads a Tcl 8.6 list of keys and values.
func ParseMapping(list string) (Mapping, error) {
	pairs, err := Tcl86.release().AppendPairs(nil, list)
	return slices.Clone(pairs), public(err) // the copy has no spare capacity
}

// Map returns s with the keys of mapping replaced by their values, in one pass.
// The leftmost match wins, and at one position the earliest key, not the
// longest. Empty keys are skipped. Time is linear in s, keys and result.
//
// Map has no error to return, so where the result would outgrow s by more than
// 2 GiB it panics with [ErrTooLarge], before taking the memory.
// For a mapping that is not trusted, use [Command] or
// [Mapper.Transformer], which never panic.
func Map(mapping Mapping, s string, opts ...CaseOption) string {
	return must(replace.Map(mapping, s, folds(opts), math.MaxInt))
}

// A Mapper is a mapping prepared for many calls of [Map]. It is immutable and
// safe for concurrent use. The zero Mapper has no keys.
//
// Where a text is dense with near matches, a call may build an automaton of the keys,
// which the Mapper keeps. With many keys, a call or a stream builds it only after it has
// itself taken about as long as building does.
type Mapper struct{ replacer replace.Replacer }

// CompileMapping prepares a mapping. Later changes to the slice do not affect it.
func CompileMapping(mapping Mapping, opts ...CaseOption) *Mapper {
	return &Mapper{replace.Compile(mapping, folds(opts))}
}

// Map returns s with the keys replaced, by the rules of the function [Map] and
// within its limit. If no key matches, it returns s itself.
func (m *Mapper) Map(s string) string {
	result, fits := m.replacer.Map(s, math.MaxInt)
	if !fits { // the body of must, written out so that the compiler inlines this method
		panic(ErrTooLarge)
	}
	return result
}

// Append appends to dst what [Mapper.Map] gives for src. It grows dst only if the
// result does not fit in its spare capacity, which must not overlap src.
func (m *Mapper) Append(dst, src []byte) []byte {
	return must(m.replacer.Append(dst, chars.String(src), math.MaxInt))
}

// An Occurrence is a match of the key of mapping[Pair] at s[Start:End]. The
// offsets are in bytes.
type Occurrence struct{ Pair, Start, End int }

// Matches returns just the matches that [Mapper.Map] replaces, from left to right.
// It finds them as it goes, so a loop that stops early has read little further.
//
// Matches never overlap: one hides any that starts inside it. So a loop that
// rejects some, such as those that are no whole words, can miss others.
func (m *Mapper) Matches(s string) iter.Seq[Occurrence] {
	return func(yield func(Occurrence) bool) {
		m.replacer.Each(s, func(pair, start, end int, _ string) bool {
			return yield(Occurrence{pair, start, end})
		})
	}
}

// Transformer returns a new transformer, for one stream at a time, that gives the result of
// [Mapper.Map] however the input is cut. Text comes out as soon as no further input can change it,
// and the memory depends on the longest key, not on the stream.
//
// The page docs/streams.md has the corner cases, such as a [transform.Writer] whose sink fails, and
// says why exact matching does not suffice to mask secrets.
func (m *Mapper) Transformer() transform.Transformer { return m.replacer.Transformer() }
