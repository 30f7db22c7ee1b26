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
	teddy       scan.Teddy    // for keys that are few, or have bytes in common
	teddyOffset int           // where in the keys its window starts
	qgrams      []scan.QGrams // otherwise, one for each range of key sizes

	// firstBytes serves the shortest texts, and the parts of a text that have shifting variants.
	firstBytes *FirstBytes
	shifting   *shiftingVariants // nil if the windows allow for all variants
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
	var m sample
	m.take(keys, fold)

	f, rate := m.newTeddy(keys, fold)
	cost := f.teddy.Cost() + verifyCost*rate
	if cost > m.leastQGramsCost() {
		if plan := m.planQGrams(verifyCost); plan.cost < cost {
			return plan.build(keys, fold), plan.cost
		}
	}
	return f, cost
}

// teddyWindow returns the offset in the sample at which Teddy is to look at the keys.
func (m *sample) teddyWindow() int {
	t := tally{width: scan.MaxShape, span: m.shortest()}
	if t.span <= t.width {
		return 0
	}

	for i := range m.strata {
		t.add(m, &m.strata[i])
	}
	offset, _ := t.best(m, 1)
	return offset
}

// newTeddy returns a Teddy for the keys, and its estimated share of candidates. If there are
// more keys than buckets, neighbours in the keys' order share one, since they start alike.
// Short keys are kept together, since a bucket's shape is only as long as its shortest key.
func (m *sample) newTeddy(keys []string, fold chars.Fold) (f Prefilter, rate scan.Share) {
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

	start := m.teddyWindow()
	f.teddyOffset = m.skipped + start
	for i, key := range keys {
		b := int(int64(i) * int64(buckets) / int64(len(keys)))
		shapes[b] = widen(shapes[b], key[f.teddyOffset:], fold)
		f.shifting = f.shifting.with(key[:f.teddyOffset], fold)
	}
	f.teddy, rate = m.NewTeddy(start, shapes[:buckets])
	return f, rate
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

// FirstBytes returns the first-bytes prefilter for the same keys.
func (f *Prefilter) FirstBytes() *FirstBytes { return f.firstBytes }

func (f Prefilter) withFirstBytes(keys []string, fold chars.Fold) Prefilter {
	f.firstBytes = new(FirstBytes)
	for _, key := range keys {
		f.firstBytes.AddKeys([][2]string{{key}}, fold)
	}
	return f
}
