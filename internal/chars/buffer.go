package chars

import (
	"strings"
	"unsafe"
)

// Alloc returns an empty slice with room for size bytes. The room is not
// cleared, which saves a pass over a result that is about to be written whole.
// Only strings.Builder hands out such memory.
func Alloc(size int) []byte {
	if size <= 256 { // too little to be worth the detour
		return make([]byte, 0, size)
	}
	var b strings.Builder
	b.Grow(size)
	b.WriteByte(0)
	return unsafe.Slice(unsafe.StringData(b.String()), size)[:0]
}

// String returns b as a string, without a copy. b must not change while the
// string is in use.
func String(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Address identifies the memory of s, and does not keep it alive.
func Address(s string) uintptr { return uintptr(unsafe.Pointer(unsafe.StringData(s))) }
