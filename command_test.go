package tclstring

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestSetVar(t *testing.T) {
	var c Command
	if got, err := c.Exec("is", "digit", "-failindex", "v", "12"); got != "1" || err != nil {
		t.Errorf("with nothing to set: %q, %v", got, err)
	}
	if _, err := c.Exec("is", "digit", "-failindex", "v", "1x"); err == nil || !strings.Contains(err.Error(), "SetVar") {
		t.Errorf("without SetVar: %v", err)
	}
	refusal := errors.New("variable is array")
	c.SetVar = func(string, string) error { return refusal }
	if _, err := c.Exec("is", "digit", "-failindex", "v", "1x"); err != refusal {
		t.Errorf("with a SetVar that fails: %v", err)
	}
}

func TestUnknownDialect(t *testing.T) {
	if _, err := (&Command{Dialect: 99}).Exec("length", ""); err == nil || errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestMaxResultIsExact(t *testing.T) {
	want := &Error{"result exceeds max size for a Tcl value (5 bytes)", []string{"TCL", "MEMORY"}}
	for _, call := range []string{"cat|abc|def", "repeat|é|3", "map|a xyz|aa", "map|a b|aaaaaa", "map|x y|abcdef", "replace|abcd|0|0|xyz", "insert|abc|1|def"} {
		args := strings.Split(call, "|")
		if got, err := (&Command{Dialect: Tcl90, MaxResult: 6}).Exec(args...); len(got) != 6 || err != nil {
			t.Errorf("%s at its limit: %q, %v", call, got, err)
		}
		_, err := (&Command{Dialect: Tcl90, MaxResult: 5}).Exec(args...)
		var got *Error
		if !errors.As(err, &got) || !cmp.Equal(want, got) || !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s past its limit: %v", call, err)
		}
	}
	for _, limit := range []int{-1, math.MaxInt} {
		if _, err := (&Command{MaxResult: limit}).Exec("repeat", "abc", "1000000000"); !errors.Is(err, ErrTooLarge) {
			t.Errorf("MaxResult %d: %v", limit, err)
		}
	}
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

func TestSetVarMayCallTheCommand(t *testing.T) {
	var c Command
	var inner string
	c.SetVar = func(name, value string) (err error) {
		inner, err = c.Exec("cat", name, "=", value)
		return err
	}
	if got, err := c.Exec("is", "digit", "-failindex", "v", "12x"); got != "0" || inner != "v=2" || err != nil {
		t.Errorf("got %q and %q, %v", got, inner, err)
	}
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

func TestAFloatIsNoIndex(t *testing.T) {
	if _, err := new(Command).Exec("index", "abc", fmt.Sprint(1e6)); err == nil || !strings.Contains(err.Error(), `bad index "1e+06"`) {
		t.Errorf("got %v", err)
	}
}
