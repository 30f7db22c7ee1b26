package main

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
)

// loops returns the loops that scripts write over long strings, in each encoding.
func loops() (all []growth) {
	// A unit has 30 characters. It has an emoji where the encoding has one, and a
	// step of a loop never cuts that in half, which would take a new string.
	units := map[tclstring.Encoding]string{
		tclstring.UTF8:         "Паром вышел 😀 из гавани в six.",
		tclstring.UTF16Units:   "Паром вышел 😀 из гавани в six",
		tclstring.ModifiedUTF8: "Паром вышел \xed\xa0\xbd\xed\xb8\x80 из\xc0\x80гавани в six",
		tclstring.Bytes:        "\x04\x00\xc3\xa9 a record \xff\xfe of 30 bytes\x80\x00",
	}

	for _, loop := range []struct {
		name string
		run  func(c *tclstring.Command, unit string, count int) func()
	}{
		{"64-strings", inTurn},
		{"from-the-front", cutting("30", "end")},
		{"from-the-back", cutting("0", "end-30")},
		{"parsing", parsing},
		{"appending", appending},
	} {
		for e := range tclstring.Bytes + 1 {
			all = append(all, growth{"loop/" + loop.name + "/" + e.String(), func(size int) func() {
				c := new(tclstring.Command)
				run := loop.run(c, units[e], size/30)
				return func() {
					*c = tclstring.Command{Encoding: e}
					run()
				}
			}})
		}
	}
	return all
}

func inTurn(c *tclstring.Command, unit string, count int) func() {
	var texts [64]string
	for i := range texts {
		texts[i] = strings.Repeat(unit, count/len(texts))
	}
	return func() {
		for i := 0; i < 30*(count/len(texts)); i += 10 {
			at := strconv.Itoa(i)
			for _, s := range texts {
				sink.string = must(c.Exec("index", s, at))
			}
		}
	}
}

func cutting(first, last string) func(*tclstring.Command, string, int) func() {
	return func(c *tclstring.Command, unit string, count int) func() {
		text := strings.Repeat(unit, count)
		return func() {
			for s := text; must(c.Exec("length", s)) != "0"; {
				s = must(c.Exec("range", s, first, last))
			}
		}
	}
}

// parsing matches, trims and cuts the rest of a string, as a hand-written parser does.
func parsing(c *tclstring.Command, unit string, count int) func() {
	text := strings.Repeat(" "+unit, count)
	return func() {
		for s := text; must(c.Exec("match", "?*[a-z]?*", s)) == "1"; {
			s = must(c.Exec("range", must(c.Exec("trimleft", s)), "30", "end"))
		}
	}
}

// appending adds a few bytes at a time, wherever that cuts a character.
func appending(c *tclstring.Command, unit string, count int) func() {
	const step = 64 // bytes
	text := strings.Repeat(unit, count)
	return func() {
		var b strings.Builder
		for b.Len()+step <= len(text) {
			b.WriteString(text[b.Len():][:step])
			sink.string = must(c.Exec("length", b.String()))
		}
	}
}
