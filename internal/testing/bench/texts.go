package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/tclstring/tclstring"
)

var goSource = sync.OnceValue(func() string {
	root := must(exec.Command("go", "env", "GOROOT").Output())
	return filepath.Join(strings.TrimSpace(string(root)), "src")
})

// english is Newton's Opticks, which comes with Go.
var english = sync.OnceValue(func() string {
	return string(must(os.ReadFile(filepath.Join(goSource(), "testdata", "Isaac.Newton-Opticks.txt"))))
})

// subjects returns the strings of a text, by its name in workloads.json.
func subjects(text string) []string {
	switch text {
	case "english":
		return []string{english()}
	case "cyrillic":
		return []string{cyrillic(english())}
	case "han":
		return []string{han(english())}
	case "source":
		return []string{source()}
	case "log":
		return []string{serviceLog()}
	case "log-lines":
		return logLines()
	case "lines":
		return strings.Split(english(), "\n")
	case "cyrillic-lines":
		return strings.Split(cyrillic(english()), "\n")
	case "variables", "entities":
		var pairs []string
		for _, word := range someWords(english(), 200) {
			pairs = append(pairs, " "+word+" ", " "+marked(text, word)+" ")
		}
		return []string{strings.NewReplacer(pairs...).Replace(english())}
	case "paths":
		return paths()
	case "names":
		names := paths()
		for i := range names {
			names[i] = path.Base(names[i])
		}
		return names
	case "tagged-words":
		words := someWords(english(), 1000)
		for i := range words {
			words[i] = "<" + words[i] + ">"
		}
		return words
	case "numbers":
		return numbers()
	case "template":
		return []string{
			"Dear %name%, your order of %count% x %item% leaves our warehouse on %day%. Thank you, %name%.",
		}
	}
	panic("no text " + text)
}

func cyrillic(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case 'a' <= r && r <= 'z':
			return r - 'a' + 'а'
		case 'A' <= r && r <= 'Z':
			return r - 'A' + 'А'
		}
		return r
	}, s)
}

// han writes each two letters of a word as one character, and drops the spaces.
func han(s string) string {
	const letters, spacing = 32, 19 // the latter spreads the characters over the script

	var b strings.Builder
	for word := range strings.SplitSeq(s, " ") {
		for runes := []rune(word); len(runes) > 0; runes = runes[1:] {
			if !unicode.IsLetter(runes[0]) {
				b.WriteRune(runes[0])
				continue
			}

			number := runes[0] % letters
			if len(runes) > 1 && unicode.IsLetter(runes[1]) {
				runes = runes[1:]
				number += runes[0] % letters * letters
			}
			b.WriteRune('一' + number*spacing)
		}
	}
	return b.String()
}

// source is the Go code of two large packages.
func source() string {
	var b strings.Builder
	for _, dir := range []string{"net/http", "go/types"} {
		for _, path := range must(filepath.Glob(filepath.Join(goSource(), dir, "*.go"))) {
			if !strings.HasSuffix(path, "_test.go") {
				b.Write(must(os.ReadFile(path)))
			}
		}
	}
	return b.String()
}

func paths() (all []string) {
	fs.WalkDir(os.DirFS(goSource()), ".", func(path string, entry fs.DirEntry, err error) error {
		if !must(entry, err).IsDir() {
			all = append(all, path)
		}
		return nil
	})
	return all
}

func numbers() (all []string) {
	for i := range 1000 {
		all = append(all, fmt.Sprint(7919*i), fmt.Sprintf("%d.%02d", i, i%100),
			fmt.Sprintf("-%de-%d", i, i%20), fmt.Sprintf("%dpx", i))
	}
	return all
}

// someWords returns n of a text's words of five letters or more, evenly spaced
// in sorted order.
func someWords(text string, n int) (some []string) {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	words = slices.DeleteFunc(words, func(word string) bool { return len([]rune(word)) < 5 })
	slices.Sort(words)
	words = slices.Compact(words)
	for i := range n {
		some = append(some, words[i*len(words)/n])
	}
	return some
}

// marked returns an English word as a text made from English has it.
func marked(text, word string) string {
	switch text {
	case "han":
		return han(word)
	case "variables":
		return "${" + word + "}"
	}
	return "&" + word + ";"
}

// wordMapping returns the bracketing of n of a text's words.
func wordMapping(text string, n int) string {
	fromEnglish := text == "han" || text == "variables" || text == "entities"
	source := strings.Join(subjects(text), "\n")
	if fromEnglish {
		source = english()
	}

	words := someWords(source, n)
	for i := range words {
		if fromEnglish {
			words[i] = marked(text, words[i])
		}
	}
	return bracketing(words)
}

// wordsApart returns n of a text's words, of which none lies inside another.
func wordsApart(text string, n int) (apart []string) {
	for _, word := range someWords(text, n*5/4) {
		nests := func(other string) bool {
			return strings.Contains(word, other) || strings.Contains(other, word)
		}
		if !slices.ContainsFunc(apart, nests) {
			apart = append(apart, word)
		}
	}
	return apart[:n]
}

// bracketing returns a Tcl list that maps some words to themselves between < and >.
func bracketing(words []string) string {
	var list []string
	for _, word := range words {
		list = append(list, word, "<"+word+">")
	}
	return tclstring.Tcl86.JoinList(list)
}

// characterMapping maps every other Han character of a text to its neighbour, as
// a conversion between scripts does.
func characterMapping(text string) string {
	runes := slices.DeleteFunc([]rune(text), func(r rune) bool { return r < '一' || r%2 == 0 })
	slices.Sort(runes)
	var list []string
	for _, r := range slices.Compact(runes) {
		list = append(list, string(r), string(r+1))
	}
	return strings.Join(list, " ")
}
