package scan

import (
	"math/rand/v2"
	"runtime/debug"
	"testing"
	"unsafe"

	"github.com/tclstring/tclstring/internal/testing/oracle/tagged"
)

// TestMemoryTags puts texts of every length at every place in a granule.
func TestMemoryTags(t *testing.T) {
	in, err := tagged.New(1 << 12)
	if err != nil {
		t.Skip(err)
	}
	out, _ := tagged.New(1 << 12)
	if !faults(in) {
		t.Fatal("reading beside a buffer does not fault")
	}

	r := rand.New(rand.NewPCG(3, 3))
	for size := range 4*Block + 8 {
		for at := 512; at <= 512+2*tagged.Granule; at++ {
			in.Lend(at, size, func(text []byte) {
				copy(text, randomText(r, size))
				out.Lend(at, size, func(dst []byte) {
					runKernels(r, dst, unsafe.String(unsafe.SliceData(text), size))
				})
			})
		}
	}
}

var sinkByte byte

func faults(a *tagged.Arena) (faulted bool) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() { faulted = recover() != nil }()
	a.Lend(512, tagged.Granule, func(b []byte) { sinkByte = *(*byte)(unsafe.Add(unsafe.Pointer(&b[0]), len(b))) })
	return false
}

// runKernels calls each on s. The plain definitions of checkKernels would read beside it.
func runKernels(r *rand.Rand, dst []byte, s string) {
	needle := randomText(r, 1+r.IntN(70))
	Count(s)
	CountUnits(s)
	Valid(s)
	Reverse(dst, s)
	FlipCase(dst, s, 'a', new(Alphabet))
	Mismatch(s, s, true)
	FirstCandidate(s, needle)
	IndexByte(s, 0xFE)

	shape := make(Shape, min(len(needle), MaxShape))
	for i := range shape {
		shape[i].Add(needle[i])
		shape[i].Add(needle[i] ^ 0x13)
	}
	byShape, _ := NewTeddy(shape)
	for _, v := range []*Teddy{&byShape, new(Teddy).Literal(needle)} {
		for at, candidates := v.Next(s, 0); candidates != 0; {
			at, candidates = v.Next(s, at+Block)
		}
	}

	qgrams := NewQGrams(3, 1+r.IntN(8), 1<<r.IntN(3), false)
	qgrams.Mark(s, make([]Candidates, 5))

	edits, pairs, from, want := randomEdits(r, s)
	Splice(dst[len(dst)-len(want):], s, from, edits, pairs)
}
