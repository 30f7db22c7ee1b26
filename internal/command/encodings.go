package command

import (
	"math"
	"slices"
	"strings"

	"github.com/tclstring/tclstring/internal/cache"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// This file is the edge of Exec: the one place where words are converted.

// runEncoded is run for words, a result and errors in the host's encoding.
func (s Settings) runEncoded(memory *cache.Cache, words []string) (string, error) {
	e := s.Encoding
	var fewWords [6]string
	var fewForms [len(fewWords)]transcode.Word
	inner, forms := fewWords[:0], fewForms[:0] // forms has those that may differ
	for _, word := range words {
		if len(word) < 16 && e.Plain(word) {
			inner = append(inner, word)
			continue
		}
		form, converted := convert(memory, word, e)
		inner, forms = append(inner, converted), append(forms, form)
	}
	if !e.Plain(s.Name) {
		_, s.Name = convert(nil, s.Name, e)
	}

	result, err := s.run(memory, inner)
	if tcl, ok := err.(*syntax.Error); ok {
		for i, word := range tcl.Code {
			tcl.Code[i] = e.Encode(word)
		}
		tcl.Message = e.Encode(tcl.Message)
	}
	if err != nil {
		return "", err
	}
	for i := range forms {
		if piece, ok := forms[i].HostOf(result); ok {
			return piece, nil
		}
	}
	return e.Encode(result), nil
}

// convert returns the inner form of a word, and a Word that has it as a piece.
func convert(memory *cache.Cache, word string, e transcode.Encoding) (transcode.Word, string) {
	if kept, from := memory.Word(word, e); kept != nil {
		if inner, ok := kept.InnerOf(from, from+len(word)); ok {
			return *kept, inner
		}
	}
	fresh := transcode.Word{Encoding: e}
	fresh.Extend(word)
	return fresh, fresh.Inner()
}

// room returns the limit for the inner form of a result. That has at most twice
// the bytes of the host's, and no more unless a word has what is converted, or
// an escape that may give it.
func (c *call) room() int {
	if c.encoding != transcode.UTF8 && slices.ContainsFunc(c.words(), func(word string) bool {
		return !c.encoding.Plain(word) || strings.Contains(word, `\`)
	}) {
		return c.limit + min(c.limit, math.MaxInt-c.limit)
	}
	return c.limit
}

// limited returns a result that was built within room, if the host's form keeps the limit.
func (c *call) limited(result string, fits bool) (string, error) {
	if !fits || c.encoding != transcode.UTF8 && len(result) > c.limit/2 && c.encoding.Size(result) > c.limit {
		return "", errTooLarge
	}
	return result, nil
}
