package literal

import (
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Prefilter proposes the positions where one of its keys may start. It is one
// of two kinds. They are no interface, since calling through one would move
// every text to the heap.
type Prefilter struct {
	teddy  scan.Teddy    // for keys that are few, or have bytes in common
	qgrams []scan.QGrams // or else these: one for each range of key sizes

	firstBytes *FirstBytes // beside either, for the shortest texts
}

// NewPrefilter returns the filter that promises to cost least for some keys.
func NewPrefilter(keys []string, fold chars.Fold) Prefilter {
	f, _ := cheapest(keys, fold, scan.VerifyCost)
	return f.withFirstBytes(keys, fold)
}

// What a checker of single characters costs.
const (
	charVerifyCost = scan.VerifyCost / 2
	everyCharacter = 3.5 // cycles for a position, if it checks every character of a script
)

// NewCharPrefilter is NewPrefilter for keys of one character, and a checker that takes
// a run of alarms at little cost. So it may look at first bytes alone.
func NewCharPrefilter(keys []string, fold chars.Fold) Prefilter {
	var first scan.ByteSet
	var buf [chars.MaxCaseVariants]rune
	wide := false
	for _, key := range keys {
		r, _ := chars.Decode(key)
		wide = wide || r >= utf8.RuneSelf
		for _, variant := range chars.CaseVariants(buf[:0], r, fold) {
			encoded, _ := chars.Encode(variant)
			first.Add(byte(encoded))
		}
	}

	// Outside ASCII, a first byte passes a whole script.
	if wide {
		if f, cost := cheapest(keys, fold, charVerifyCost); cost < everyCharacter {
			return f.withFirstBytes(keys, fold)
		}
	}
	teddy, _ := scan.NewTeddy(scan.Shape{first})
	return Prefilter{teddy: teddy}.withFirstBytes(keys, fold)
}

// cheapest returns the filter with the least cost for a position, and that cost.
func cheapest(keys []string, fold chars.Fold, verifyCost scan.Cycles) (Prefilter, scan.Cycles) {
	teddy, rate := newTeddy(keys, fold)
	cost := teddy.Cost() + verifyCost*rate
	if cost > scan.QGramsCost(maxStride) { // or else no grams can beat it
		if plan := planQGrams(keys, fold, verifyCost); plan.cost < cost {
			return Prefilter{qgrams: plan.build(keys, fold)}, plan.cost
		}
	}
	return Prefilter{teddy: teddy}, cost
}

// newTeddy returns a sieve for the keys, and its rate of alarms. Where keys
// have to share a bucket, like goes with like, and short with short.
func newTeddy(keys []string, fold chars.Fold) (scan.Teddy, scan.Share) {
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
	return scan.NewTeddy(shapes[:buckets]...)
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

	if simple := key[:min(len(key), len(shape))]; fold.SimplePrefix(simple) == len(simple) {
		shape = widen(shape, simple, chars.Exact)
		for offset := range shape {
			if chars.IsASCIILetter(rune(key[offset])) {
				shape[offset].Add(key[offset] ^ scan.CaseBit)
			}
		}
		return shape
	}

	var builder chars.ShapeBuilder
	var buf [chars.MaxCaseVariants]rune
	for key != "" && len(builder.Shape()) < len(shape) {
		r, size := chars.Decode(key)
		key = key[size:]
		builder.Add(chars.CaseVariants(buf[:0], r, fold))
	}
	return shape.Merge(builder.Shape())
}

// Size returns the bytes that f refers to.
func (f *Prefilter) Size() int {
	size := 2*len(f.firstBytes) + f.teddy.Size() + chars.SizeOf(f.qgrams)
	for i := range f.qgrams {
		size += f.qgrams[i].Size()
	}
	return size
}

// ShortText is the most bytes in a text that needs no Cursor.
const ShortText = 2 * scan.Block

// Short returns the masks of the positions that pass in the two blocks of a ShortText.
func (f *Prefilter) Short(s string) (low, high uint64) {
	if f.qgrams == nil {
		return f.teddy.Short(s)
	}

	var blocks [2]scan.Candidates
	for i := range f.qgrams {
		f.qgrams[i].Mark(s, 0, blocks[:])
	}
	return blocks[0].Mask, blocks[1].Mask
}

// FirstBytes returns those of the keys.
func (f *Prefilter) FirstBytes() *FirstBytes { return f.firstBytes }

func (f Prefilter) withFirstBytes(keys []string, fold chars.Fold) Prefilter {
	f.firstBytes = new(FirstBytes)
	for _, key := range keys {
		f.firstBytes.AddKeys([][2]string{{key}}, fold)
	}
	return f
}
