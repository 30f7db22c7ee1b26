package globset

// A queue merges chains into the order of their patterns. It is a min-heap that has the next
// candidate of each chain.
type queue []candidate

// A candidate is an entry whose pattern is yet to be tried.
type candidate struct{ pattern, entry int32 }

func (q *queue) push(c candidate) {
	*q = append(*q, c)
	h := *q
	for i := len(h) - 1; i > 0 && h[i].pattern < h[(i-1)/2].pattern; i = (i - 1) / 2 {
		h[i], h[(i-1)/2] = h[(i-1)/2], h[i]
	}
}

// pop removes and returns the earliest candidate.
func (q *queue) pop() candidate {
	h := *q
	earliest := h[0]
	h[0] = h[len(h)-1]
	h = h[:len(h)-1]
	*q = h

	for i, child := 0, 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1].pattern < h[child].pattern {
			child++
		}
		if h[i].pattern < h[child].pattern {
			break
		}
		h[i], h[child] = h[child], h[i]
	}
	return earliest
}
