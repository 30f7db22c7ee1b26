package scan

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// sample returns a substring of s, or nearly, of up to size bytes.
func sample(r *rand.Rand, s string, size int) string {
	padded := s + "ab"
	from := r.IntN(len(padded))
	return padded[from:min(from+1+r.IntN(size), len(padded))]
}

// checkTeddies looks for substrings of s, and for variations on them.
func checkTeddies(t *testing.T, r *rand.Rand, s string) {
	needle := sample(r, s, 80)
	checkTeddy(t, r, *new(Teddy).Literal(needle), needle, s, func(rest string) bool { return strings.HasPrefix(rest, needle) })

	shapes, variety := make([]Shape, 1+r.IntN(2)*r.IntN(MaxShapes)), 1+r.IntN(5)
	for i := range shapes {
		for _, b := range []byte(sample(r, s, MaxShape)) {
			var set ByteSet
			set.Add(b)
			set.Add(b ^ []byte{0, CaseBit, 0, CaseBit, 0x13}[r.IntN(variety)])
			shapes[i] = append(shapes[i], set)
		}
	}
	v, _ := NewTeddy(shapes...)
	checkTeddy(t, r, v, "", s, func(rest string) bool {
		return slices.ContainsFunc(shapes, func(shape Shape) bool {
			n := 0
			for n < min(len(shape), len(rest)) && shape[n].Has(rest[n]) {
				n++
			}
			return n == len(shape)
		})
	})
}

// checkTeddy wants exactly the positions that pass the probes, and among them
// every one that is sought, wherever the probes have moved.
func checkTeddy(t *testing.T, r *rand.Rand, v Teddy, literal, s string, sought func(string) bool) {
	for size := min(max(len(literal), len(v.columns)), offsetLimit); size > 0 && r.IntN(2) == 0; {
		v.setProbe(r.IntN(min(int(v.probes.count)+1, v.probeLimit())), r.IntN(size), literal)
	}
	single, batched := make([]bool, len(s)), make([]bool, len(s))
	for at, candidates := v.Next(s, 0); candidates != 0; at, candidates = v.Next(s, at+Block) {
		mark(single, at, candidates)
	}
	out := make([]Candidates, 1+r.IntN(5))
	for from, found, last := 0, 0, -1; from < len(s); {
		found, from = v.Scan(s, from, 2*Block+r.IntN(1000), out)
		for _, h := range out[:found] {
			if h.Mask == 0 || Lowest(h.At, h.Mask) <= last {
				t.Fatalf("Teddy %+v on %q: %v is out of order", v, s, out[:found])
			}
			mark(batched, h.At, h.Mask)
			last = h.At + bits.Len64(h.Mask) - 1
		}
	}
	if r.IntN(2) == 0 {
		clear(batched)
		for from := 0; from < len(s); from += len(out) * Block {
			clear(out)
			v.Mark(s[from:], out)
			for i, h := range out {
				mark(batched, from+i*Block, h.Mask)
			}
		}
	} else if len(s) <= 2*Block {
		low, high := v.Short(s)
		clear(batched)
		mark(batched, 0, low)
		mark(batched, Block, high)
	}
	for i, got := range single[:max(min(len(s), len(s)+1-int(v.shortest)), 0)] {
		if got != passes(&v, literal, s[i:]) || got != batched[i] || !got && sought(s[i:]) {
			t.Fatalf("Teddy %+v on %q: position %d gives %v and %v", v, s, i, got, batched[i])
		}
	}
}

func passes(v *Teddy, literal, s string) bool {
	if len(s) <= int(v.probes.reach) {
		return len(s) >= int(v.shortest)
	}
	buckets := byte(0xFF)
	for _, offset := range v.probes.offsets[:v.probes.count] {
		if v.columns != nil {
			buckets &= v.columns[offset].buckets(s[offset])
		} else if s[offset] != literal[offset] {
			return false
		}
	}
	return buckets != 0
}

func TestZeroTeddyPassesAll(t *testing.T) {
	checkTeddy(t, rand.New(rand.NewPCG(1, 1)), Teddy{}, "", strings.Repeat("x", 150), func(string) bool { return true })
}

func TestSparseHitsInALongText(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		r := rand.New(rand.NewPCG(3, 3))
		for range 300 {
			var s string
			for range 5 {
				s += strings.Repeat("-", r.IntN(700)) + "Quiz"
			}
			shape := make(Shape, 4)
			for i := range shape {
				shape[i].Add("Quiz"[i])
				shape[i].Add("Quiz"[i] ^ []byte{0, CaseBit, 0x13}[len(s)%3])
			}
			v, _ := NewTeddy(shape)
			checkTeddy(t, r, v, "", s, func(rest string) bool { return strings.HasPrefix(rest, "Quiz") })
		}
	})
}

func TestLiteralProbesAvoidLeadBytes(t *testing.T) {
	for _, needle := range []string{"телефон", "的电话交换机"} {
		if v := new(Teddy).Literal(needle); slices.Max(v.probes.want[:]) >= 0xC0 {
			t.Errorf("%s: probes % x", needle, v.probes.want)
		}
	}
}

func TestALongTextIsProbedForRareBytes(t *testing.T) {
	v := new(Teddy).Literal("the Quiz went on: #one")
	if got := string(v.probes.want[:v.probes.count]); got != "#Q" && got != ":Q" {
		t.Errorf("the probes are for %q", got)
	}

	shape := make(Shape, 4)
	for i := range shape {
		shape[i].Add("e tZ"[i])
	}
	if v, _ := NewTeddy(shape); v.probes.offsets[0] != 3 {
		t.Errorf("the probes are %+v", v.probes)
	}
}

// probingStart returns a Teddy for the shape of key, with a probe on each of its first n bytes.
func probingStart(key string, n int) Teddy {
	shape := make(Shape, len(key))
	for offset := range shape {
		shape[offset] = ByteSetOf(key[offset : offset+1])
	}

	v, _ := NewTeddy(shape)
	for offset := range n {
		v.setProbe(offset, offset, "")
	}
	return v
}

// TestTwoPassesListManyBlocks has a candidate in every block from some position on. A kernel with
// two passes must list several at a time, and yet look no further ahead than the search has come.
func TestTwoPassesListManyBlocks(t *testing.T) {
	const key = "0a1b2c"
	v := probingStart(key, len(key))
	if !v.takesTwoPasses() {
		t.Skip("only the AVX2 kernel takes two passes")
	}

	for _, gap := range []int{0, 1000, 10_000} {
		s := strings.Repeat(" ", gap) + key + strings.Repeat(" ", 4*maxChunk)
		if _, next := v.nextBlocks(s, 0, 0, new(blockList)); next > 2*gap+leastLookahead {
			t.Errorf("a search that ends at %d examines %d positions", gap, next)
		}
	}

	var list blockList
	dense := strings.Repeat(key, maxChunk)
	if blocks, _ := v.nextBlocks(dense, 0, maxChunk, &list); len(blocks) != len(list) {
		t.Errorf("one call lists %d blocks, want %d", len(blocks), len(list))
	}
}
