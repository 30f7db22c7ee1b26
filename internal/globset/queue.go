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

// secondPattern returns the earliest pattern but for that of q[0], or allPatterns.
func (q queue) secondPattern() int32 {
	if len(q) == 1 {
		return allPatterns
	}
	return min(q[1].pattern, q[min(2, len(q)-1)].pattern)
}

func (q *queue) dropFirst() {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	if len(*q) > 0 {
		q.replaceFirst(last)
	}
}

func (q queue) replaceFirst(c candidate) {
	i := 0
	for child := 1; child < len(q); i, child = child, 2*child+1 {
		if child+1 < len(q) && q[child+1].pattern < q[child].pattern {
			child++
		}
		if c.pattern < q[child].pattern {
			break
		}
		q[i] = q[child]
	}
	q[i] = c
}
