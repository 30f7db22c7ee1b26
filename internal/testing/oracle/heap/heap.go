// Package heap measures the memory that a job allocates and keeps, for tests and benchmarks.
//
// The runtime's statistics cover the whole process, including about 5 KiB for each thread that
// it starts. On several processors a garbage collection starts threads at random, so each
// measurement runs on one. No other goroutine may allocate meanwhile.
package heap

import "runtime"

// Allocated returns the bytes that job allocates, garbage included.
func Allocated(job func()) int {
	processors := runtime.GOMAXPROCS(1)
	defer runtime.GOMAXPROCS(processors)

	before := stats().TotalAlloc
	job()
	return int(stats().TotalAlloc - before)
}

// Held returns the bytes that stay alive through what job returns, or through the variables
// that it captures. They include what only a finalizer lets go of.
func Held[T any](job func() T) int { return held(job, live) }

// HeldForGood is like Held, but first lets several collections pass, and their finalizers run.
func HeldForGood[T any](job func() T) int {
	return held(job, func() int {
		for range 4 {
			Collect()
		}
		return live()
	})
}

func held[T any](job func() T, live func() int) int {
	processors := runtime.GOMAXPROCS(1)
	defer runtime.GOMAXPROCS(processors)

	before := live()
	kept := job()
	after := live()

	runtime.KeepAlive(kept)
	runtime.KeepAlive(job) // or else freeing its inputs would hide as much of what it keeps
	return after - before
}

// Collect runs a collection, and waits for a finalizer that it queues. Finalizers run one at a time, so
// those of all earlier collections have then finished.
func Collect() {
	done := make(chan struct{})
	runtime.SetFinalizer(new(*int), func(**int) { close(done) })
	runtime.GC()
	<-done
}

// live returns the bytes of all reachable objects.
func live() int {
	runtime.GC()
	runtime.GC() // a sync.Pool takes two collections to empty
	return int(stats().HeapAlloc)
}

func stats() (s runtime.MemStats) {
	runtime.ReadMemStats(&s)
	return s
}
