package scan

import (
	"math/rand/v2"
	"testing"
)

// checkSplice makes random edits. Their texts are pieces of s, so that they too
// lie near a guard, and the result is written to the end of dst.
func checkSplice(t *testing.T, r *rand.Rand, dst []byte, s string) {
	var edits []Edit
	var pairs [][2]string
	var want []byte
	from, most := r.IntN(len(s)+1)/4, 1<<r.IntN(9)
	end := from
	for start := end + r.IntN(most); start < len(s); start = end + r.IntN(most) {
		want = append(want, s[end:start]...)
		end = min(start+1+r.IntN(most), len(s))
		size := r.IntN(end - start + 1)
		text := []string{s[:size], s[len(s)-size:]}[r.IntN(2)]
		edits = append(edits, Edit{start, end, int32(len(pairs))})
		pairs, want = append(pairs, [2]string{"", text}), append(want, text...)
	}
	want = append(want, s[end:]...)
	dst = dst[len(dst)-len(want):]
	if Splice(dst, s, from, edits, pairs); string(dst) != string(want) {
		t.Fatalf("Splice(%q, %d, %v, %q) = %q", s, from, edits, pairs, dst)
	}
}
