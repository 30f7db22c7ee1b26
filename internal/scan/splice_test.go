package scan

import (
	"math/rand/v2"
	"testing"
)

// randomEdits returns edits of s[from:], and their result. Their texts are substrings
// of s, so that they too lie near a guard.
func randomEdits(r *rand.Rand, s string) (edits []Edit, pairs [][2]string, from int, want []byte) {
	from = r.IntN(len(s)+1) / 4
	most := 1 << r.IntN(9)
	end := from
	for start := end + r.IntN(most); start < len(s); start = end + r.IntN(most) {
		want = append(want, s[end:start]...)
		end = min(start+1+r.IntN(most), len(s))
		size := r.IntN(end - start + 1)
		text := []string{s[:size], s[len(s)-size:]}[r.IntN(2)]
		edits = append(edits, Edit{start, end, int32(len(pairs))})
		pairs = append(pairs, [2]string{"", text})
		want = append(want, text...)
	}
	return edits, pairs, from, append(want, s[end:]...)
}

// checkSplice writes to the end of dst.
func checkSplice(t *testing.T, r *rand.Rand, dst []byte, s string) {
	edits, pairs, from, want := randomEdits(r, s)
	dst = dst[len(dst)-len(want):]
	if Splice(dst, s, from, edits, pairs); string(dst) != string(want) {
		t.Fatalf("Splice(%q, %d, %v, %q) = %q", s, from, edits, pairs, dst)
	}
}
