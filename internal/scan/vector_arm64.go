//go:build !purego

package scan

// vector is true, since every arm64 processor has NEON. The tests turn it off
// to reach the twins.
var vector = true
