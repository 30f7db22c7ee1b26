// Package sweep checks the library's limits over the product of three tables: the jobs,
// the encodings, and texts that repeat one unit. Its tests measure the memory of each
// case, and the benchmark in internal/testing/bench measures how the time grows.
//
// To add a subcommand, add a row in calls.go. Its loops, and a new encoding, join by themselves.
package sweep

import (
	"slices"
	"strings"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/tables"
)

// A Case is one job on one text, in one encoding.
type Case struct {
	job      job
	encoding tclstring.Encoding
	text     text
}

// A job is some work that should take linear time and memory.
type job struct {
	name    string
	prepare func(in input) Work

	// isTyped is set if the job uses the typed API, which has no other encoding than UTF8.
	isTyped bool

	// isExempt reports whether the docs name this case as one that is not linear. It may be nil.
	isExempt func(c Case) bool
}

// An input is what a job is prepared for.
type input struct {
	text
	encoding tclstring.Encoding
	size     int // of the subject, in bytes
}

func (in input) subject() string { return in.ofSize(in.size) }

// prose returns a subject of short words.
func (in input) prose() string {
	const wordSize = 12 // bytes, at most
	return in.lead + strings.Repeat(in.repeated(wordSize)+" ", in.size/(wordSize+1))
}

// run returns a tenth of the subject, for a needle, a pattern or a key that grows with it.
func (in input) run() string { return in.repeated(in.size / 10) }

// A Work is a case, ready to run any number of times.
type Work struct {
	// Run does the work with a new Command, which a typed job ignores. It returns the last
	// result. Until the next run, the Work keeps any value that the job has compiled.
	Run func(c *tclstring.Command) string

	// Sought is the size of the patterns, needles, keys and sets, in bytes.
	Sought int

	// Repeats is how many more times than once Run does the same linear work.
	Repeats int
}

// All returns every case, but for those that the docs name as not linear.
func All() (cases []Case) {
	for _, job := range slices.Concat(derivedJobs(), loops, typedJobs) {
		for _, e := range encodings() {
			for _, text := range texts() {
				c := Case{job, e, text}
				if job.isTyped && e != tclstring.UTF8 || job.isExempt != nil && job.isExempt(c) {
					continue
				}
				cases = append(cases, c)
			}
		}
	}
	return cases
}

// encodings returns all that a Command accepts.
func encodings() (all []tclstring.Encoding) {
	for e := tclstring.UTF8; ; e++ {
		if _, err := (&tclstring.Command{Encoding: e}).Exec("cat"); err != nil {
			return all
		}
		all = append(all, e)
	}
}

// Name returns the job, the encoding and the text, such as "length/UTF8/é+continuation".
func (c Case) Name() string {
	return strings.Join([]string{c.job.name, c.encoding.String(), c.text.name}, "/")
}

// Prepare builds the arguments, for a subject of about size bytes.
func (c Case) Prepare(size int) Work { return c.job.prepare(input{c.text, c.encoding, size}) }

// NewCommand returns one for Work.Run.
func (c Case) NewCommand() *tclstring.Command {
	return &tclstring.Command{Encoding: c.encoding, SetVar: func(_, _ string) error { return nil }}
}

// newestWith has the newest dialect for each subcommand.
var newestWith = tables.Subcommands()

// exec makes a call that must succeed, in the newest dialect that has the subcommand.
func exec(c *tclstring.Command, words ...string) string {
	c.Dialect = newestWith[words[0]]
	result, err := c.Exec(words...)
	if err != nil {
		panic(err)
	}
	return result
}
