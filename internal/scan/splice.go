package scan

import "unsafe"

// An Edit replaces the bytes from Start up to End with the second string of a pair.
type Edit struct {
	Start, End int
	Pair       int32
}

// Splice fills dst with s[from:] after some edits. These lie in order within
// s[from:], and dst has just the size of the result.
func Splice(dst []byte, s string, from int, edits []Edit, pairs [][2]string) {
	for len(edits) > 0 {
		if vector {
			const most = piece / 16
			done, written := spliceVector(unsafe.SliceData(dst), min(len(dst), piece),
				unsafe.StringData(s), from, &edits[0], min(len(edits), most), &pairs[0])
			if done > 0 {
				dst, from, edits = dst[written:], edits[done-1].End, edits[done:]
				continue
			}
		}
		e := &edits[0]
		if from < e.Start {
			dst = dst[copy(dst, s[from:e.Start]):]
		}
		dst, from, edits = dst[copy(dst, pairs[e.Pair][1]):], e.End, edits[1:]
	}
	copy(dst, s[from:])
}
