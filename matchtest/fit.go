package matchtest

// This file gives the verdict. The ellipses cut a want into blocks of lines. As with
// the parts between the stars of a pattern, the first and the last block are anchored
// at the ends of got, and the earliest place for every other block is the best.

// fit reports whether got fits want.
func (t texts) fit() bool {
	blocks := splitBlocks(t.want)
	return len(place(blocks, t.got)) == len(blocks)
}

// splitBlocks returns the lines before, between and after the ellipses. A block may be empty.
func splitBlocks(want []wantLine) (blocks [][]wantLine) {
	start := 0
	for i := range want {
		if want[i].isEllipsis {
			blocks = append(blocks, want[start:i])
			start = i + 1
		}
	}
	return append(blocks, want[start:])
}

// place returns the offset in got at which each block fits. It stops at the first
// block that has no place.
func place(blocks [][]wantLine, got []gotLine) (starts []int) {
	end := 0 // of the block before
	for i, block := range blocks {
		earliest, latest := end, len(got)-len(block)
		if i == len(blocks)-1 {
			earliest = max(earliest, latest)
		}
		if i == 0 {
			latest = min(latest, 0)
		}

		start := findBlock(block, got, earliest, latest)
		if start < 0 {
			break
		}
		starts = append(starts, start)
		end = start + len(block)
	}
	return starts
}

// findBlock returns the first offset from earliest through latest at which a block fits, or -1.
func findBlock(block []wantLine, got []gotLine, earliest, latest int) int {
	// The line that failed last is tried first, which spares reading a repetitive
	// block again and again.
	failed := -1
	for start := earliest; start <= latest; start++ {
		if failed >= 0 && !block[failed].fits(got[start+failed].text) {
			continue
		}

		failed = fittingLines(block, got[start:])
		if failed == len(block) {
			return start
		}
	}
	return -1
}

// fittingLines returns how many lines at the start of want fit those at the start of got.
func fittingLines(want []wantLine, got []gotLine) int {
	n := 0
	for n < len(want) && n < len(got) && want[n].fits(got[n].text) {
		n++
	}
	return n
}
