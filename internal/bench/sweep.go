package main

import (
	"fmt"
	"math"
	"time"

	"github.com/tclstring/tclstring/internal/sweep"
)

// This file times the cases of package sweep, and shows only those that are steep.

const (
	sweepSize = 30_000 // bytes of the smaller subject
	steep     = 20     // times as long, for ten times the size
)

// sweepTable has a row for each case, which gives a line only if that case is steep. Its
// last line sums up those that have run.
func sweepTable() table {
	var cases int
	var steepest nanos
	t := table{header: "Row | Size | Time | At ten times the size | Ratio"}
	for _, c := range sweep.All() {
		name := "sweep/" + c.Name()
		t.rows = append(t.rows, row{name, func() [][]string {
			small, large := timeCase(c)
			cases++
			steepest = max(steepest, large/small)
			if large <= steep*small {
				return nil
			}
			return [][]string{{name, fmt.Sprint(sweepSize), small.String(), large.String(), times(large / small)}}
		}})
	}

	t.footer = func() []string {
		return []string{fmt.Sprintf("the steepest of %d cases", cases), fmt.Sprint(sweepSize), "", "", times(steepest)}
	}
	return t
}

// timeCase returns the best time at each size. There are thousands of cases, so it goes
// on measuring only while one looks steep.
func timeCase(c sweep.Case) (small, large nanos) {
	const (
		mostRounds = 12
		plain      = 13 // a ratio that needs no further round
	)

	job := func(size int) func() {
		work := c.Prepare(size)
		return func() { sink.string = work.Run(c.NewCommand()) }
	}
	smallJob, largeJob := job(sweepSize), job(10*sweepSize)
	smallJob() // builds the tables that are made on first use

	small, large = nanos(math.Inf(1)), nanos(math.Inf(1))
	for round := range mostRounds {
		length := time.Duration(1+round) * time.Millisecond / 2
		small = min(small, timeRound(length, smallJob))
		large = min(large, timeRound(length, largeJob))
		if large <= plain*small {
			break
		}
	}
	return small, large
}
