//go:build !race

package sweep

import (
	"flag"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file holds the cases to the bounds on memory that docs/limits.md gives or names.

// The default is a prime, so that the sample meets every job, encoding and text.
var every = flag.Int("every", 251, "test one case in so many; 1 tests them all, which takes minutes")

// Sizes in bytes.
const (
	kib = 1 << 10
	mib = 1 << 20

	subjectSize = 150_000 // large enough for a result's spare quarter to outweigh its 16 KiB
)

func TestMemory(t *testing.T) {
	step := *every
	if testing.Short() {
		step *= 3
	}

	cases := All()
	for i := 0; i < len(cases); i += step {
		checkMemory(t, cases[i])
	}
}

// TestMemoryOfReverse tests the cases in which two surrogates meet and shorten the result.
func TestMemoryOfReverse(t *testing.T) {
	for _, c := range All() {
		if c.job.name == "reverse" && c.text.name == "low-high" {
			checkMemory(t, c)
		}
	}
}

func checkMemory(t *testing.T, c Case) {
	work := c.Prepare(subjectSize)

	var size, allocated int
	run := func() (result string) {
		allocated = heap.Allocated(func() { result = work.Run(c.NewCommand()) })
		size = len(result)
		return result
	}
	kept := heap.Held(run)
	if most := (1+work.Repeats)*(8*(subjectSize+size)+1000*work.Sought) + 2*mib; allocated > most {
		t.Errorf("%s allocates %d bytes, want at most %d", c.Name(), allocated, most)
	}

	// A typed job keeps what it has compiled. Any other keeps only its result.
	most := size + size/4 + 16*kib
	if c.job.isTyped {
		most += subjectSize/8 + 128*work.Sought + mib
	}
	if kept > most { // the Command that is gone may take a few more collections to let its strings go
		work = c.Prepare(subjectSize)
		kept = heap.HeldForGood(run)
	}
	if kept > most {
		t.Errorf("%s keeps %d bytes with a result of %d, want at most %d", c.Name(), kept, size, most)
	}
}
