package sweep

import (
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/chars"
)

// This file derives jobs from the table of calls. Each row is called once, and repeatedly on one
// string. A row whose result is part of its subject is also called on its own result, again and
// again.

// stride is the characters from one step of a loop to the next.
const stride = 30

// warmCalls is enough calls for a Command to index a subject, and to compile a pattern or a
// mapping and use it.
const warmCalls = 14

func derivedJobs() (jobs []job) {
	for _, r := range slices.Concat(constantCalls, linearCalls) {
		jobs = append(jobs, job{name: r.name, prepare: r.repeated(1)})
		if r.cuts() {
			jobs = append(jobs, job{name: r.name + "-fed-back", prepare: r.fedBack, isExempt: cutsEmoji})
		}
	}

	for _, r := range linearCalls {
		jobs = append(jobs, job{name: r.name + "-repeated", prepare: r.repeated(warmCalls)})
	}

	for _, r := range constantCalls {
		stepping := job{name: r.name + "-repeated", prepare: r.stepping}
		if r.longPart() > 0 {
			stepping.isExempt = copiesRanges
		}
		jobs = append(jobs, stepping)
	}
	return jobs
}

// longPart returns the share of its subject that a row's result takes, on ASCII text. That is 0
// unless the result lies in the subject's memory, and is longer than a stride.
func (r row) longPart() float64 {
	call := input{text: text{unit: "a"}, size: 100 * stride}.expand(r.words)
	subject := call.words[call.subject]
	result := exec(new(tclstring.Command), call.words...)

	offset := chars.Address(result) - chars.Address(subject) // huge if the result lies before the subject
	if len(result) <= stride || offset >= uintptr(len(subject)) {
		return 0
	}
	return float64(len(result)) / float64(len(subject))
}

// cuts reports whether the result is a long part of the subject, but not all of it.
func (r row) cuts() bool {
	part := r.longPart()
	return 0 < part && part < 1
}

// copiesRanges reports whether every substring of a case's own subject may be a copy. A loop that goes
// on with its results pays for rewriting only once.
func copiesRanges(c Case) bool { return cutsEmoji(c) || needsRewriting(c) }

// cutsEmoji reports whether a case may cut an emoji of four bytes in two, which copies the result.
func cutsEmoji(c Case) bool {
	canonical := exec(c.NewCommand(), "cat", c.text.unit)
	return c.encoding == tclstring.UTF16Units && len(canonical) == utf8.UTFMax
}

// needsRewriting reports whether a case has a subject that is not in canonical form.
func needsRewriting(c Case) bool {
	s := c.text.ofSize(stride)
	return exec(c.NewCommand(), "cat", s) != s
}

// repeated returns the job that makes the call a fixed number of times.
func (r row) repeated(times int) func(input) Work {
	return func(in input) Work {
		call := in.expand(r.words)
		return Work{Sought: call.sought, Repeats: times - 1, Run: func(c *tclstring.Command) (result string) {
			for range times {
				result = exec(c, call.words...)
			}
			return result
		}}
	}
}

// stepping makes the call at every stride of the subject. That is linear only if a call takes
// constant time on average.
func (r row) stepping(in input) Work {
	call := in.expand(r.words)
	end := length(&tclstring.Command{Encoding: in.encoding}, call.words[call.subject])

	return Work{Run: func(c *tclstring.Command) (result string) {
		for at := 0; at < end; at += stride {
			call.moveTo(at)
			result = exec(c, call.words...)
		}
		return result
	}}
}

// fedBack makes each result the subject of the next call, while $at moves back from the end
// by strides.
func (r row) fedBack(in input) Work {
	call := in.expand(r.words)
	whole := call.words[call.subject]
	wholeLength := length(&tclstring.Command{Encoding: in.encoding}, whole)

	return Work{Sought: call.sought, Run: func(c *tclstring.Command) string {
		for at := wholeLength - stride; at > 0; at -= stride {
			call.moveTo(at)
			call.words[call.subject] = exec(c, call.words...)
		}

		call.words[call.subject] = whole // for the next run
		return ""
	}}
}
