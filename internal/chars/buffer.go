package chars

import "unsafe"

// String returns b as a string, without a copy. b must not change while the
// string is in use.
func String(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Fit returns b as a string, for a result whose size was not known beforehand. It copies b if
// the spare capacity would keep much memory alive. Otherwise b must not change afterwards.
func Fit(b []byte) string {
	if cap(b)-len(b) > len(b)/8+64 {
		return string(b)
	}
	return String(b)
}

// Address identifies the memory of s, and does not keep it alive.
func Address(s string) uintptr { return uintptr(unsafe.Pointer(unsafe.StringData(s))) }

// Union returns the memory from the start of a to the end of b, if b starts within a. The two then
// lie in one allocation. b must not end before a does.
func Union(a, b string) (_ string, overlap bool) {
	offset := Address(b) - Address(a)
	if offset >= uintptr(len(a)) {
		return "", false
	}
	return unsafe.String(unsafe.StringData(a), int(offset)+len(b)), true
}

// SizeOf returns the bytes of the array behind a slice.
func SizeOf[T any](list []T) int { return cap(list) * int(unsafe.Sizeof(list[0])) }
