package cache

import "testing"

func opened() (*Handle, *Cache) {
	h := new(Handle)
	for range firstCalls {
		h.Open()
	}
	return h, h.Open()
}

func TestACopyStartsAfresh(t *testing.T) {
	h, c := opened()
	other := *h
	for range firstCalls {
		other.Open()
	}
	if fresh := other.Open(); fresh == c || fresh == nil || h.Open() != c {
		t.Error("a copy shares or takes the cache")
	}
}

func TestAHandleKeepsItsCacheWhenTheStackMoves(t *testing.T) {
	var h Handle
	for range firstCalls {
		h.Open()
	}
	before := h.Open()
	if growStack(10_000); h.Open() != before {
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
