package cache

import (
	"math/bits"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
)

const (
	shortText    = 64 // bytes; a shorter string is never kept
	maxTexts     = 256
	maxTextBytes = 128 << 20

	// A string is let go by the time that so many calls have not used it.
	maxIdle    = 1 << 16
	sweepEvery = 1 << 12
)

// A measure is what is known of a text. It grows with the text.
type measure interface {
	Extend(s string)
	Size() int
}

// texts keeps a measure of each string that is walked repeatedly.
//
// A string is known by its address, since comparing it would cost as much as
// walking it. The memory of a kept string cannot change or be used again. So
// whatever lies within it is a piece of it, and whatever starts there and goes
// further is a longer version.
type texts[M measure] struct {
	kept  []text[M] // by address; none lies within another
	bytes int

	// The strings on their way to being kept. Nothing here keeps them alive, so
	// an address may be reused; that at worst keeps a string too early.
	walks [maxTexts][2]walks
}

type text[M measure] struct {
	s       string
	measure M
	size    int    // as counted in bytes
	used    uint64 // the clock at the latest use
}

func (t *text[M]) end() uintptr { return chars.Address(t.s) + uintptr(len(t.s)) }

type walks struct {
	key    uint64
	walked int64
}

// find returns the measure of a text that holds s, and the offset of s in it.
// If there is none, it counts a walk of s, and measures s once the walks have
// paid for that.
func (t *texts[M]) find(s string, walk int, now uint64, create func() M) (measure M, offset int) {
	address, i := chars.Address(s), t.after(s)-1
	switch {
	case i >= 0 && address+uintptr(len(s)) <= t.kept[i].end():
		t.kept[i].used = now
		return t.kept[i].measure, int(address - chars.Address(t.kept[i].s))
	case len(s) > maxTextBytes:
		return measure, 0
	case i >= 0 && address == chars.Address(t.kept[i].s):
		measure = t.kept[i].measure
	case t.due(s, walk):
		measure, i = create(), i+1
	default:
		return measure, 0
	}
	measure.Extend(s)
	fresh, covered := text[M]{s, measure, len(s) + measure.Size(), now}, i
	for ; covered < len(t.kept) && t.kept[covered].end() <= fresh.end(); covered++ {
		t.bytes -= t.kept[covered].size
	}
	t.kept, t.bytes = slices.Replace(t.kept, i, covered, fresh), t.bytes+fresh.size
	t.trim(now)
	return measure, 0
}

// after returns the number of texts that start no later than s.
func (t *texts[M]) after(s string) (n int) {
	for left := len(t.kept); left > 0; {
		if half := left / 2; chars.Address(t.kept[n+half].s) <= chars.Address(s) {
			n, left = n+half+1, left-half-1
		} else {
			left = half
		}
	}
	return n
}

// due counts a walk of s, and reports whether it is time to measure s.
func (t *texts[M]) due(s string, walk int) bool {
	// The key is the rough size and place, which a string keeps for many steps of
	// a loop that grows it or cuts it down.
	scale := bits.Len(uint(len(s))) - 1
	key := uint64(chars.Address(s)+uintptr(len(s)/2))>>scale<<6 | uint64(scale)
	place := &t.walks[key*0x9E3779B97F4A7C15>>32%maxTexts]
	w := &place[0]
	if w.key != key && (place[1].key == key || place[1].walked < w.walked) {
		w = &place[1]
	}
	if w.key != key {
		// What has the place wears down first, so that a string that causes much
		// of the walking stays, however many others pass by.
		if w.walked -= int64(walk); w.walked >= 0 {
			return false
		}
		*w = walks{key: key}
	}
	// While there is room, a second full walk is reason enough. To displace
	// another, the walks must have cost what measuring does, which is about 16.
	price := int64(len(s)) + 256
	if len(t.kept) == maxTexts || t.bytes+len(s) > maxTextBytes {
		price *= 16
	}
	if w.walked += int64(walk); w.walked <= price {
		return false
	}
	*w = walks{}
	return true
}

// trim drops texts until the bounds hold: first those that spare the least
// walking, by their size over the time since their latest use.
func (t *texts[M]) trim(now uint64) {
	for len(t.kept) > maxTexts || t.bytes > maxTextBytes {
		worth := func(i int) float64 { return float64(len(t.kept[i].s)) / (float64(now-t.kept[i].used) + 1e-9) }
		least := 0
		for i := range t.kept {
			if worth(i) < worth(least) {
				least = i
			}
		}
		t.bytes -= t.kept[least].size
		t.kept = slices.Delete(t.kept, least, least+1)
	}
}

// sweep drops the texts that would be idle for too long by the next sweep.
func (t *texts[M]) sweep(now uint64) {
	t.kept = slices.DeleteFunc(t.kept, func(k text[M]) bool {
		idle := now-k.used > maxIdle-sweepEvery
		if idle {
			t.bytes -= k.size
		}
		return idle
	})
}
