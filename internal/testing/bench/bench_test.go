package main

import (
	"slices"
	"testing"

	"github.com/tclstring/tclstring"
)

func loop(job func()) func(*testing.B) {
	return func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			job()
		}
	}
}

// Benchmark runs our side of each row, for profiling. An operation is a pass
// over all of the row's subjects.
func Benchmark(b *testing.B) {
	for _, w := range workloads() {
		b.Run(w.Name, func(b *testing.B) {
			w.load()
			for _, c := range w.ours() {
				b.Run(c.name, loop(c.run))
			}
		})
	}
	for _, s := range scenarios() {
		b.Run(s.name, func(b *testing.B) {
			run, _, _ := s.load()
			loop(func() { run() })(b)
		})
	}
	for _, g := range growths() {
		b.Run(g.name, loop(g.job(100_000)))
	}
}

func TestCompetitorsAgree(t *testing.T) {
	for _, w := range workloads() {
		w.load()
		all := slices.Concat(w.ours(), w.peers())
		want := all[0].digest()
		for _, c := range all[1:] {
			if c.digest() != want {
				t.Errorf("%s: %s and %s differ", w.Name, all[0].name, c.name)
			}
		}
	}
}

func BenchmarkCompilePatterns(b *testing.B) {
	patterns, _ := blockList(200_000)
	loop(func() { tclstring.CompilePatterns(patterns) })(b)
}
