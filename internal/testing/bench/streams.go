package main

import (
	"encoding/base64"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

// This file has the hostile rows on streams, and the row on the scheduler.

// streaming returns a job that writes a text to a stream, some bytes at a time.
func streaming(pairs tclstring.Mapping, fold tclstring.CaseOption, text string, cut int) func() {
	mapper, source := tclstring.CompileMapping(pairs, fold), []byte(text)
	return func() {
		w := transform.NewWriter(io.Discard, mapper.Transformer())
		for at := 0; at < len(source); at += cut {
			must(w.Write(source[at:min(at+cut, len(source))]))
		}
		must(0, w.Close())
	}
}

// In each, the keys grow with the text.
var hostileStreams = []growth{
	{"hostile/stream-overlapping", func(n int) func() {
		return streaming(tclstring.Mapping{{rep("k", n/10) + "b", ""}}, tclstring.NoCase, rep("K", n), 1)
	}},
	{"hostile/stream-cut-characters", func(n int) func() {
		var pairs tclstring.Mapping
		for r := range rune(n / 50) {
			pairs = append(pairs, [2]string{"a" + string('一'+r), ""})
		}
		return streaming(pairs, tclstring.NoCase, "a"+rep("aé", n/3), len("aé"))
	}},
	{"hostile/stream-stray-keys", func(n int) func() {
		var pairs tclstring.Mapping
		for size := 0; size*size < n; size++ {
			pairs = append(pairs, [2]string{rep("é", size) + "\xc3", ""})
		}
		return streaming(pairs, false, rep("é", n/2), 4096)
	}},
}

const longKeyRow = "stream/long-key"

// reportLongKey shows what a key of 50 lines adds to a stream of base64, beside 10,000 short keys.
func reportLongKey() (lines [][]string) {
	random := rand.NewChaCha8([32]byte{})
	base64Lines := func(count int) (text string) {
		for line := make([]byte, 48); count > 0; count-- {
			random.Read(line)
			text += base64.StdEncoding.EncodeToString(line) + "\n"
		}
		return text
	}

	var short tclstring.Mapping
	for range 10_000 {
		short = append(short, [2]string{base64Lines(1)[:40], "***"})
	}
	withLong := append(slices.Clone(short), [2]string{"-----BEGIN KEY-----\n" + base64Lines(50), "***"})
	text := base64Lines(4000)

	for _, cut := range []int{65, 4096, 32 << 10} {
		took := measure(streaming(short, false, text, cut), streaming(withLong, false, text, cut))
		lines = append(lines, []string{longKeyRow, fmt.Sprint(cut), took[0].String(), took[1].String(), times(took[1] / took[0])})
	}
	return lines
}

const preemptionRow = "hostile/preemption"

// reportPreemption shows how long another goroutine waits for the one processor,
// during calls on 1 GiB.
func reportPreemption() (lines [][]string) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	a := strings.Repeat("я", 1<<29)
	b := strings.Clone(a)

	for _, c := range []struct {
		name string
		call func()
	}{
		{"Length", func() { sink.int = tclstring.Length(a) }},
		{"Compare", func() { sink.int = tclstring.Compare(a, b) }},
		{"First", func() { sink.int = int(tclstring.First("x", a, 0)) }},
	} {
		took, wait := longestWait(c.call)
		lines = append(lines, []string{preemptionRow, c.name, took.String(), wait.String()})
	}
	return lines
}

// longestWait returns the time of a call, and the longest that it keeps another goroutine waiting.
func longestWait(call func()) (took, wait nanos) {
	runtime.GC() // so that the collector is no third goroutine
	var finished atomic.Bool
	go func() {
		start := time.Now()
		call()
		took = nanos(time.Since(start))
		finished.Store(true)
	}()

	for !finished.Load() {
		start := time.Now()
		runtime.Gosched()
		wait = max(wait, nanos(time.Since(start)))
	}
	return took, wait
}
