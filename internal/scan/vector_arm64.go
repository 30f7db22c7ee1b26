//go:build !purego

package scan

// vector is true, since every arm64 processor has NEON. The tests turn it off to reach the
// portable kernels.
var vector = true

// readsBeside is false, since under memory tagging it faults to read a granule of
// 16 bytes that holds none of the text.
const readsBeside = false

// kernelProbes is the most probes that the Teddy kernel takes. NEON has no shortcut for ASCII,
// so each further probe would cost more than it saves.
const kernelProbes = 4

// nibblesCost is what more than two probes by nibbles cost, apart from lowNibbleCost for each.
const nibblesCost Cycles = 0.15
