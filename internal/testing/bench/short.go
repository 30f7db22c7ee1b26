package main

import (
	"fmt"

	"github.com/tclstring/tclstring"
)

// This file has the row on the sizes at which the engines switch from one path to another.

// A sizedCall is one call in its two forms.
type sizedCall struct{ oneShot, prepared func(s string) }

func matching(pattern string, fold tclstring.CaseOption) sizedCall {
	prepared := tclstring.CompilePattern(pattern, fold)
	return sizedCall{
		func(s string) { sink.bool = tclstring.Match(pattern, s, fold) },
		func(s string) { sink.bool = prepared.Match(s) },
	}
}

func mapping(list string, fold tclstring.CaseOption) sizedCall {
	pairs := must(tclstring.ParseMapping(list))
	prepared := tclstring.CompileMapping(pairs, fold)
	return sizedCall{
		func(s string) { sink.string = tclstring.Map(pairs, s, fold) },
		func(s string) { sink.string = prepared.Map(s) },
	}
}

var sizedCalls = map[string]func() sizedCall{
	"match-suffix": func() sizedCall { return matching("*.html", false) },
	"match-word":   func() sizedCall { return matching("*telephone*", false) },
	"match-nocase": func() sizedCall { return matching("*telephone*", tclstring.NoCase) },
	"match-sets":   func() sizedCall { return matching("*[0-9]?:*", false) },
	"map-one-key":  func() sizedCall { return mapping("the THE", false) },
	"map-escapes":  func() sizedCall { return mapping(`, &#44; \n <br> & &amp;`, false) },
	"map-bytes":    func() sizedCall { return mapping("{ } _ , -", false) },
	"map-16-keys":  func() sizedCall { return mapping(wordMapping("english", 16), false) },
	"map-nocase":   func() sizedCall { return mapping(wordMapping("english", 16), tclstring.NoCase) },
}

// A worst is the largest of some ratios, and the size at which it was seen.
type worst struct {
	ratio nanos
	size  int
}

func (w *worst) note(ratio nanos, size int) {
	if ratio > w.ratio {
		*w = worst{ratio, size}
	}
}

func (w worst) String() string { return fmt.Sprint(times(w.ratio), " at ", w.size) }

// leastStride is the fewest bytes from one subject to the next, which bounds their number.
const leastStride = 16

// reportSizes doubles the subject from 1 byte to 4,096. It shows the largest step in
// the time of each form, and the most that the prepared one takes beside the other.
func reportSizes(name string, prepare func() sizedCall) []string {
	// Each size goes through the same text, which is too long for the processor to
	// learn its branches by heart.
	text := english()[40<<10:][:256<<10]
	call := prepare()

	var jobs []func() // for each size, one of each form
	for size := 1; size <= 4096; size *= 2 {
		for _, form := range []func(string){call.oneShot, call.prepared} {
			jobs = append(jobs, func() {
				for at := 0; at < len(text); at += max(size, leastStride) {
					form(text[at : at+size])
				}
			})
		}
	}
	took := measureFor(roundTime/8, jobs...)
	for i := range took {
		took[i] /= nanos(len(text) / max(1<<(i/2), leastStride))
	}

	var oneShotStep, preparedStep, overOneShot worst
	for i, size := 0, 1; i < len(took); i, size = i+2, 2*size {
		overOneShot.note(took[i+1]/took[i], size)
		if i > 0 {
			oneShotStep.note(took[i]/took[i-2], size)
			preparedStep.note(took[i+1]/took[i-1], size)
		}
	}
	return []string{name, oneShotStep.String(), preparedStep.String(), overOneShot.String()}
}
