//go:build !purego

package scan

// vector is true, since every arm64 processor has NEON. The tests turn it off to reach the
// portable kernels.
var vector = true

// readsBeside is false, since under memory tagging it faults to read a granule of
// 16 bytes that holds none of the text.
const readsBeside = false
