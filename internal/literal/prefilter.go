package literal

import (
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Prefilter finds the positions where one of its keys may start. It is either Teddy or
// q-grams, whichever the cost model expects to be cheaper for the keys.
//
// It is a struct, since a call through an interface would make the text escape to the heap.
type Prefilter struct {
	teddy  scan.Teddy    // for keys that are few, or have bytes in common
	qgrams []scan.QGrams // otherwise, one for each range of key sizes

	// tuneSpacing is the average distance between false positives, in bytes, below which the
	// probes of teddy are tuned. It is 0 if they never are.
	tuneSpacing int64

	firstBytes *FirstBytes // in addition to either, for the shortest texts
}

// NewPrefilter returns the prefilter with the least estimated cost for the keys.
func NewPrefilter(keys []string, fold chars.Fold) Prefilter {
	f, _ := cheapest(keys, fold, scan.VerifyCost)
	return f.withFirstBytes(keys, fold)
}

// The costs of verifying keys of one character, which is a table lookup.
const (
	charVerifyCost = scan.VerifyCost / 2
	everyCharacter = 3.5 // cycles for each position, if every character of a script is a candidate
)

// NewCharPrefilter returns the prefilter for keys of one character each. Their verifier is
// cheap even where candidates are dense, so this may test only the first byte.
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

	// Outside ASCII, one lead byte stands for a whole script, so more probes may pay.
	if wide {
		if f, cost := cheapest(keys, fold, charVerifyCost); cost < everyCharacter {
			return f.withFirstBytes(keys, fold)
		}
	}
	teddy, _ := scan.NewTeddy(scan.Shape{first})
	return Prefilter{teddy: teddy}.withFirstBytes(keys, fold)
}

// cheapest returns the prefilter with the least estimated cost for each position, verifying
// included, and that cost.
func cheapest(keys []string, fold chars.Fold, verifyCost scan.Cycles) (Prefilter, scan.Cycles) {
	teddy, rate := newTeddy(keys, fold)
	cost := teddy.Cost() + verifyCost*rate
	if cost > scan.QGramsCost(maxStride) { // otherwise even the cheapest q-grams cannot beat it
		if plan := planQGrams(keys, fold, verifyCost); plan.cost < cost {
			return Prefilter{qgrams: plan.build(keys, fold)}, plan.cost
		}
	}
	return Prefilter{teddy: teddy, tuneSpacing: tuneSpacing(rate)}, cost
}

// tuneSpacing returns the distance between false positives below which a text has defeated
// the cost model, given the share of candidates that the model expects. Tuning pays only
// then. With several keys the outcome of a trial is uncertain, so on ordinary text tuning would
// replace good probes by worse ones as often as by better ones.
func tuneSpacing(expected scan.Share) int64 {
	const (
		surprise   = 2.5 // times the expected share
		maxSpacing = 200 // bytes: sparser false positives cost little more than scanning does
	)
	return int64(1 / max(surprise*expected, 1.0/maxSpacing))
}

// newTeddy returns a Teddy for the keys, and its estimated share of candidates. If there are
// more keys than buckets, neighbours in the keys' order share one, since they start alike.
// Short keys are kept together, since a bucket's shape is only as long as its shortest key.
func newTeddy(keys []string, fold chars.Fold) (scan.Teddy, scan.Share) {
	const short = 4 // bytes: a shorter key cannot use all of Teddy's probes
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

// widen returns a shape that covers the matches of key as well. It overwrites the old shape.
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

// Short returns the candidates in a text of up to ShortText bytes, as a mask for each block.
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

// FirstBytes returns the first-bytes prefilter for the same keys.
func (f *Prefilter) FirstBytes() *FirstBytes { return f.firstBytes }

func (f Prefilter) withFirstBytes(keys []string, fold chars.Fold) Prefilter {
	f.firstBytes = new(FirstBytes)
	for _, key := range keys {
		f.firstBytes.AddKeys([][2]string{{key}}, fold)
	}
	return f
}
