package matchtest

import (
	"slices"
	"sort"
)

// This file finds the anchors of patience diff: the lines that occur once in want and
// fit just one line of got. The longest chain of them that is in order in both texts
// cuts a long problem into short ones.

// fitCounts tell which lines of two texts fit which.
type fitCounts struct {
	set      *lineSet
	fits     []int        // for each group of the set, the number of lines of got that it fits
	lastFit  []int        // for each group, the index of the last of those lines
	isFitted map[int]bool // by the index of a line of got: some line of want fits it
}

func takeCensus(t texts) *fitCounts {
	set := newLineSet(t.want)
	c := &fitCounts{
		set:      set,
		fits:     make([]int, len(set.groups)),
		lastFit:  make([]int, len(set.groups)),
		isFitted: make(map[int]bool, len(t.got)),
	}

	for _, line := range t.got {
		for group := range set.fitting(line.text) {
			c.fits[group]++
			c.lastFit[group] = line.index
			c.isFitted[line.index] = true
		}
	}
	return c
}

// anchors returns the longest chain of anchors, by the indices of their lines.
func (c *fitCounts) anchors(want []wantLine) []pair {
	var unique []pair
	for i := range want {
		group, found := c.set.groupOf[want[i].text]
		if found && len(c.set.groups[group]) == 1 && c.fits[group] == 1 {
			unique = append(unique, pair{want[i].index, c.lastFit[group]})
		}
	}
	return longestChain(unique)
}

// fitting returns the ellipses of t, and the lines that fit some line of the other text.
func (c *fitCounts) fitting(t texts) texts {
	want := slices.DeleteFunc(slices.Clone(t.want), func(line wantLine) bool {
		return !line.isEllipsis && c.fits[c.set.groupOf[line.text]] == 0
	})
	got := slices.DeleteFunc(slices.Clone(t.got), func(line gotLine) bool { return !c.isFitted[line.index] })
	return texts{want, got}
}

// longestChain returns a longest subsequence of pairs whose lines of got rise. It uses
// patience sorting.
func longestChain(pairs []pair) []pair {
	// Of the chains with n+1 pairs, ends[n] ends the one that ends earliest in got.
	var ends []int
	before := make([]int, len(pairs)) // the pair before each one in its chain
	for i, p := range pairs {
		n := sort.Search(len(ends), func(n int) bool { return pairs[ends[n]].got >= p.got })
		if n > 0 {
			before[i] = ends[n-1]
		}
		if n == len(ends) {
			ends = append(ends, i)
		}
		ends[n] = i
	}
	if len(ends) == 0 {
		return nil
	}

	chain := make([]pair, len(ends))
	i := ends[len(ends)-1]
	for n := len(chain) - 1; n >= 0; n-- {
		chain[n] = pairs[i]
		i = before[i]
	}
	return chain
}
