package literal

import (
	"math"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file fits scan.Grams to a set of keys. The shortest key bounds the width
// and the stride, so a few short keys may deserve a pass of their own.

// Sizes in bytes.
const (
	maxWidth  = 8
	maxStride = 4
	maxSpan   = maxWidth + maxStride - 1 // that the grams of a key cover
)

// A pass serves the keys whose matches have at least shortest bytes, and too few
// for the next pass.
type pass struct{ shortest, width, stride int }

func (p pass) span() int { return p.width + p.stride - 1 }

// A plan is up to three passes, by growing size.
type plan struct {
	passes [3]pass
	count  int
	cost   scan.Cycles // for a position
}

// A census counts the keys by their span.
type census struct {
	count [maxSpan + 1]int
	// chance[n][w] sums, for the keys of span n, how likely a gram of w bytes is at a position.
	chance [maxSpan + 1][maxWidth + 1]scan.Share
}

// span returns the bytes in the shortest match of a key, up to maxSpan.
func span(key string, fold chars.Fold) int {
	size := min(len(key), maxSpan)
	if fold == chars.Exact || scan.Unflipped(key[:size], 'A') == size { // ASCII has no shorter spelling
		return size
	}
	start := key[:scan.Start(key, min(len(key), utf8.UTFMax*maxSpan))]
	return min(chars.Fewest(start, fold), maxSpan)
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

func (c *census) add(key string, fold chars.Fold) {
	n := span(key, fold)
	c.count[n]++

	step := agreement(key)
	chance := scan.Share(1)
	for width := 1; width <= maxWidth; width++ {
		chance *= step
		c.chance[n][width] += chance
	}
}

// planGrams returns the cheapest plan for some keys, given what an alarm costs.
func planGrams(keys []string, fold chars.Fold, alarmCost scan.Cycles) plan {
	var c census
	for _, key := range keys {
		c.add(key, fold)
	}

	// best[n] is the cheapest plan for the keys whose span is less than n. It is
	// an earlier one of these, and one more pass.
	var best [maxSpan + 2]plan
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
			last, cost := c.bestPass(shortest, end, alarmCost)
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
func (c *census) bestPass(shortest, end int, alarmCost scan.Cycles) (best pass, bestCost scan.Cycles) {
	bestCost = math.MaxFloat32
	for stride := 1; stride <= min(shortest, maxStride); stride *= 2 {
		p := pass{shortest: shortest, width: min(shortest-stride+1, maxWidth), stride: stride}
		var rate scan.Share
		for n := shortest; n < end; n++ {
			rate += c.chance[n][p.width]
		}
		if cost := scan.GramsCost(stride) + alarmCost*rate; cost < bestCost {
			best, bestCost = p, cost
		}
	}
	return best, bestCost
}

// build returns a filter for each pass.
func (p *plan) build(keys []string, fold chars.Fold) []scan.Grams {
	var counts [len(p.passes)]int
	p.eachStart(keys, fold, func(i int, _ string) { counts[i]++ })

	grams := make([]scan.Grams, p.count)
	for i, pass := range p.passes[:p.count] {
		grams[i] = scan.NewGrams(counts[i], pass.width, pass.stride, fold != chars.Exact)
	}
	p.eachStart(keys, fold, func(i int, start string) { grams[i].Add(start) })
	return grams
}

// eachStart visits every way in which a match of a key can start, with its pass.
func (p *plan) eachStart(keys []string, fold chars.Fold, visit func(pass int, start string)) {
	var buf [maxSpan + utf8.UTFMax]byte
	for _, key := range keys {
		n := span(key, fold)
		i := p.count - 1
		for p.passes[i].shortest > n {
			i--
		}

		if fold == chars.Exact {
			visit(i, key)
		} else {
			spell(buf[:0], key, p.passes[i].span(), fold, func(start string) { visit(i, start) })
		}
	}
}

// spell visits start followed by every spelling of key that the filter tells
// apart, up to a span of bytes. It recurses once for each of those at most.
func spell(start []byte, key string, span int, fold chars.Fold, visit func(string)) {
	simple := fold.SimpleRun(key[:min(len(key), max(span-len(start), 0))])
	start, key = append(start, key[:simple]...), key[simple:]
	if len(start) >= span {
		visit(chars.String(start))
		return
	}

	r, size := chars.Decode(key)
	folded, _ := chars.Encode(r)
	var buf [chars.MaxSpellings]rune
	for _, spelling := range chars.Spellings(buf[:0], r, fold) {
		encoded, _ := chars.Encode(spelling)
		if spelling == r || (encoded^folded)&^scan.CaseBits != 0 {
			spell(chars.Append(start, spelling), key[size:], span, fold, visit)
		}
	}
}

// scanGrams is scan.Sieve.Scan for what passes any of some filters.
func scanGrams(grams []scan.Grams, s string, from int, out []scan.Hits) (found, next int) {
	blocks := int(uint(len(s)-from+scan.Block-1) / scan.Block)
	out = out[:min(len(out), blocks)]
	for i := range out {
		out[i].At, out[i].Mask = from+i*scan.Block, 0
	}
	for i := range grams {
		grams[i].Mark(s, from, out)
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
