package literal

import (
	"math"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file fits scan.QGrams to a set of keys. The shortest key bounds the width
// and the stride, so a few short keys may deserve a pass of their own.

// Sizes in bytes.
const (
	maxWidth    = 8
	maxStride   = 4
	maxCoverage = maxWidth + maxStride - 1 // that the grams of a key cover
)

// A pass serves the keys whose matches have at least shortest bytes, and too few
// for the next pass.
type pass struct{ shortest, width, stride int }

func (p pass) coverage() int { return p.width + p.stride - 1 }

// A plan is up to three passes, by growing size.
type plan struct {
	passes [3]pass
	count  int
	cost   scan.Cycles // for a position
}

// A census counts the keys by their span.
type keyCounts struct {
	count [maxCoverage + 1]int
	// chance[n][w] sums, for the keys of span n, how likely a gram of w bytes is at a position.
	chance [maxCoverage + 1][maxWidth + 1]scan.Share
}

// span returns the bytes in the shortest match of a key, up to maxCoverage.
func coverage(key string, fold chars.Fold) int {
	size := min(len(key), maxCoverage)
	if fold == chars.Exact || scan.UnchangedASCII(key[:size], 'A') == size { // ASCII has no shorter spelling
		return size
	}
	start := key[:scan.Start(key, min(len(key), utf8.UTFMax*maxCoverage))]
	return min(chars.ShortestMatch(start, fold), maxCoverage)
}

// How likely a text's next byte is to go on agreeing with a word. An alphabet
// spends two or three bytes on what one does in ASCII.
const (
	asciiAgreement     scan.Share = 0.08
	ideographAgreement scan.Share = 0.085 // Han and Hangul, with thousands of characters
	twoByteAgreement   scan.Share = 0.24
	otherAgreement     scan.Share = 0.35
)

// agreement guesses the script of a key by its third byte, since the first may be punctuation.
func agreement(key string) scan.Share {
	switch lead := key[scan.Start(key, min(len(key)-1, 2))]; {
	case lead < utf8.RuneSelf:
		return asciiAgreement
	case 0xE4 <= lead && lead <= 0xED:
		return ideographAgreement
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

// planQGrams returns the cheapest plan for some keys, given what an alarm costs.
func planQGrams(keys []string, fold chars.Fold, verifyCost scan.Cycles) plan {
	var c keyCounts
	for _, key := range keys {
		c.add(key, fold)
	}

	// best[n] is the cheapest plan for the keys whose span is less than n. It is
	// an earlier one of these, and one more pass.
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

// bestPass returns the cheapest pass for the keys from one span up to another, and its cost.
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

// build returns a filter for each pass.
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

// eachStart visits every way in which a match of a key can start, with its pass.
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

// spell visits start followed by every spelling of key that the filter tells
// apart, up to a span of bytes. It recurses once for each of those at most.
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

// scanQGrams is scan.Teddy.Scan for what passes any of some filters.
func scanQGrams(qgrams []scan.QGrams, s string, from int, out []scan.Candidates) (found, next int) {
	blocks := int(uint(len(s)-from+scan.Block-1) / scan.Block)
	out = out[:min(len(out), blocks)]
	for i := range out {
		out[i].At, out[i].Mask = from+i*scan.Block, 0
	}
	for i := range qgrams {
		qgrams[i].Mark(s, from, out)
	}

	// No branch could predict which blocks are empty, so each is overwritten by the next.
	for i := range out {
		at, mask := out[i].At, out[i].Mask
		out[found].At, out[found].Mask = at, mask
		if mask != 0 {
			found++
		}
	}
	return found, min(from+len(out)*scan.Block, len(s))
}
