package main

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
)

// This file has the rows on what an encoding costs.

// hostText returns about size bytes of prose with accents and some emoji, as an
// encoding writes it.
func hostText(e tclstring.Encoding, size int) string {
	accented := strings.NewReplacer("ee", "ée", "ou", "où", "Light", "Light 😀").Replace(english())
	text := strings.Repeat("Un café 😀 "+accented, size/len(accented)+1)
	text = text[:strings.LastIndexByte(text[:size], ' ')]
	return must((&tclstring.Command{Encoding: e}).Exec("cat", text, " la fin 😀 "))
}

// onNew returns a job that makes a call, with s for each $, through a Command
// that has not seen s.
func onNew(e tclstring.Encoding, call, s string) func() {
	args := strings.Split(call, "|")
	for i := range args {
		if args[i] == "$" {
			args[i] = s
		}
	}
	c := new(tclstring.Command)
	return func() {
		*c = tclstring.Command{Encoding: e}
		sink.string = must(c.Exec(args...))
	}
}

// settledCalls are those that the ends of their subject settle.
var settledCalls = map[string]string{
	"index": "index|$|5", "index-end": "index|$|end-3", "range": "range|$|2|20",
	"first": "first|café|$", "first-emoji": "first|😀|$", "last": "last|fin|$|40",
	"wordend": "wordend|$|3", "trim": "trim|$", "is": "is|alpha|$",
	"equal": "equal|-nocase|yes|$", "compare": "compare|$|Una",
	"match-xml": "match|<?xml*|$", "match-set": "match|[a-z]*|$",
}

// reportSettled shows, for each encoding, a call's time on 1 MB over that on 2 KB.
func reportSettled(name, call string) []string {
	cells := []string{name}
	for e := range tclstring.Bytes + 1 {
		took := measure(onNew(e, call, hostText(e, 2000)), onNew(e, call, hostText(e, 1_000_000)))
		cells = append(cells, took[1].String()+", "+times(took[1]/took[0]))
	}
	return cells
}

// An encodedJob makes work on a whole text.
type encodedJob func(e tclstring.Encoding, text string) func()

func wholeCall(call string) encodedJob {
	return func(e tclstring.Encoding, text string) func() { return onNew(e, call, text) }
}

var encodedJobs = map[string]encodedJob{
	"length":      wholeCall("length|$"),
	"first":       wholeCall("first|telephone|$"),
	"first-emoji": wholeCall("first|🎉|$"),
	"match":       wholeCall("match|*telephone*|$"),
	"edits":       editing,
}

// editing finds, reads and replaces one word after another, as a script that fills in a page does.
func editing(e tclstring.Encoding, text string) func() {
	const rounds = 200
	return func() {
		c := tclstring.Command{Encoding: e}
		page, at := text, 0
		for range rounds {
			at = must(strconv.Atoi(must(c.Exec("first", "which", page, strconv.Itoa(at+1000)))))
			first, last := strconv.Itoa(at), strconv.Itoa(at+len("which")-1)
			word := must(c.Exec("range", page, first, last))
			page = must(c.Exec("replace", page, first, last, "«"+word+"»"))
		}
	}
}

// reportEncoded shows a job's time under UTF8, and each other encoding's over that.
func reportEncoded(name string, job encodedJob) []string {
	var jobs []func()
	for e := range tclstring.Bytes + 1 {
		jobs = append(jobs, job(e, hostText(e, 518_000)))
	}
	took := measure(jobs...)

	cells := []string{name, took[0].String()}
	for _, t := range took[1:] {
		cells = append(cells, times(t/took[0]))
	}
	return cells
}
