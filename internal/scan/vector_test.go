//go:build (amd64 || arm64) && !purego

package scan

import "testing"

// eachKernelSet runs test with the portable kernels, then with the assembly.
func eachKernelSet(t *testing.T, test func(*testing.T)) {
	available := vector
	defer func() { vector = available }()
	vector = false
	t.Run("portable", test)
	vector = available
	t.Run("vector", func(t *testing.T) {
		if !available {
			t.Skip("this processor lacks AVX2")
		}
		test(t)
	})
}
