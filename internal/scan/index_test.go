package scan

import (
	"strings"
	"testing"
)

func TestLastIndexOfOneByte(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		for size := range 3 * Block {
			for at := range size + 1 {
				// The dot's neighbours differ from it in one bit, the lowest or the highest.
				s := (strings.Repeat(".", at) + strings.Repeat("/\xae", size))[:size]
				if got := LastIndex(s, "."); got != at-1 {
					t.Fatalf("%q: got %d, want %d", s, got, at-1)
				}
			}
		}
	})
}
