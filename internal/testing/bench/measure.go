package main

import (
	"fmt"
	"math"
	"runtime"
	"time"
)

// nanos is a time in nanoseconds.
type nanos float64

func (n nanos) String() string {
	units := []string{"ns", "µs", "ms", "s"}
	for ; n >= 999.5 && len(units) > 1; n /= 1000 {
		units = units[1:]
	}
	return fmt.Sprintf("%.3g %s", float64(n), units[0])
}

func times(ratio nanos) string {
	if ratio >= 100 {
		return fmt.Sprintf("%.0f×", float64(ratio))
	}
	return fmt.Sprintf("%.3g×", float64(ratio))
}

const (
	rounds    = 20
	roundTime = 12 * time.Millisecond
)

// ballast stands for the rest of a program's heap. On a nearly empty one, the
// runtime keeps returning pages to the system, and faulting them in again can
// take ten times as long as the call that allocates them.
var ballast []byte

func init() { ballast = make([]byte, 32<<20) }

// slowRounds is the length, in rounds, from which a job runs only twice.
const slowRounds = 8

// measure returns the time of each job: the best of several rounds, in which
// the jobs take turns. Collecting a job's garbage is part of its time.
func measure(jobs ...func()) []nanos { return measureFor(roundTime, jobs...) }

// measureFor returns the best time of each job, over rounds of the given length.
func measureFor(length time.Duration, jobs ...func()) []nanos {
	best := make([]nanos, len(jobs))
	for i := range best {
		best[i] = nanos(math.Inf(1))
	}

	for round := range rounds {
		for i, job := range jobs {
			if round < 2 || best[i] <= nanos(slowRounds*length) {
				best[i] = min(best[i], timeRound(length, job))
			}
		}
	}
	runtime.KeepAlive(ballast)
	return best
}

// timeRound runs a job in ever larger batches, so that reading the clock does not count.
func timeRound(length time.Duration, job func()) nanos {
	runs := 0
	start := time.Now()
	for batch := 1; time.Since(start) < length; batch += batch/4 + 1 {
		for range batch {
			job()
		}
		runs += batch
	}
	return nanos(time.Since(start)) / nanos(runs)
}
