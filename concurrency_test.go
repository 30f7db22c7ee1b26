package tclstring

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/text/transform"
)

// This file shares values between goroutines, mainly for the race detector.

// TestSharedBetweenGoroutines is for the race detector. Its inputs reach the
// parts that are built on first use.
func TestSharedBetweenGoroutines(t *testing.T) {
	run := strings.Repeat("я", 300)
	s := strings.Repeat(run, 10) + "!"
	pattern := CompilePattern("*" + run + "?!*")
	mapper := CompileMapping(Mapping{{run + "?", "x"}, {"я", "a"}})
	text := NewText(s)
	var patterns []string
	for i := range 40 {
		patterns = append(patterns, "*"+run[:2*i+2]+"?*"+run+"?!*")
	}
	set := CompilePatterns(patterns, NoCase)
	var group sync.WaitGroup
	for range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			streamed, _, _ := transform.String(mapper.Transformer(), s)
			want := strings.Repeat("a", 3000) + "!"
			if !pattern.Match(s) || len(slices.Collect(set.Matches(s))) != len(patterns) || mapper.Map(s) != want || streamed != want || text.Index(3000) != "!" || !Is(Graph, want) {
				t.Error("wrong answer")
			}
		}()
	}
	group.Wait()
}

// TestCopiesAreSharedWithNoOne is also for the race detector.
func TestCopiesAreSharedWithNoOne(t *testing.T) {
	long := strings.Repeat("я", 500)
	use := func(c Command, id int) Command {
		for i := range 3000 {
			n := fmt.Sprint(id, "-", i/10)
			matched, _ := c.Exec("match", n+"*", n)
			mapped, _ := c.Exec("map", "a "+n, "a")
			if length, _ := c.Exec("length", long[2*(i%100):]); matched != "1" || mapped != n || length != fmt.Sprint(500-i%100) {
				t.Errorf("got %s, %s and %s", matched, mapped, length)
			}
		}
		return c
	}
	used, done := use(Command{}, 0), make(chan Command)
	for id := range 4 {
		go func() { done <- use(used, id) }()
	}
	for range 4 {
		<-done
	}
}

// TestCommandsPassedOnByValue is for the race detector. Each goroutine is likely
// to get the stack of the one before, and so its copy at the same address.
func TestCommandsPassedOnByValue(t *testing.T) {
	long := strings.Repeat("я", 500)
	copies := make(chan Command, 1)
	use := func(c Command) {
		for i := range 20 {
			if length, _ := c.Exec("length", long); length != "500" {
				t.Errorf("got %s", length)
			}
			if i == 10 {
				copies <- c
			}
		}
	}

	copies <- Command{}
	for range 100 {
		go use(<-copies)
		time.Sleep(time.Millisecond)
	}
	<-copies
}

// TestCollectionsDuringCallsAreSharedSafely is also for the race detector.
func TestCollectionsDuringCallsAreSharedSafely(t *testing.T) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		for range 100 {
			runtime.GC()
		}
	}()

	var c Command
	for round := 0; ; round++ {
		c.MaxCache = []int{0, 100_000, 0, 1}[round%4]
		s := strings.Repeat("aя", 2000+round%7)
		for i := range 200 {
			if got, _ := c.Exec("index", s, fmt.Sprint(3000+i)); got != []string{"a", "я"}[i%2] {
				t.Fatalf("character %d is %q", 3000+i, got)
			}
			c.Exec("match", "*[a-z]?", "ab")
		}

		select {
		case <-done:
			return
		default:
		}
	}
}
