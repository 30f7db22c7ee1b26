package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/tclstring/tclstring"
)

// This file has the rows on large mappings, each on the lines of a text.

// A dictionary is a generated mapping. Its lines have their matches in the case of its keys, so
// that strings.Replacer gives the same answers.
type dictionary struct {
	generate func() (tclstring.Mapping, []string)
	fold     tclstring.CaseOption
}

var dictionaries = map[string]dictionary{
	"secrets":        {generate: secrets(500_000, 32, "0123456789abcdef")},
	"secrets-nocase": {secrets(100_000, 40, "0123456789abcdefghijklmnopqrstuvwxyz"), tclstring.NoCase},
	"characters":     {generate: conversion(0)},
	"one-phrase":     {generate: conversion(1)},
	"phrases":        {generate: conversion(50_000)},
}

const dictionaryLines = 2000

func reportDictionary(name string, d dictionary) []string {
	mapping, lines := d.generate()
	compile := func() func(string) string { return tclstring.CompileMapping(mapping, d.fold).Map }
	cells := append([]string{name, fmt.Sprint(len(mapping))}, costsOf(compile, lines)...)

	peer := newReplacer(mapping).Replace
	agree(name, compile(), peer, lines)
	return append(cells, warmCall(peer, lines).String())
}

// secrets generates random keys, and a log with a string of their kind in each line. One in a
// hundred of those is a key, and as many lines have a capital whose lower case is ASCII.
func secrets(count, size int, alphabet string) func() (tclstring.Mapping, []string) {
	return func() (mapping tclstring.Mapping, lines []string) {
		random := rand.New(rand.NewPCG(1, 1))
		token := func() string {
			b := make([]byte, size)
			for i := range b {
				b[i] = alphabet[random.IntN(len(alphabet))]
			}
			return string(b)
		}

		for range count {
			mapping = append(mapping, [2]string{token(), "***"})
		}
		for i := range dictionaryLines {
			office, id := "Lyon", token()
			if i%100 == 0 {
				office, id = "İstanbul", mapping[random.IntN(count)][0]
			}
			lines = append(lines, fmt.Sprintf("12:%02d:00 INFO office=%s token=%s GET /orders/%d status=200", i%60, office, id, i))
		}
		return mapping, lines
	}
}

// conversion generates a table like those between the scripts of Chinese: some phrases, and then
// 4,000 single characters. As in real text, a few characters are much more common than the rest.
func conversion(phrases int) func() (tclstring.Mapping, []string) {
	const (
		script     = 8000 // characters
		lineLength = 100  // characters
	)
	return func() (mapping tclstring.Mapping, lines []string) {
		random := rand.New(rand.NewPCG(1, 1))
		ranks := rand.NewZipf(random, 1.1, 20, script-1)
		text := func(length int) string {
			var b strings.Builder
			for range length {
				b.WriteRune('一' + rune(ranks.Uint64()))
			}
			return b.String()
		}

		for range dictionaryLines {
			lines = append(lines, text(lineLength))
		}
		for i := range phrases {
			longestFirst := 4 - 3*i/phrases
			mapping = append(mapping, [2]string{text(longestFirst), text(longestFirst)})
		}
		for r := '一'; r < '一'+script; r += 2 {
			mapping = append(mapping, [2]string{string(r), string(r + script)})
		}
		return mapping, lines
	}
}
