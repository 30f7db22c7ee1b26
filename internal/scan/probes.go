package scan

// This file chooses the probes that a sieve starts with.

// MaxShapes is the most shapes that one sieve tells apart.
const MaxShapes = 8

// Literal makes the zero Teddy one for a string that is not empty. It probes the
// rarest byte of each half, and leaves the rest to a Tuner.
func (v *Teddy) Literal(s string) *Teddy {
	end := min(len(s), window) - 1
	middle := end / 2

	// Neighbours go together, as p and h do, so the two keep apart.
	first := rarest(s, 0, middle)
	last := rarest(s, min(max(middle+1, first+2), end), end)

	v.shortest = uint8(end + 1)
	v.count = 2
	v.reach = uint8(last)
	v.offsets = [maxProbes]uint8{uint8(last), uint8(first), uint8(last), uint8(last)}
	v.want = [maxProbes]byte{s[last], s[first], s[last], s[last]}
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

// NewTeddy returns a sieve for whatever has one of up to MaxShapes shapes, and
// a guess at the share of a text's positions that pass it.
func NewTeddy(shapes ...Shape) (v Teddy, rate Share) {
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
	return v, v.chooseProbes(shapes)
}

// setProbe makes probe k, which is in use or the next, test an offset. literal is
// what v was made for, unless that was shapes.
func (v *Teddy) setProbe(k, offset int, literal string) {
	v.offsets[k] = uint8(offset)
	v.count = max(v.count, uint8(k+1))

	// All else follows from the offsets.
	v.reach = 0
	v.method = exact
	for k := range v.offsets {
		if k >= int(v.count) {
			v.offsets[k] = v.offsets[0]
		}
		offset := v.offsets[k]
		v.reach = max(v.reach, offset)

		if v.columns == nil {
			v.want[k] = literal[offset]
			continue
		}
		c := &v.columns[offset]
		v.want[k], v.ignore[k] = c.want, c.ignore
		v.method = max(v.method, c.method)
	}
	if v.count > maxSimpleProbes {
		v.method = byNibbles
	}
}

// probeLimit returns the most probes that v is to have.
func (v *Teddy) probeLimit() int {
	if v.method == byNibbles {
		return maxProbes
	}
	return maxSimpleProbes
}

// A passing is the share of positions that pass some probes. A position has to
// pass those in which all shapes agree, and then those of any one shape.
type passing struct {
	all  Share
	each [MaxShapes]Share
}

// newPassing returns what passes no probes at all, for a number of shapes.
func newPassing(shapes int) passing {
	p := passing{all: 1}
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
	return p
}

func (p *passing) total() Share {
	none := Share(1)
	for _, own := range &p.each {
		none *= 1 - own
	}
	return p.all * (1 - none)
}

// passingAt returns what passes a probe at one offset.
func (v *Teddy) passingAt(shapes []Shape, offset int) passing {
	p := newPassing(len(shapes))
	if v.columns[offset].alike {
		p.all = shapes[0].rate(offset)
		return p
	}
	for i, s := range shapes {
		p.each[i] = s.rate(offset)
	}
	return p
}

// chooseProbes keeps adding the probe that saves most, and returns the share of
// positions that still pass.
func (v *Teddy) chooseProbes(shapes []Shape) Share {
	// Letters do not follow each other at random. So each further probe leaves this
	// many times more than its frequency promises.
	const together = 1.5

	var atOffset [MaxShape]passing
	for offset := range v.columns {
		atOffset[offset] = v.passingAt(shapes, offset)
	}

	left := newPassing(len(shapes))
	var used [MaxShape]bool
	for int(v.count) < min(v.probeLimit(), len(v.columns)) {
		best := -1
		bestCost := v.Cost() + together*VerifyCost*left.total()
		for offset := range v.columns {
			after := left.and(&atOffset[offset])
			method := max(v.method, v.columns[offset].method)
			cost := method.cost(int(v.count)+1) + together*VerifyCost*after.total()
			if cost < bestCost && !used[offset] {
				best, bestCost = offset, cost
			}
		}
		if best < 0 {
			break
		}

		left = left.and(&atOffset[best])
		if v.count > 0 {
			left.all *= together
		}
		used[best] = true
		v.setProbe(int(v.count), best, "")
	}

	if v.count == 0 && len(v.columns) > 0 {
		v.setProbe(0, 0, "") // common bytes, but the text may yet lack them
	}
	if vector && v.count > 0 && left.total() > 1.0/Block {
		v.method = byNibbles // whose kernel does not branch on each block
	}
	return left.total()
}
