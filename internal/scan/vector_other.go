//go:build (!amd64 && !arm64) || purego

package scan

// vector is false here, so the compiler drops every call of the functions below.
const vector = false

const readsBeside = false

func findThreeBytes(s string, n int, needle string, a, b, c int) int {
	return findThreeBytesPortable(s, n, needle, a, b, c)
}

func teddyVector(*Teddy, *byte, int, int, *Candidates, int) (int, int) { panic("unreachable") }
func qgramsVector(*QGrams, *byte, int, int, *Candidates) int           { panic("unreachable") }
func excessBytesVector(*byte, int, bool) int                           { panic("unreachable") }
func unclaimedVector(*byte, int) int                                   { panic("unreachable") }
func reverseVector(*byte, *byte, int)                                  { panic("unreachable") }
func mismatchVector(*byte, *byte, int, byte) int                       { panic("unreachable") }
func flipCaseVector(*byte, *byte, int, byte, *Alphabet) (int, uint64)  { panic("unreachable") }

func spliceVector(*byte, int, *byte, int, *Edit, int, *[2]string) (int, int) { panic("unreachable") }
