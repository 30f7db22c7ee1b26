//go:build !purego

package scan

import "golang.org/x/sys/cpu"

// vector reports whether the assembly kernels may run.
var vector = cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT
