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
type pass struct{ shortest, count, width, stride int }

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
// word, by the size of the word's characters. An alphabet spends two bytes on
// what one does in ASCII.
var agreement = [utf8.UTFMax + 1]float32{1: 0.1, 2: 0.25, 3: 0.11, 4: 0.25}

func planGrams(keys []string, fold chars.Fold) plan {
	var c census
	for _, key := range keys {
		_, size := chars.Decode(key[scan.Start(key, min(len(key)-1, 2)):])
		n, chance := span(key, fold), float32(1)
		c.count[n]++
		for width := 1; width <= maxWidth; width++ {
			chance *= agreement[size]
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
				last, cost := c.weigh(shortest, end, stride)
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
func (c *census) weigh(shortest, end, stride int) (pass, float32) {
	p := pass{shortest: shortest, width: min(shortest-stride+1, maxWidth), stride: stride}
	var rate float32
	for n := shortest; n < end; n++ {
		p.count, rate = p.count+c.count[n], rate+c.chance[n][p.width]
	}
	return p, scan.GramsCost(stride) + scan.AlarmCost*rate
}

func (p *plan) build(keys []string, fold chars.Fold) []scan.Grams {
	grams := make([]scan.Grams, p.count)
	for i, pass := range p.passes[:p.count] {
		count := pass.count
		if fold != chars.Exact {
			count *= 2 // a guess at their spellings
		}
		grams[i] = scan.NewGrams(count, pass.width, pass.stride, fold != chars.Exact)
	}
	for _, key := range keys {
		i := p.count - 1
		for n := span(key, fold); p.passes[i].shortest > n; {
			i--
		}
		if fold == chars.Exact {
			grams[i].Add(key)
		} else {
			var buf [maxSpan + utf8.UTFMax]byte
			addSpellings(&grams[i], buf[:0], key, fold)
		}
	}
	return grams
}

// addSpellings enters start followed by every spelling of key that the filter
// tells apart. It recurses once for each byte of the span at most.
func addSpellings(g *scan.Grams, start []byte, key string, fold chars.Fold) {
	if len(start) >= g.Span() {
		g.Add(chars.String(start))
		return
	}
	r, size := chars.Decode(key)
	folded, _ := chars.Encode(r)
	var buf [chars.MaxSpellings]rune
	for _, spelling := range chars.Spellings(buf[:0], r, fold) {
		if encoded, _ := chars.Encode(spelling); spelling == r || (encoded^folded)&^scan.CaseBits != 0 {
			addSpellings(g, chars.Append(start, spelling), key[size:], fold)
		}
	}
}

// scanGrams is scan.Sieve.Scan for what passes any of some filters. It returns
// once it has a block.
func scanGrams(grams []scan.Grams, s string, from int, out []scan.Hits) (found, next int) {
	for found == 0 && from < len(s) {
		blocks := out[:min(len(out), (len(s)-from-1)/scan.Block+1)]
		for i := range blocks {
			blocks[i].Mask = 0
		}
		for i := range grams {
			grams[i].Mark(s, from, blocks)
		}
		for _, h := range blocks {
			out[found], from = scan.Hits{At: from, Mask: h.Mask}, from+scan.Block
			if h.Mask != 0 {
				found++
			}
		}
	}
	return found, from
}
