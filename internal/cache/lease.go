package cache

import (
	"runtime"
	"sync/atomic"
)

// A lease holds the texts of a Cache, and lets go of them after the second garbage collection. The
// first use after a collection takes a new lease, so only an idle Cache loses its texts, as an idle
// sync.Pool loses its values.
//
// A finalizer tells of each collection. It runs on another goroutine, so it touches only these atomic
// fields. A call that has loaded the texts can go on using them.
type lease struct {
	texts     atomic.Pointer[texts] // nil once the lease has ended
	collected atomic.Bool           // a collection has come since it began
}

// A sentinel is garbage from the start, so its finalizer runs after the next collection.
type sentinel struct{ lease *lease }

func (l *lease) awaitCollection() {
	runtime.SetFinalizer(&sentinel{l}, func(s *sentinel) { s.lease.afterCollection() })
}

func (l *lease) afterCollection() {
	if l.collected.Swap(true) {
		l.end()
	} else {
		l.awaitCollection()
	}
}

// end lets go of the texts, and returns them if it still had them. l may be nil.
func (l *lease) end() *texts {
	if l == nil {
		return nil
	}
	return l.texts.Swap(nil)
}

// texts returns the texts for one call.
func (c *Cache) texts() *texts {
	if l := c.lease; l != nil && !l.collected.Load() {
		if t := l.texts.Load(); t != nil {
			return t
		}
	}
	return c.textsWithNewLease()
}

// textsWithNewLease is the slow path of texts, for the first use and for each first use after a collection.
func (c *Cache) textsWithNewLease() *texts {
	t := c.lease.end()
	if t == nil {
		t = &texts{most: c.textBounds()}
	}
	c.renew(t)
	return t
}

// renew takes a new lease on t, which is new or has seen a collection.
func (c *Cache) renew(t *texts) {
	t.forgetUnused()

	c.lease.end()
	c.lease = new(lease)
	c.lease.texts.Store(t)
	c.lease.awaitCollection()
}
