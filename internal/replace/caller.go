package replace

import "github.com/tclstring/tclstring/internal/chars"

// This file fits a stream to the callers in package transform, for the times when its output
// does not fit in dst. The stream has then taken input whose result is still pending.

// callerState is what a stream remembers of its caller's buffers, from one call to the next.
type callerState struct {
	// hasUnread is whether the stream has taken a byte that it reported as unread.
	hasUnread bool
	unread    byte

	leftover memory // the part of dst that the latest output left unfilled
	refusals int    // the calls since then whose dst was too small for the next character
}

// A memory identifies the bytes of a slice, and does not keep them alive.
type memory struct {
	address uintptr
	size    int
}

func memoryOf(b []byte) memory { return memory{chars.Address(chars.String(b)), len(b)} }

// leaveUnread returns how many bytes of src to report as read, given that the stream has taken
// some and has output pending. A transform.Reader calls again only while it has input left, and
// would otherwise wait for its source. So the last byte of src is reported as unread.
func (c *callerState) leaveUnread(src []byte, taken int) (nSrc int) {
	if taken == 0 || taken < len(src) {
		return taken
	}
	c.hasUnread, c.unread = true, src[taken-1]
	return taken - 1
}

// alreadyTaken returns 1 if src starts with the byte that was left unread, and otherwise 0. The
// caller need not send that byte again: a transform.Writer drops it when its sink fails, and a
// transform.Chain when a later transformer does.
func (c *callerState) alreadyTaken(src []byte, atEOF bool) int {
	if !c.hasUnread || len(src) == 0 && !atEOF {
		return 0
	}

	c.hasUnread = false
	if len(src) > 0 && src[0] == c.unread {
		return 1
	}
	return 0
}

// noteWritten records that a call has written n bytes to dst.
func (c *callerState) noteWritten(dst []byte, n int) {
	if n > 0 {
		c.leftover = memoryOf(dst[n:])
		c.refusals = 0
	}
}

// needsCut reports whether to write a part of a character to dst, which is too small for all
// of it. That is the last resort, since a transform.Chain fails if the next transformer is left
// with such a part. But a caller that comes back after a refusal may have no larger buffer.
func (c *callerState) needsCut(dst []byte) bool {
	// A chain offers what is left of its buffer until the next transformer has read the rest. That
	// can take a call for each byte in the buffer, and another for each growth of the result.
	const refusalsOfLeftover = 2 * chunkSize

	if len(dst) == 0 {
		return false
	}

	c.refusals++
	if memoryOf(dst) == c.leftover {
		return c.refusals > refusalsOfLeftover
	}
	return c.refusals > 1
}
