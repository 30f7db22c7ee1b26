//go:build !purego

package scan

import "golang.org/x/sys/cpu"

// vector reports whether the assembly kernels may run.
var vector = cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT

// readsBeside is whether a kernel may read bytes beside a text, to save a loop at
// its end. It never does in a page that holds none of the text.
const readsBeside = true
