package literal

import (
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file fits scan.Grams to a set of keys. The shortest key bounds the width
// and the stride, so a few short keys may deserve a pass of their own.

const (
	maxWidth  = 8
	maxStride = 4
	maxSpan   = maxWidth + maxStride - 1
)

// A pass serves the keys whose matches have at least so many bytes, and too few
// for the next pass.
type pass struct{ shortest, width, stride int }

// A plan is up to three passes, by growing size.
type plan struct {
	passes [3]pass
	count  int
	cost   float32 // in cycles for a position
}

// A census counts the keys by the size of their shortest match, up to maxSpan.
type census struct {
	count [maxSpan + 1]int
	// chance[w] sums, for the keys of a size, how likely a gram of w bytes is at a position.
	chance [maxSpan + 1][maxWidth + 1]float32
}

func span(key string, fold chars.Fold) int {
	fewest, _ := chars.Extent(key[:scan.Start(key, min(len(key), utf8.UTFMax*maxSpan))], fold)
	return min(fewest, maxSpan)
}

// agreement guesses how likely a text's next byte is to go on agreeing with a
// word, by the first byte of one of its characters. An alphabet spends two or
// three bytes on what one does in ASCII.
func agreement(lead byte) float32 {
	switch {
	case lead < utf8.RuneSelf:
		return 0.08
	case 0xE4 <= lead && lead <= 0xED: // Han and Hangul, with thousands of characters
		return 0.085
	case lead < 0xE0:
		return 0.24
	}
	return 0.35
}

func planGrams(keys []string, fold chars.Fold, alarmCost float32) plan {
	var c census
	for _, key := range keys {
		step := agreement(key[scan.Start(key, min(len(key)-1, 2))])
		n, chance := span(key, fold), float32(1)
		c.count[n]++
		for width := 1; width <= maxWidth; width++ {
			chance *= step
			c.chance[n][width] += chance
		}
	}
	// best[n] is the cheapest plan for the keys of fewer than n bytes.
	var best [maxSpan + 2]plan
	for end := 1; end < len(best); end++ {
		if best[end] = best[end-1]; c.count[end-1] == 0 {
			continue
		}
		best[end].cost = 1e9
		for shortest := 1; shortest < end; shortest++ {
			p := best[shortest]
			for stride := 1; stride <= min(shortest, maxStride) && p.count < len(p.passes); stride *= 2 {
				last, cost := c.weigh(shortest, end, stride, alarmCost)
				if cost += p.cost; cost < best[end].cost {
					best[end] = plan{p.passes, p.count + 1, cost}
					best[end].passes[p.count] = last
				}
			}
		}
	}
	return best[len(best)-1]
}

// weigh returns a pass for the keys from one size up to another, and its cost.
func (c *census) weigh(shortest, end, stride int, alarmCost float32) (pass, float32) {
	p := pass{shortest: shortest, width: min(shortest-stride+1, maxWidth), stride: stride}
	var rate float32
	for n := shortest; n < end; n++ {
		rate += c.chance[n][p.width]
	}
	return p, scan.GramsCost(stride) + alarmCost*rate
}

func (p *plan) build(keys []string, fold chars.Fold) []scan.Grams {
	each := func(visit func(pass int, start string)) {
		var buf [maxSpan + utf8.UTFMax]byte
		for _, key := range keys {
			i := p.count - 1
			for n := span(key, fold); p.passes[i].shortest > n; {
				i--
			}
			if fold == chars.Exact {
				visit(i, key)
			} else {
				spell(buf[:0], key, p.passes[i].width+p.passes[i].stride-1, fold, func(start string) { visit(i, start) })
			}
		}
	}
	var counts [len(p.passes)]int
	each(func(i int, _ string) { counts[i]++ })
	grams := make([]scan.Grams, p.count)
	for i, pass := range p.passes[:p.count] {
		grams[i] = scan.NewGrams(counts[i], pass.width, pass.stride, fold != chars.Exact)
	}
	each(func(i int, start string) { grams[i].Add(start) })
	return grams
}

// spell visits start followed by every spelling of key that the filter tells
// apart, up to a span of bytes. It recurses once for each of those at most.
func spell(start []byte, key string, span int, fold chars.Fold, visit func(string)) {
	if len(start) >= span {
		visit(chars.String(start))
		return
	}
	r, size := chars.Decode(key)
	folded, _ := chars.Encode(r)
	var buf [chars.MaxSpellings]rune
	for _, spelling := range chars.Spellings(buf[:0], r, fold) {
		if encoded, _ := chars.Encode(spelling); spelling == r || (encoded^folded)&^scan.CaseBits != 0 {
			spell(chars.Append(start, spelling), key[size:], span, fold, visit)
		}
	}
}

// scanGrams is scan.Sieve.Scan for what passes any of some filters.
func scanGrams(grams []scan.Grams, s string, from int, out []scan.Hits) (found, next int) {
	out = out[:min(len(out), int(uint(len(s)-from+scan.Block-1)/scan.Block))]
	for i := range out {
		out[i].At, out[i].Mask = from+i*scan.Block, 0
	}
	for i := range grams {
		grams[i].Mark(s, from, out)
	}
	for i := range out {
		at, mask := out[i].At, out[i].Mask
		if out[found].At, out[found].Mask = at, mask; mask != 0 {
			found++
		}
	}
	return found, min(from+len(out)*scan.Block, len(s))
}
