//go:build linux || darwin

package scan

import (
	"math/rand/v2"
	"os"
	"syscall"
	"testing"
	"unsafe"
)

// guardedPage returns a page between two that fault when touched.
func guardedPage(t *testing.T) []byte {
	size := os.Getpagesize()
	pages, err := syscall.Mmap(-1, 0, 3*size, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { syscall.Munmap(pages) })
	page := pages[size : 2*size]
	if err := syscall.Mprotect(page, syscall.PROT_READ|syscall.PROT_WRITE); err != nil {
		t.Fatal(err)
	}
	return page
}

// TestGuardPages puts texts of every length at every distance from both guards,
// up to more than a block.
func TestGuardPages(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		r := rand.New(rand.NewPCG(2, 2))
		in, out := guardedPage(t), guardedPage(t)
		for size := range 3*Block + 8 {
			for gap := range Block + 2 {
				for _, at := range []int{gap, len(in) - gap - size} {
					copy(in[at:], randomText(r, size))
					checkKernels(t, r, out[at:at+size], unsafe.String(unsafe.SliceData(in[at:]), size))
				}
			}
		}
	})
}
