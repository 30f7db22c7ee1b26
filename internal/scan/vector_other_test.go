//go:build (!amd64 && !arm64) || purego

package scan

import "testing"

func eachKernelSet(t *testing.T, test func(*testing.T)) { t.Run("portable", test) }
