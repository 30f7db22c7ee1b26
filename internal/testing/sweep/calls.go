package sweep

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
)

// This file has the table of calls, with at least one row for each subcommand. In a word,
//
//	$s      is the subject, and $copy is an equal string
//	$prose  is a subject that has a space every few characters
//	$upper  is the subject in upper case
//	$run    is a tenth of the subject, and $unit is its unit
//	$other  is as long as $run, and has another character
//	$at     is a position inside the subject, which a loop moves

// A row is a call, with its words separated by bars.
type row struct{ name, words string }

// constantCalls take constant time on a string that the Command remembers. docs/limits.md names
// their subcommands.
var constantCalls = []row{
	{"first-near", "first|$unit|$s|$at"},
	{"index", "index|$s|$at"},
	{"index-end", "index|$s|end-$at"},
	{"last-near", "last|$unit|$s|$at"},
	{"length", "length|$s"},
	{"range-short", "range|$s|$at|$at+1"},
	{"range-front", "range|$s|30|end"},
	{"range-back", "range|$s|0|end-30"},
	{"range-up-to", "range|$s|0|$at"},
	{"replace-front", "replace|$s|0|29"},
	{"replace-back", "replace|$s|end-29|end"},
	{"replace-from", "replace|$s|$at|end"},
	{"trim-nothing", "trim|$s|x"},
	{"trimleft-nothing", "trimleft|$s|x"},
	{"trimright-nothing", "trimright|$s|x"},
	{"wordend-near", "wordend|$prose|$at"},
	{"wordstart-near", "wordstart|$prose|$at"},
}

// linearCalls may read all of their arguments.
var linearCalls = []row{
	{"bytelength", "bytelength|$s"},
	{"cat", "cat|$s|$unit|$s"},
	{"compare", "compare|$s|$copy"},
	{"compare-nocase", "compare|-nocase|$s|$upper"},
	{"equal", "equal|$s|$copy"},
	{"equal-length", "equal|-nocase|-length|$at|$s|$upper"},
	{"first", "first|b|$s|$at"},
	{"first-nearly", "first|$runb$unit|$s"},
	{"first-inside", "first|$run\xf0|$s"},
	{"insert", "insert|$s|$at|$unit"},
	{"is-class", "is|print|-failindex|v|$s"},
	{"is-list", "is|list|$s"},
	{"is-integer", "is|integer|$s"},
	{"is-double", "is|double|$s"},
	{"last", "last|b|$s"},
	{"last-nearly", "last|$unitb$run|$s"},
	{"last-everywhere", "last|$run|$s"},
	{"map-growing", "map|$unit $unit$unit|$s"},
	{"map-shrinking", "map|-nocase|$unit$unit {} x y|$s"},
	{"map-nearly", "map|$runb x $unit y|$s"},
	{"map-nearly-nocase", "map|-nocase|$runb x $unit y|$upper"},
	{"match-literal", "match|$run*$run|$s"},
	{"match-nearly", "match|*$runb*|$s"},
	{"match-nearly-nocase", "match|-nocase|*$runb*|$upper"},
	{"match-wildcards", "match|*$unit?$unit[b-c]*|$s"},
	{"match-spilling-set", "match|*[x$unit-]b]c*|$s"},
	{"range", "range|$s|$at|end-1"},
	{"repeat", "repeat|$s|3"},
	{"replace", "replace|$s|$at|end-3|$unit"},
	{"reverse", "reverse|$s"},
	{"tolower", "tolower|$s"},
	{"totitle", "totitle|$s|1|end-1"},
	{"toupper", "toupper|$s"},
	{"trim", "trim|$s"},
	{"trimleft", "trimleft|$s|é$unit"},
	{"trimright", "trimright|$s|$runx"},
	{"trimright-long-set", "trimright|$s|$other$unit"},
	{"wordend", "wordend|$s|0"},
	{"wordstart", "wordstart|$s|end"},
}

// A call is a row with its words filled in, but for $at.
type call struct {
	words   []string
	subject int      // the index of the subject among the words
	moving  []string // for each word that has $at, that word, and otherwise ""

	// sought is about the bytes in the words that grow, other than the subjects.
	sought int
}

// expand fills in the words of a row. Until moveTo is called, $at is an eighth of the subject's size.
func (in input) expand(words string) *call {
	values := map[string]func() string{
		"$s":     in.subject,
		"$copy":  in.subject,
		"$prose": in.prose,
		"$upper": func() string { return exec(&tclstring.Command{Encoding: in.encoding}, "toupper", in.subject()) },
		"$run":   in.run,
		"$other": func() string { return strings.Repeat("д", in.size/20) },
		"$unit":  func() string { return in.unit },
	}

	c := &call{words: strings.Split(words, "|")}
	c.sought = (strings.Count(words, "$run") + strings.Count(words, "$other")) * len(in.run())
	c.moving = make([]string, len(c.words))
	for i, word := range c.words {
		if word == "$s" || word == "$prose" || word == "$upper" {
			c.subject = i
		}
		if strings.Contains(word, "$at") {
			c.moving[i] = word
		}

		for name, value := range values {
			if strings.Contains(word, name) {
				c.words[i] = strings.ReplaceAll(c.words[i], name, value())
			}
		}
	}

	c.moveTo(in.size / 8)
	return c
}

// moveTo sets $at.
func (c *call) moveTo(at int) {
	for i, word := range c.moving {
		if word != "" {
			c.words[i] = strings.ReplaceAll(word, "$at", strconv.Itoa(at))
		}
	}
}
