package scan

import "unsafe"

// An Edit replaces the bytes from Start up to End with the value of pairs[Pair].
type Edit struct {
	Start, End int
	Pair       int32
}

// minCapacity is the bytes that the kernel writes for an edit, however short.
const minCapacity = 96

// Splice fills dst with s[from:], with the edits applied. The edits are in order and lie within
// s[from:]. dst has exactly the size of the result.
func Splice(dst []byte, s string, from int, edits []Edit, pairs [][2]string) {
	for len(edits) > 0 {
		done, written := 0, 0
		if vector && len(dst) >= minCapacity {
			done, written = spliceShort(dst, s, from, edits, pairs)
		}
		if done == 0 {
			done = 1
			written = copy(dst, s[from:edits[0].Start])
			written += copy(dst[written:], pairs[edits[0].Pair][1])
		}

		dst = dst[written:]
		from = edits[done-1].End
		edits = edits[done:]
	}
	copy(dst, s[from:])
}

// spliceShort lets the vector kernel apply the first edits. It returns how many the kernel
// applied, which may be none, and the bytes that it wrote.
//
// It is not inlined, so that the scheduler can preempt between two calls of the kernel.
//
//go:noinline
func spliceShort(dst []byte, s string, from int, edits []Edit, pairs [][2]string) (done, written int) {
	const mostEdits = maxChunk / 16 // these take about as long as scanning a chunk

	capacity, n := min(len(dst), maxChunk), min(len(edits), mostEdits)
	for !readsBeside && n > 0 && edits[n-1].Start+Block > len(s) {
		n--
	}
	if n == 0 {
		return 0, 0
	}
	return spliceVector(&dst[0], capacity, unsafe.StringData(s), from, &edits[0], n, &pairs[0])
}
