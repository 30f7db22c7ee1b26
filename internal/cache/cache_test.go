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
	if fresh := other.Open(); fresh == c || fresh == nil || h.Open() != c {
		t.Error("a copy shares or takes the cache")
	}
	stale := *h
	h.Open()
	if *h = stale; h.Open() == c {
		t.Error("an old copy at the same address opens the cache")
	}
}

func TestItoa(t *testing.T) {
	_, c := opened()
	if got := c.Itoa(116) + c.Itoa(132) + c.Itoa(116) + (*Cache)(nil).Itoa(700); got != "116132116700" {
		t.Errorf("got %s", got)
	}
}
