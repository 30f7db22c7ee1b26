package literal

import (
	"math"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file plans the q-gram prefilter for a set of keys. Wide q-grams are selective and a long
// stride is fast, but the shortest key bounds both. So the keys are split by length into up to
// three passes, each with a scan.QGrams of its own. Dynamic programming finds the split with
// the least estimated cost.

// Sizes in bytes.
const (
	maxWidth    = 8
	maxStride   = 4
	maxCoverage = maxWidth + maxStride - 1 // the most bytes of a key that its q-grams cover
)

// A pass serves the keys whose matches have at least shortest bytes, and too few
// for the next pass.
type pass struct{ shortest, width, stride int }

func (p pass) coverage() int { return p.width + p.stride - 1 }

// A plan is up to three passes, from the shortest keys to the longest.
type plan struct {
	passes [3]pass
	count  int
	cost   scan.Cycles // for a position
}

// keyCounts groups the keys by their coverage.
type keyCounts struct {
	count [maxCoverage + 1]int
	// chance[n][w] is how likely a position is to have the first w bytes of some key with
	// coverage n.
	chance [maxCoverage + 1][maxWidth + 1]scan.Share
}

// coverage returns how many bytes the q-grams of a key can cover: those of its shortest match,
// up to maxCoverage.
func coverage(key string, fold chars.Fold) int {
	size := min(len(key), maxCoverage)
	if fold == chars.Exact || scan.UnchangedASCII(key[:size], 'A') == size { // ASCII has no shorter case variant
		return size
	}
	start := key[:scan.Start(key, min(len(key), utf8.UTFMax*maxCoverage))]
	return min(chars.ShortestMatch(start, fold), maxCoverage)
}

// These estimate how likely a text's next byte is to agree with a key, given that the bytes
// before it do. They are higher for scripts that take several bytes for each letter.
const (
	asciiAgreement     scan.Share = 0.08
	ideographAgreement scan.Share = 0.085 // Han and Hangul, with thousands of characters
	kanaAgreement      scan.Share = 0.22
	twoByteAgreement   scan.Share = 0.24
	otherAgreement     scan.Share = 0.35
)

// agreement returns the estimate for a key's script. It judges that by the third byte, since
// the first may be punctuation.
func agreement(key string) scan.Share {
	switch lead := key[scan.Start(key, min(len(key)-1, 2))]; {
	case lead < utf8.RuneSelf:
		return asciiAgreement
	case 0xE4 <= lead && lead <= 0xED:
		return ideographAgreement
	case lead == 0xE3:
		return kanaAgreement
	case lead < 0xE0:
		return twoByteAgreement
	}
	return otherAgreement
}

func (c *keyCounts) add(key string, fold chars.Fold) {
	n := coverage(key, fold)
	c.count[n]++

	step := agreement(key)
	chance := scan.Share(1)
	for width := 1; width <= maxWidth; width++ {
		chance *= step
		c.chance[n][width] += chance
	}
}

// planQGrams returns the cheapest plan for the keys, given the cost of verifying a candidate.
func planQGrams(keys []string, fold chars.Fold, verifyCost scan.Cycles) plan {
	var c keyCounts
	for _, key := range keys {
		c.add(key, fold)
	}

	// best[n] is the cheapest plan for the keys whose coverage is less than n. It consists of
	// an earlier entry and one more pass.
	var best [maxCoverage + 2]plan
	for end := 1; end < len(best); end++ {
		best[end] = best[end-1]
		if c.count[end-1] == 0 {
			continue
		}

		best[end].cost = math.MaxFloat32
		for shortest := 1; shortest < end; shortest++ {
			p := best[shortest]
			if p.count == len(p.passes) || c.count[shortest] == 0 {
				continue
			}
			last, cost := c.bestPass(shortest, end, verifyCost)
			p.passes[p.count] = last
			p.count++
			p.cost += cost
			if p.cost < best[end].cost {
				best[end] = p
			}
		}
	}
	return best[len(best)-1]
}

// bestPass returns the cheapest pass for the keys with a coverage from shortest up to end, and
// its cost.
func (c *keyCounts) bestPass(shortest, end int, verifyCost scan.Cycles) (best pass, bestCost scan.Cycles) {
	bestCost = math.MaxFloat32
	for stride := 1; stride <= min(shortest, maxStride); stride *= 2 {
		p := pass{shortest: shortest, width: min(shortest-stride+1, maxWidth), stride: stride}
		var rate scan.Share
		for n := shortest; n < end; n++ {
			rate += c.chance[n][p.width]
		}
		if cost := scan.QGramsCost(stride) + verifyCost*rate; cost < bestCost {
			best, bestCost = p, cost
		}
	}
	return best, bestCost
}

// build returns a prefilter for each pass.
func (p *plan) build(keys []string, fold chars.Fold) []scan.QGrams {
	var counts [len(p.passes)]int
	p.eachStart(keys, fold, func(i int, _ string) { counts[i]++ })

	qgrams := make([]scan.QGrams, p.count)
	for i, pass := range p.passes[:p.count] {
		qgrams[i] = scan.NewQGrams(counts[i], pass.width, pass.stride, fold != chars.Exact)
	}
	p.eachStart(keys, fold, func(i int, start string) { qgrams[i].Add(start) })
	return qgrams
}

// eachStart visits each byte sequence that a match of a key can start with, and the pass that
// serves the key.
func (p *plan) eachStart(keys []string, fold chars.Fold, visit func(pass int, start string)) {
	var buf [maxCoverage + utf8.UTFMax]byte
	for _, key := range keys {
		n := coverage(key, fold)
		i := p.count - 1
		for p.passes[i].shortest > n {
			i--
		}

		if fold == chars.Exact {
			visit(i, key)
		} else {
			eachVariant(buf[:0], key, p.passes[i].coverage(), fold, func(start string) { visit(i, start) })
		}
	}
}

// eachVariant visits start followed by each combination of case variants of key, up to coverage
// bytes in all. It skips variants that differ only in scan.CaseBit, which the prefilter
// ignores. It recurses at most once for each of those bytes.
func eachVariant(start []byte, key string, coverage int, fold chars.Fold, visit func(string)) {
	simple := fold.SimplePrefix(key[:min(len(key), max(coverage-len(start), 0))])
	start, key = append(start, key[:simple]...), key[simple:]
	if len(start) >= coverage {
		visit(chars.String(start))
		return
	}

	r, size := chars.Decode(key)
	folded, _ := chars.Encode(r)
	var buf [chars.MaxCaseVariants]rune
	for _, variant := range chars.CaseVariants(buf[:0], r, fold) {
		encoded, _ := chars.Encode(variant)
		if variant == r || (encoded^folded)&^scan.CaseBits != 0 {
			eachVariant(chars.Append(start, variant), key[size:], coverage, fold, visit)
		}
	}
}

// scanQGrams fills out with the next blocks in which any pass has candidates. It returns how
// many blocks it has found, and the position to go on from.
func scanQGrams(qgrams []scan.QGrams, s string, from int, out []scan.Candidates) (found, next int) {
	blocks := int(uint(len(s)-from+scan.Block-1) / scan.Block)
	out = out[:min(len(out), blocks)]
	for i := range out {
		out[i].At, out[i].Mask = from+i*scan.Block, 0
	}
	for i := range qgrams {
		qgrams[i].Mark(s, from, out)
	}

	// Drop the empty blocks. No branch could predict which they are, so each is written and
	// then overwritten by the next.
	for i := range out {
		at, mask := out[i].At, out[i].Mask
		out[found].At, out[found].Mask = at, mask
		if mask != 0 {
			found++
		}
	}
	return found, min(from+len(out)*scan.Block, len(s))
}
