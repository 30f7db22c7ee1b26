package tclstring

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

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

func TestAFloatIsNoIndex(t *testing.T) {
	if _, err := new(Command).Exec("index", "abc", fmt.Sprint(1e6)); err == nil || !strings.Contains(err.Error(), `bad index "1e+06"`) {
		t.Errorf("got %v", err)
	}
}
