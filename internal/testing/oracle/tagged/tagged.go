//go:build linux && arm64

// Package tagged gives the tests memory under ARM's memory tagging, where reading
// a granule beside a buffer faults.
package tagged

import (
	"errors"
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

// Granule is the bytes that share a tag.
const Granule = 16

// An Arena is memory whose granules all have a foreign tag, but for those of one buffer.
type Arena struct{ memory []byte }

const (
	protMTE    = 0x20
	foreignTag = 1 // Go's pointers have the tag 0
)

// New returns an arena of some bytes. It turns the checks on for the calling
// goroutine, which it locks to its thread for good.
func New(size int) (*Arena, error) {
	runtime.LockOSThread()
	const checks = unix.PR_TAGGED_ADDR_ENABLE | unix.PR_MTE_TCF_SYNC
	if err := unix.Prctl(unix.PR_SET_TAGGED_ADDR_CTRL, checks, 0, 0, 0); err != nil {
		return nil, errors.Join(errors.New("there is no memory tagging"), err)
	}

	const access = unix.PROT_READ | unix.PROT_WRITE | protMTE
	memory, err := unix.Mmap(-1, 0, size, access, unix.MAP_ANON|unix.MAP_PRIVATE)
	if err != nil {
		return nil, err
	}
	a := &Arena{memory}
	a.tag(0, size, foreignTag)
	return a, nil
}

// Lend calls use with size bytes at an offset. Meanwhile just their granules can be touched.
func (a *Arena) Lend(offset, size int, use func([]byte)) {
	if size > 0 {
		a.tag(offset, offset+size, 0)
		defer a.tag(offset, offset+size, foreignTag)
	}
	use(a.memory[offset : offset+size : offset+size])
}

func (a *Arena) tag(from, to int, tag uintptr) {
	for i := from &^ (Granule - 1); i < to; i += Granule {
		setTag(uintptr(unsafe.Pointer(&a.memory[i])) | tag<<56)
	}
}

// setTag gives the granule at an address the tag in its top byte.
func setTag(address uintptr)
