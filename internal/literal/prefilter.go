package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// A Prefilter finds the positions where one of its keys may start. It makes one pass over the
// text for all keys, or one for each range of their sizes.
//
// It is a struct, since a call through an interface would make the text escape to the heap.
type Prefilter struct {
	passes   []pass
	shifting *shiftingVariants // nil if the windows allow for all case variants
}

// A pass looks for a window of some keys, with Teddy or with q-grams. It reads the text from the
// window's offset on, which leaves each candidate at the start of its key.
type pass struct {
	offset        int // of the window in each key
	width, stride int // of the q-grams, and 0 for Teddy
	teddy         scan.Teddy
	forLines      scan.Teddy // in place of teddy, on a text of up to Line bytes
	qgrams        scan.QGrams

	// These are needed only while planning.
	keys     []string
	shortest int // of their spans
}

func (p *pass) isTeddy() bool { return p.stride == 0 }

// NewPrefilter returns the prefilter with the least estimated cost for the keys.
func NewPrefilter(keys []string, fold chars.Fold) Prefilter {
	if suitsCharTable(keys) {
		return build(planForCharTable(keys, fold), fold)
	}
	passes, _ := planner{fold, scan.VerifyCost}.plan(keys, maxPasses)
	return build(passes, fold)
}

// build makes a prefilter of planned passes.
func build(passes []pass, fold chars.Fold) Prefilter {
	var unvaried asciiStarts
	for i := range passes {
		p := &passes[i]
		p.forLines = p.teddy.ForLines()
		assumed := p.offset // the bytes of each key that the pass takes to be ASCII in a match
		if !p.isTeddy() {
			assumed = p.fillQGrams(fold)
		}

		if fold != chars.Exact {
			unvaried.add(p.keys, assumed)
		}
		p.keys = nil
	}
	return Prefilter{passes, unvaried.shiftingVariants(fold)}
}

// fillQGrams enters the keys in p.qgrams. It returns how many bytes of each it has entered
// without their case variants.
func (p *pass) fillQGrams(fold chars.Fold) (assumed int) {
	end := p.offset + p.width + p.stride - 1
	each := func(visit func(start string)) {
		var buf [nearStart + utf8.UTFMax]byte
		for _, key := range p.keys {
			if fold == chars.Exact || end > nearStart {
				assumed = end
				visit(key)
			} else {
				eachVariant(buf[:0], key, end, fold, visit)
			}
		}
	}

	// Case variants can multiply the literals by thousands, and must not do that to the table.
	const mostVariants = 1 << 16
	count := 0
	each(func(string) { count++ })
	count = min(count, len(p.keys)+mostVariants)

	p.qgrams = scan.NewQGrams(count, p.width, p.stride, fold != chars.Exact)
	each(func(start string) { p.qgrams.Add(start[p.offset:]) })
	return assumed
}

// Size returns the bytes that f refers to.
func (f *Prefilter) Size() int {
	size := chars.SizeOf(f.passes)
	for _, p := range f.passes {
		size += p.teddy.Size() + p.qgrams.Size()
	}
	return size
}
