package scan

// This file chooses the probes that a Teddy starts with. It prefers rare bytes, by the cost
// model in costs.go. A tuner may move the probes later.

// MaxShapes is the most shapes that one Teddy tells apart: one for each bucket.
const MaxShapes = 8

// Literal sets up the zero Teddy to find one string, which is not empty, and returns v. It
// probes the rarest byte in each half of the string.
func (v *Teddy) Literal(s string) *Teddy {
	end := min(len(s), offsetLimit) - 1
	middle := end / 2

	// Neighbouring letters are correlated, as p and h are, so the two probes keep apart.
	first := rarest(s, 0, middle)
	last := rarest(s, min(max(middle+1, first+2), end), end)

	v.shortest = uint8(end + 1)
	v.probes.count = 2
	v.probes.reach = uint8(last)
	v.probes.offsets = [maxProbes]uint8{uint8(last), uint8(first), uint8(last), uint8(last)}
	v.probes.want = [maxProbes]byte{s[last], s[first], s[last], s[last]}
	return v
}

// rarest returns the offset of the rarest byte from first through last.
func rarest(s string, first, last int) int {
	best := last
	for i := first; i < last; i++ {
		if frequency(s[i]) < frequency(s[best]) {
			best = i
		}
	}
	return best
}

// NewTeddy returns a prefilter for text that has any of up to MaxShapes shapes. rate estimates
// the share of a text's positions that are candidates.
func NewTeddy(shapes ...Shape) (v Teddy, rate Share) { return anyText.NewTeddy(shapes) }

var anyText TextModel

// NewTeddy is like the function NewTeddy, for a text of which m is the model.
func (m *TextModel) NewTeddy(shapes []Shape) (v Teddy, rate Share) {
	shortest, longest := MaxShape, 0
	for _, s := range shapes {
		shortest = min(shortest, len(s))
		longest = max(longest, len(s))
	}

	v.shortest = uint8(shortest)
	v.columns = make([]column, longest)
	for offset := range v.columns {
		v.columns[offset].fill(shapes, offset)
	}

	if len(shapes) == 1 && longest == 1 { // one set of bytes leaves nothing to choose
		v.setProbe(0, 0, "")
		rate = shapes[0].rate(0, m)
	} else {
		rate = v.chooseProbes(shapes, m)
	}

	if vector && v.probes.count > 0 && rate > 1.0/Block {
		v.probes.method = byNibbles // candidates are dense, and this kernel does not branch on each block
	}
	return v, rate
}

// setProbe makes probe k test an offset. k is a probe in use, or the first unused one. literal
// is the string that was passed to Literal, or "" if v was made from shapes.
func (v *Teddy) setProbe(k, offset int, literal string) {
	v.probes.offsets[k] = uint8(offset)
	v.probes.count = max(v.probes.count, uint8(k+1))

	// The other fields are derived from the offsets.
	v.probes.reach = 0
	v.probes.method = exact
	v.probes.ascii = true
	for k := range v.probes.offsets {
		if k >= int(v.probes.count) {
			v.probes.offsets[k] = v.probes.offsets[0]
		}
		offset := v.probes.offsets[k]
		v.probes.reach = max(v.probes.reach, offset)

		if v.columns == nil {
			v.probes.want[k] = literal[offset]
			continue
		}
		c := &v.columns[offset]
		v.probes.want[k], v.probes.ignore[k] = c.want, c.ignore
		v.probes.method = max(v.probes.method, c.method)
		v.probes.ascii = v.probes.ascii && c.isASCII()
	}
	if v.probes.count > maxSimpleProbes {
		v.probes.method = byNibbles
	}
}

// ForLines returns v without its last probes if they lie past the end of the shortest match.
// With those, the last positions of a text cannot be probed, which on a line costs more than they
// save.
func (v Teddy) ForLines() Teddy {
	const kept = 4 // probes
	for k := kept; k < int(v.probes.count); k++ {
		if v.probes.offsets[k] >= v.shortest {
			v.probes.count = uint8(k)
			v.setProbe(0, int(v.probes.offsets[0]), "")
		}
	}
	return v
}

// probeLimit returns the most probes that the kernel for v's method takes.
func (v *Teddy) probeLimit() int {
	if v.probes.method == byNibbles {
		return maxProbes
	}
	return maxSimpleProbes
}

// A passing estimates the share of positions that pass some probes. A candidate has to pass the
// probes on which all shapes agree (all), and the other probes of any one shape (each).
type passing struct {
	all        Share
	each       [MaxShapes]Share
	nearMisses Share // the positions at which a near miss passes, counted for each shape
}

// newPassing returns the estimate before any probe: every position passes for every shape.
func newPassing(shapes int) passing {
	p := passing{all: 1, nearMisses: Share(shapes)}
	for i := range shapes {
		p.each[i] = 1
	}
	return p
}

func (p passing) and(q *passing) passing {
	p.all *= q.all
	for i := range p.each {
		p.each[i] *= q.each[i]
	}
	p.nearMisses *= q.nearMisses
	return p
}

func (p *passing) total() Share {
	none := Share(1)
	for _, own := range &p.each {
		none *= 1 - own
	}
	return p.all*(1-none) + p.nearMisses
}

// passingAt returns the factors by which a probe at an offset reduces an estimate.
func (v *Teddy) passingAt(shapes []Shape, offset int, m *TextModel) passing {
	p := newPassing(len(shapes))
	p.nearMisses = min(m.Agreement[offset]/Share(len(shapes)), 1)

	if v.columns[offset].alike {
		p.all = shapes[0].rate(offset, m)
		return p
	}
	for i, s := range shapes {
		p.each[i] = s.rate(offset, m)
	}
	return p
}

// chooseProbes greedily adds the probe that lowers the estimated cost most, until none does. It
// returns the share of positions that still pass.
func (v *Teddy) chooseProbes(shapes []Shape, m *TextModel) Share {
	// The letters of a text are not independent. So each further probe lets this many times
	// more positions through than its frequency predicts.
	const together = 1.5

	var atOffset [MaxShape]passing
	for offset := range v.columns {
		atOffset[offset] = v.passingAt(shapes, offset, m)
	}

	left := newPassing(len(shapes))
	left.nearMisses *= m.NearMisses
	var used [MaxShape]bool
	for int(v.probes.count) < min(maxProbes, len(v.columns)) {
		best := -1
		bestCost := v.Cost() + together*VerifyCost*left.total()
		for offset := range v.columns {
			if used[offset] {
				continue
			}

			after := left.and(&atOffset[offset])
			method := max(v.probes.method, v.columns[offset].method)
			cost := method.cost(int(v.probes.count)+1) + together*VerifyCost*after.total()

			// With one shape, the probe that brings on a second pass has to pay for that as well.
			if len(shapes) == 1 && method.takesTwoPasses(int(v.probes.count)+1) && !v.takesTwoPasses() {
				cost += secondPassCost
			}

			if cost < bestCost {
				best, bestCost = offset, cost
			}
		}
		if best < 0 {
			break
		}

		left = left.and(&atOffset[best])
		if v.probes.count > 0 {
			left.all *= together
		}
		used[best] = true
		v.setProbe(int(v.probes.count), best, "")
	}

	if v.probes.count == 0 && len(v.columns) > 0 {
		v.setProbe(0, 0, "") // every byte is common, but this text may still lack it
	}
	return left.total()
}
