package literal

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Filter proposes the positions where one of its keys may start. It is one
// of two kinds. They are no interface, since calling through one would move
// every text to the heap.
type Filter struct {
	sieve scan.Sieve   // for keys that are few, or have bytes in common
	grams []scan.Grams // or else these: one for each range of key sizes
}

// NewFilter returns the filter that promises to cost least for some keys.
func NewFilter(keys []string, fold chars.Fold) Filter {
	f, _ := cheapest(keys, fold, scan.AlarmCost, math.MaxFloat32)
	return f
}

// NewCharFilter is NewFilter for keys of one character, and a checker that takes
// a run of alarms at little cost. So it may look at first bytes alone.
func NewCharFilter(keys []string, fold chars.Fold) Filter {
	var first scan.ByteSet
	var buf [chars.MaxSpellings]rune
	wide := false
	for _, key := range keys {
		r, _ := chars.Decode(key)
		wide = wide || r >= utf8.RuneSelf
		for _, spelling := range chars.Spellings(buf[:0], r, fold) {
			encoded, _ := chars.Encode(spelling)
			first.Add(byte(encoded))
		}
	}
	// Outside ASCII, that means checking every character of a script.
	const everyCharacter = 3.5 // cycles for a position
	if wide {
		if f, ok := cheapest(keys, fold, scan.AlarmCost/2, everyCharacter); ok {
			return f
		}
	}
	sieve, _ := scan.NewSieve(scan.Shape{first})
	return Filter{sieve: sieve}
}

// cheapest returns the filter with the least cost, in cycles for a position, if
// that is below a limit.
func cheapest(keys []string, fold chars.Fold, alarmCost, limit float32) (Filter, bool) {
	sieve, rate := newSieve(keys, fold)
	cost := sieve.Cost() + alarmCost*rate
	if cost > scan.GramsCost(maxStride) {
		if plan := planGrams(keys, fold, alarmCost); plan.cost < min(cost, limit) {
			return Filter{grams: plan.build(keys, fold)}, true
		}
	}
	return Filter{sieve: sieve}, cost < limit
}

// newSieve returns a sieve for the keys, and its rate of alarms. Where keys
// have to share a bucket, like goes with like, and short with short.
func newSieve(keys []string, fold chars.Fold) (scan.Sieve, float32) {
	const short = 4 // bytes: too few for all of the sieve's probes
	if len(keys) > scan.MaxShapes && slices.ContainsFunc(keys, func(key string) bool { return len(key) < short }) {
		keys = slices.Clone(keys)
		slices.SortStableFunc(keys, func(a, b string) int { return min(len(b), short) - min(len(a), short) })
	}
	var sets [scan.MaxShapes][scan.MaxShape]scan.ByteSet
	var shapes [scan.MaxShapes]scan.Shape
	buckets := min(len(keys), len(shapes))
	for i, key := range keys {
		b := int(int64(i) * int64(buckets) / int64(len(keys)))
		if fold == chars.Exact && shapes[b] != nil { // the same as below, but quicker
			shapes[b] = shapes[b][:min(len(shapes[b]), len(key))]
			for o := range shapes[b] {
				shapes[b][o].Add(key[o])
			}
			continue
		}
		var outline chars.Outline
		var buf [chars.MaxSpellings]rune
		for room := true; room && key != ""; {
			r, size := chars.Decode(key)
			room, key = outline.Add(chars.Spellings(buf[:0], r, fold)), key[size:]
		}
		if shapes[b] == nil {
			shapes[b] = sets[b][:copy(sets[b][:], outline.Shape())]
		} else {
			shapes[b] = shapes[b].Merge(outline.Shape())
		}
	}
	return scan.NewSieve(shapes[:buckets]...)
}

// Size returns the bytes that f refers to.
func (f *Filter) Size() int {
	size := f.sieve.Size() + chars.SizeOf(f.grams)
	for i := range f.grams {
		size += f.grams[i].Size()
	}
	return size
}

// Peek is Next for the start of a short text. Most have no position at all,
// which spares setting up a search. It returns where that would go on, and may
// leave blocks empty.
func (f *Filter) Peek(s string, out *[2]scan.Hits) (next int) {
	switch {
	case len(s) > len(out)*scan.Block:
		return 0
	case f.grams == nil:
		return f.sieve.Peek(s, out)
	default:
		out[1].At = scan.Block
		for i := range f.grams {
			f.grams[i].Mark(s, 0, out[:])
		}
	}
	return len(s)
}
