package literal

import (
	"math"
	"slices"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file plans a prefilter by the cost model. A pass reads the same window of all its keys,
// so its shortest key bounds how wide that is and how far in it lies. Where the short keys would
// hold the others back, they get a pass of their own.

// maxPasses bounds the passes of a prefilter.
const maxPasses = 4

// A planner finds the passes with the least estimated cost. Costs are for each position of a
// text, verifying included.
type planner struct {
	fold       chars.Fold
	verifyCost scan.Cycles
}

// planForCharTable returns the passes for keys that the character table verifies. That is cheap
// even where candidates are dense, so it may be best to test only the first byte.
func planForCharTable(keys []string, fold chars.Fold) []pass {
	const (
		lookupCost     = scan.VerifyCost / 2
		everyCharacter = 3.5 // cycles for each position, if every character of a script is a candidate
	)

	// For keys of one byte, the first byte is the whole test. Otherwise more probes may pay.
	if slices.ContainsFunc(keys, func(key string) bool { return len(key) > 1 }) {
		if passes, cost := (planner{fold, lookupCost}).plan(keys, maxPasses); cost < everyCharacter {
			return passes
		}
	}

	var first scan.ByteSet
	var buf [chars.MaxCaseVariants]rune
	for _, key := range keys {
		r, _ := chars.Decode(key)
		for _, variant := range chars.CaseVariants(buf[:0], r, fold) {
			encoded, _ := chars.Encode(variant)
			first.Add(byte(encoded))
		}
	}
	teddy, _ := scan.NewTeddy(scan.Shape{first})
	return []pass{{teddy: teddy, keys: keys}}
}

// plan returns up to most passes for the keys, and their cost.
func (p planner) plan(keys []string, most int) ([]pass, scan.Cycles) {
	// passCost is what a further pass adds apart from its own cost, mostly in calls on lines.
	const passCost = 0.35

	whole, cost := p.onePass(keys)
	if most == 1 || cost < 2*passCost {
		return []pass{whole}, cost
	}

	var short, long []string
	for _, key := range keys {
		if span(key, p.fold) <= whole.shortest+whole.shortest/2 {
			short = append(short, key)
		} else {
			long = append(long, key)
		}
	}
	if len(long) == 0 {
		return []pass{whole}, cost
	}

	first, splitCost := p.onePass(short)
	if splitCost += passCost; splitCost < cost {
		if rest, restCost := p.plan(long, most-1); splitCost+restCost < cost {
			return append(rest, first), splitCost + restCost
		}
	}
	return []pass{whole}, cost
}

// onePass returns the cheapest single pass for the keys, and its cost.
func (p planner) onePass(keys []string) (pass, scan.Cycles) {
	var m sample
	m.take(keys, p.fold)

	// Teddy's shapes take long to widen for many keys. But further keys only make it worse, so if
	// q-grams beat it on some of them, they do on all.
	const firstTried = 256 // keys
	if len(keys) > firstTried {
		some := make([]string, firstTried)
		pickEvenly(some, keys)
		if best, cost := p.cheapest(&m, keys, some); !best.isTeddy() {
			return best, cost
		}
	}
	return p.cheapest(&m, keys, keys)
}

// cheapest returns Teddy for teddyKeys or q-grams for keys, whichever costs less, and that cost.
func (p planner) cheapest(m *sample, keys, teddyKeys []string) (pass, scan.Cycles) {
	best, rate := m.teddyPass(teddyKeys, p.fold)
	bestCost := best.teddy.Cost() + p.verifyCost*rate
	for stride := scan.MaxStride; stride > 0 && scan.QGramsCost(stride) < bestCost; stride /= 2 {
		qgrams, rate := m.qgramsPass(keys, stride)
		if cost := scan.QGramsCost(stride) + p.verifyCost*rate; cost < bestCost {
			best, bestCost = qgrams, cost
		}
	}
	return best, bestCost
}

// qgramsPass returns the best pass of q-grams at a stride, and its estimated share of candidates.
// That is infinite if the keys are too short for the stride.
func (m *sample) qgramsPass(keys []string, stride int) (pass, scan.Share) {
	least, most := scan.Widths(stride)
	width := min(m.span-stride+1, most)
	if width < least {
		return pass{}, scan.Share(math.Inf(1))
	}

	offset, rate := m.bestWindow(width, stride)
	rate += scan.QGramsCollisions(len(keys), stride)
	return pass{offset: m.skipped + offset, width: width, stride: stride, keys: keys, shortest: m.shortest}, rate
}

// teddyPass returns a pass of Teddy, and its estimated share of candidates. If there are more
// keys than buckets, neighbours in the keys' order share one, since they start alike.
func (m *sample) teddyPass(keys []string, fold chars.Fold) (p pass, rate scan.Share) {
	start := 0
	if m.span > scan.MaxShape {
		start, _ = m.bestWindow(scan.MaxShape, 1)
	}
	p = pass{offset: m.skipped + start, keys: keys, shortest: m.shortest}

	var sets [scan.MaxShapes][scan.MaxShape]scan.ByteSet
	var shapes [scan.MaxShapes]scan.Shape
	buckets := min(len(keys), len(shapes))
	for b := range buckets {
		shapes[b] = sets[b][:]
	}
	for i, key := range keys {
		b := int(int64(i) * int64(buckets) / int64(len(keys)))
		shapes[b] = widen(shapes[b], key[p.offset:], fold)
	}
	p.teddy, rate = m.textFrom(start).NewTeddy(shapes[:buckets])
	return p, rate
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
