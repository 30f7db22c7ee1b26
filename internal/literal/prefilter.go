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
	passes []pass

	// firstBytes serves the shortest texts, and the parts of a text that have shifting variants.
	firstBytes *FirstBytes
	shifting   *shiftingVariants // nil if the windows allow for all variants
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
	passes, _ := planner{fold, scan.VerifyCost}.plan(keys, maxPasses)
	return build(passes, fold)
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
		if passes, cost := (planner{fold, charVerifyCost}).plan(keys, maxPasses); cost < everyCharacter {
			return build(passes, fold)
		}
	}
	teddy, _ := scan.NewTeddy(scan.Shape{first})
	return build([]pass{{teddy: teddy, keys: keys}}, fold)
}

// build makes a prefilter of planned passes.
func build(passes []pass, fold chars.Fold) Prefilter {
	f := Prefilter{passes: passes, firstBytes: new(FirstBytes)}
	for i := range passes {
		p := &passes[i]
		p.forLines = p.teddy.ForLines()
		assumed := p.offset // the bytes of each key that the pass takes to be ASCII in a match
		if !p.isTeddy() {
			assumed = p.fillQGrams(fold)
		}

		for _, key := range p.keys {
			f.firstBytes.AddKeys([][2]string{{key}}, fold)
			if fold != chars.Exact {
				f.shifting = f.shifting.with(key[:assumed], fold)
			}
		}
		p.keys = nil
	}
	return f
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

	count := 0
	each(func(string) { count++ })
	p.qgrams = scan.NewQGrams(count, p.width, p.stride, fold != chars.Exact)
	each(func(start string) { p.qgrams.Add(start[p.offset:]) })
	return assumed
}

// Size returns the bytes that f refers to.
func (f *Prefilter) Size() int {
	size := 2*len(f.firstBytes) + chars.SizeOf(f.passes)
	for _, p := range f.passes {
		size += p.teddy.Size() + p.qgrams.Size()
	}
	return size
}

// FirstBytes returns the first-bytes prefilter for the same keys.
func (f *Prefilter) FirstBytes() *FirstBytes { return f.firstBytes }
