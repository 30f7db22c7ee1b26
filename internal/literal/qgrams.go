package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file plans the q-gram prefilter for a set of keys. Wide q-grams are selective and a long
// stride is fast, but the shortest key bounds both, and how far into the keys their window may
// lie. So the keys are split by span into up to three passes, each with a scan.QGrams of its
// own. Dynamic programming finds the split with the least estimated cost.

// A pass serves the keys whose span is at least shortest, and too short for the next pass.
type pass struct {
	shortest int
	scan.Window
}

// A plan is up to three passes, from the shortest keys to the longest.
type plan struct {
	passes [3]pass
	count  int
	cost   scan.Cycles // for a position
}

// strides is the number of strides to choose from: the powers of two up to scan.MaxStride.
const strides = 5

// widest returns the most bytes that a q-gram can have at a stride, in keys of a given span. It
// is 0 if the span is too short for the stride.
func widest(stride, span int) int {
	least, most := scan.Widths(stride)
	if width := min(span-stride+1, most); width >= least {
		return width
	}
	return 0
}

// leastQGramsCost returns a cost that no plan for the keys goes below.
func (m *sample) leastQGramsCost() scan.Cycles {
	stride := scan.MaxStride
	for shortest := m.shortest(); widest(stride, shortest) == 0; {
		stride /= 2
	}
	return scan.QGramsCost(stride)
}

// planQGrams returns the cheapest plan for the keys, given the cost of verifying a candidate.
func (m *sample) planQGrams(verifyCost scan.Cycles) plan {
	strata := make([]*stratum, 0, maxStrata)
	for i := range m.strata {
		if m.strata[i].count > 0 {
			strata = append(strata, &m.strata[i])
		}
	}

	// best[n] is the cheapest plan for strata[:n]. It consists of an earlier entry and one more
	// pass.
	var best [maxStrata + 1]plan
	for first, start := range strata {
		before := &best[first]
		if before.count == len(before.passes) {
			continue
		}

		for i := range strides {
			w := scan.Window{Stride: 1 << i, Width: widest(1<<i, start.shortest)}
			leastCost := before.cost + scan.QGramsCost(w.Stride)
			t := tally{width: w.Width, span: start.shortest}

			for end := first + 1; end <= len(strata) && w.Width > 0; end++ {
				t.add(m, strata[end-1])
				offset, rate := t.best(m, w.Stride)
				w.Offset = m.skipped + offset
				best[end].improve(before, pass{m.skipped + start.shortest, w}, leastCost+verifyCost*rate)
			}
		}
	}
	return best[len(strata)]
}

// improve replaces p by a plan of the given cost, if that is cheaper or p is still empty. The
// new plan has the passes of before, and then last.
func (p *plan) improve(before *plan, last pass, cost scan.Cycles) {
	if p.count == 0 || cost < p.cost {
		*p = *before
		p.passes[p.count] = last
		p.count++
		p.cost = cost
	}
}

// build returns the prefilter for a plan.
func (p *plan) build(keys []string, fold chars.Fold) Prefilter {
	var counts [len(p.passes)]int
	p.eachStart(keys, fold, func(i int, _ string) { counts[i]++ })

	f := Prefilter{qgrams: make([]scan.QGrams, p.count)}
	for i, pass := range p.passes[:p.count] {
		f.qgrams[i] = scan.NewQGrams(counts[i], pass.Window, fold != chars.Exact)
	}
	p.eachStart(keys, fold, func(i int, start string) {
		f.qgrams[i].Add(start)
		if end := f.qgrams[i].End(); end > nearStart {
			f.shifting = f.shifting.with(start[:end], fold)
		}
	})
	return f
}

// eachStart visits each byte sequence that the prefilter takes a match of a key to start with,
// and the pass that serves the key.
func (p *plan) eachStart(keys []string, fold chars.Fold, visit func(pass int, start string)) {
	var buf [nearStart + utf8.UTFMax]byte
	for _, key := range keys {
		i := p.count - 1
		for size := span(key, fold); p.passes[i].shortest > size; {
			i--
		}

		if end := p.passes[i].End(); fold != chars.Exact && end <= nearStart {
			eachVariant(buf[:0], key, end, fold, func(start string) { visit(i, start) })
		} else {
			visit(i, key)
		}
	}
}
