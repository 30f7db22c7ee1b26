package align

import (
	"slices"
	"sort"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file finds out which lines of want fit which lines of got, without trying each pair.

// A group is the lines of want that have the same text.
type group struct {
	lines   []*lines.Want
	fits    int // the lines of got that it fits; 0 also if they were too costly to count
	lastFit int // the index of the last of those
}

// A census has the groups of a want, and an index of the words of a got.
type census struct {
	groups    map[string]*group // by their text
	fitting   map[int][]*group  // by the index of a line of got, the strictest first
	linesWith map[string][]lines.Got
}

// mostFits bounds the groups that are listed for one line of got. A line that fits more tells
// nothing about where it belongs.
const mostFits = 16

func takeCensus(t lines.Texts) *census {
	c := &census{map[string]*group{}, map[int][]*group{}, map[string][]lines.Got{}}
	var patterns []*group
	for i, line := range t.Want {
		g := c.groups[line.Text]
		if g == nil {
			g = new(group)
			c.groups[line.Text] = g
			patterns = append(patterns, g)
		}
		g.lines = append(g.lines, &t.Want[i])
	}

	for _, got := range t.Got {
		if g := c.groups[got.Text]; g != nil && g.lines[0].IsLiteral {
			c.record(g, got)
		}
		for _, word := range lines.Words(got.Text) {
			c.linesWith[word] = append(c.linesWith[word], got)
		}
	}

	// Longer patterns come first, since they are likely to check more. Each is tried only on the
	// lines that have its rarest word, and none once the work is used up.
	patterns = slices.DeleteFunc(patterns, func(g *group) bool { return !g.lines[0].IsPattern })
	slices.SortStableFunc(patterns, func(a, b *group) int { return len(b.lines[0].Text) - len(a.lines[0].Text) })
	for i, work := 0, tableWork; i < len(patterns) && work > 0; i++ {
		line, candidates := patterns[i].lines[0], t.Got
		for _, word := range lines.Words(line.LiteralRuns()...) {
			if len(c.linesWith[word]) < len(candidates) {
				candidates = c.linesWith[word]
			}
		}

		for _, got := range candidates {
			work -= len(got.Text) + len(line.Text) + lineWork
			if line.Fits(got.Text) && !(line.IsLiteral && line.Text == got.Text) {
				c.record(patterns[i], got)
			}
		}
	}
	return c
}

func (c *census) record(g *group, got lines.Got) {
	g.fits++
	g.lastFit = got.Index
	if len(c.fitting[got.Index]) < mostFits {
		c.fitting[got.Index] = append(c.fitting[got.Index], g)
	}
}

// longestChain returns a longest subsequence of pairs whose lines of got rise. It uses
// patience sorting.
func longestChain(pairs []pair) (chain []pair) {
	// Of the chains with n pairs, ends[n] ends the one that ends earliest in got.
	ends := []int{None}
	before := make([]int, len(pairs)) // the pair before each one in its chain
	for i, p := range pairs {
		n := sort.Search(len(ends), func(n int) bool { return n > 0 && pairs[ends[n]].got >= p.got })
		before[i] = ends[n-1]
		if n == len(ends) {
			ends = append(ends, i)
		}
		ends[n] = i
	}

	for i := ends[len(ends)-1]; i != None; i = before[i] {
		chain = append(chain, pairs[i])
	}
	slices.Reverse(chain)
	return chain
}
