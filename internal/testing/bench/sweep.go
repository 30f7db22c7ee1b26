package main

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/tclstring/tclstring/internal/testing/sweep"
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
			timed := timeCase(c)
			cases++
			steepest = max(steepest, timed.ratio())
			if timed.ratio() <= steep {
				return nil
			}
			return [][]string{{name, fmt.Sprint(sweepSize), timed.small.String(), timed.large.String(), times(timed.ratio())}}
		}})
	}

	t.footer = func() [][]string {
		return [][]string{{fmt.Sprintf("the steepest of %d cases", cases), fmt.Sprint(sweepSize), "", "", times(steepest)}}
	}
	return t
}

// A sweepRound has the times of a case at both sizes, taken one right after the other.
type sweepRound struct{ small, large nanos }

func (r sweepRound) ratio() nanos { return r.large / r.small }

// timeCase returns the round with the median ratio. A shared machine changes speed by a factor
// of two, so the best times of different rounds could make a linear case look steep. There are
// thousands of cases, so it goes on measuring only while one looks steep.
func timeCase(c sweep.Case) (median sweepRound) {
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

	var rounds []sweepRound
	for round := range mostRounds {
		length := time.Duration(1+round) * time.Millisecond / 2
		small := timeRound(length, smallJob)
		large := timeRound(length, largeJob)
		rounds = append(rounds, sweepRound{small, large})

		slices.SortFunc(rounds, func(a, b sweepRound) int { return cmp.Compare(a.ratio(), b.ratio()) })
		median = rounds[len(rounds)/2]
		if median.ratio() <= plain {
			break
		}
	}
	return median
}
