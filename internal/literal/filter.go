package literal

import (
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

	openings *Openings // beside either, for the shortest texts
}

// NewFilter returns the filter that promises to cost least for some keys.
func NewFilter(keys []string, fold chars.Fold) Filter {
	f, _ := cheapest(keys, fold, scan.AlarmCost)
	return f.withOpenings(keys, fold)
}

// What a checker of single characters costs.
const (
	charAlarmCost  = scan.AlarmCost / 2
	everyCharacter = 3.5 // cycles for a position, if it checks every character of a script
)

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

	// Outside ASCII, a first byte passes a whole script.
	if wide {
		if f, cost := cheapest(keys, fold, charAlarmCost); cost < everyCharacter {
			return f.withOpenings(keys, fold)
		}
	}
	sieve, _ := scan.NewSieve(scan.Shape{first})
	return Filter{sieve: sieve}.withOpenings(keys, fold)
}

// cheapest returns the filter with the least cost for a position, and that cost.
func cheapest(keys []string, fold chars.Fold, alarmCost scan.Cycles) (Filter, scan.Cycles) {
	sieve, rate := newSieve(keys, fold)
	cost := sieve.Cost() + alarmCost*rate
	if cost > scan.GramsCost(maxStride) { // or else no grams can beat it
		if plan := planGrams(keys, fold, alarmCost); plan.cost < cost {
			return Filter{grams: plan.build(keys, fold)}, plan.cost
		}
	}
	return Filter{sieve: sieve}, cost
}

// newSieve returns a sieve for the keys, and its rate of alarms. Where keys
// have to share a bucket, like goes with like, and short with short.
func newSieve(keys []string, fold chars.Fold) (scan.Sieve, scan.Share) {
	const short = 4 // bytes: too few for all of the sieve's probes
	isShort := func(key string) bool { return len(key) < short }
	if len(keys) > scan.MaxShapes && slices.ContainsFunc(keys, isShort) {
		keys = slices.Clone(keys)
		slices.SortStableFunc(keys, func(a, b string) int { return min(len(b), short) - min(len(a), short) })
	}

	var sets [scan.MaxShapes][scan.MaxShape]scan.ByteSet
	var shapes [scan.MaxShapes]scan.Shape
	buckets := min(len(keys), len(shapes))
	for b := range buckets {
		shapes[b] = sets[b][:]
	}
	for i, key := range keys {
		b := int(int64(i) * int64(buckets) / int64(len(keys)))
		shapes[b] = widen(shapes[b], key, fold)
	}
	return scan.NewSieve(shapes[:buckets]...)
}

// widen returns a shape that the matches of a key have too. It overwrites the old one.
func widen(shape scan.Shape, key string, fold chars.Fold) scan.Shape {
	if fold == chars.Exact {
		shape = shape[:min(len(shape), len(key))]
		for offset := range shape {
			shape[offset].Add(key[offset])
		}
		return shape
	}

	if simple := key[:min(len(key), len(shape))]; fold.SimpleRun(simple) == len(simple) {
		shape = widen(shape, simple, chars.Exact)
		for offset := range shape {
			if chars.IsASCIILetter(rune(key[offset])) {
				shape[offset].Add(key[offset] ^ scan.CaseBit)
			}
		}
		return shape
	}

	var outline chars.Outline
	var buf [chars.MaxSpellings]rune
	for key != "" && len(outline.Shape()) < len(shape) {
		r, size := chars.Decode(key)
		key = key[size:]
		outline.Add(chars.Spellings(buf[:0], r, fold))
	}
	return shape.Merge(outline.Shape())
}

// Size returns the bytes that f refers to.
func (f *Filter) Size() int {
	size := 2*len(f.openings) + f.sieve.Size() + chars.SizeOf(f.grams)
	for i := range f.grams {
		size += f.grams[i].Size()
	}
	return size
}

// ShortText is the most bytes in a text that needs no Cursor.
const ShortText = 2 * scan.Block

// Short returns the masks of the positions that pass in the two blocks of a ShortText.
func (f *Filter) Short(s string) (low, high uint64) {
	if f.grams == nil {
		return f.sieve.Short(s)
	}

	var blocks [2]scan.Hits
	for i := range f.grams {
		f.grams[i].Mark(s, 0, blocks[:])
	}
	return blocks[0].Mask, blocks[1].Mask
}

// Openings returns those of the keys.
func (f *Filter) Openings() *Openings { return f.openings }

func (f Filter) withOpenings(keys []string, fold chars.Fold) Filter {
	f.openings = new(Openings)
	for _, key := range keys {
		f.openings.AddKeys([][2]string{{key}}, fold)
	}
	return f
}
