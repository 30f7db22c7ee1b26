package main

import (
	"fmt"
	"log"
	"runtime"
	"time"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures the four costs of a large list: compiling, the memory held, the first calls,
// and the calls after them.

// listCosts is the header for the cells that costsOf returns.
const listCosts = "Compiling | Held | Slowest first call | Warm call"

// costsOf returns the costs of a list. compile prepares the list, and returns its call.
func costsOf[T any](compile func() func(string) T, subjects []string) []string {
	var call func(string) T
	var slowest time.Duration
	held := heap.Held(func() func(string) T {
		call = compile()
		runtime.GC() // so that no call pays for the garbage of compiling
		for _, s := range subjects {
			start := time.Now()
			call(s)
			slowest = max(slowest, time.Since(start))
		}
		return call
	})

	compiling := measure(func() { compile() })[0]
	return []string{compiling.String(), megabytes(held), nanos(slowest).String(), warmCall(call, subjects).String()}
}

func warmCall[T any](call func(string) T, subjects []string) nanos {
	took := measure(func() {
		for _, s := range subjects {
			call(s)
		}
	})
	return took[0] / nanos(len(subjects))
}

func megabytes(bytes int) string {
	if bytes < 1e5 {
		return fmt.Sprintf("%.3g KB", float64(bytes)/1e3)
	}
	return fmt.Sprintf("%.3g MB", float64(bytes)/1e6)
}

// agree ends the program unless two calls give the same answers.
func agree[T comparable](name string, a, b func(string) T, subjects []string) {
	for _, s := range subjects {
		if a(s) != b(s) {
			log.Fatalf("%s: the answers differ on %q", name, s)
		}
	}
}
