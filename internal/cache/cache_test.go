package cache

import (
	"os"
	"runtime/debug"
	"testing"
)

// The tests count work, so they say themselves when a collection has come.
func TestMain(m *testing.M) {
	debug.SetGCPercent(-1)
	os.Exit(m.Run())
}

func opened() (*Handle, *Cache) {
	h := new(Handle)
	for range firstCalls {
		h.Open(0)
	}
	return h, h.Open(0)
}

func TestACopyStartsAfresh(t *testing.T) {
	h, c := opened()
	other := *h
	for range firstCalls {
		other.Open(0)
	}
	if fresh := other.Open(0); fresh == c || fresh == nil || h.Open(0) != c {
		t.Error("a copy shares or takes the cache")
	}
}

func TestAHandleKeepsItsCacheWhenTheStackMoves(t *testing.T) {
	var h Handle
	for range firstCalls {
		h.Open(0)
	}
	before := h.Open(0)
	if growStack(10_000); h.Open(0) != before {
		t.Error("the cache is lost")
	}
}

func growStack(depth int) int {
	var ballast [100]int
	if depth > 0 {
		ballast[depth%100] = growStack(depth - 1)
	}
	return ballast[0]
}

func TestItoa(t *testing.T) {
	_, c := opened()
	if got := c.Itoa(116) + c.Itoa(132) + c.Itoa(116) + (*Cache)(nil).Itoa(700); got != "116132116700" {
		t.Errorf("got %s", got)
	}
}
