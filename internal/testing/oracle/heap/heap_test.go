package heap

import (
	"runtime"
	"testing"
)

// Sizes in bytes.
const (
	size  = 1 << 20
	noise = 4 << 10 // less than one thread takes
)

var sink []byte

func TestMeasurementsCountTheJobAlone(t *testing.T) {
	// With many processors, the runtime has many threads yet to start.
	processors := runtime.GOMAXPROCS(64)
	defer runtime.GOMAXPROCS(processors)

	check := func(what string, got, want int) {
		if got < want-noise || got > want+noise {
			t.Errorf("%s %d bytes, want %d", what, got, want)
		}
	}

	for range 5 {
		input := make([]byte, size)
		job := func() []byte {
			sink = make([]byte, 3*size)
			sink = nil
			return make([]byte, len(input))
		}
		check("allocated", Allocated(func() { job() }), 4*size)
		check("held", Held(job), size)
	}
}
