package cache

// admissionCounters decide which values are worth keeping. They add up what each value has cost
// by not being kept, and admit it once that reaches the price of preparing it. This is the
// ski-rental rule: a value that is seen once pays almost nothing, and a value that keeps its
// counter pays at most twice what it had to.
//
// A value is known only by a hash, and a collision at worst admits one too early. Each bucket
// has two counters. A newcomer to a full bucket decays both in proportion to its cost, as in the
// Misra-Gries algorithm for frequent items. So the value that costs most keeps its counter,
// however many others pass by.
type admissionCounters [256]struct{ slow, fast counter }

// A counter is free if its total is 0.
type counter struct {
	key   uint64
	total int64 // the costs so far, times slowDecay
}

// slowDecay is how many times slower one counter of a bucket decays than the other. If both
// were fast, three values of equal cost that take turns would cancel each other for ever. This
// way, among up to eight such values one always gains, is admitted, and frees its counter.
const slowDecay = 8

// charge adds a cost to the counter of a key, and reports whether the total has now reached
// price, which is in the same unit. If so, it frees the counter.
func (a *admissionCounters) charge(key uint64, cost, price int64) (due bool) {
	own := a.counter(key, cost)
	if own == nil {
		return false
	}

	own.total += slowDecay * cost
	if own.total < slowDecay*price {
		return false
	}
	own.total = 0
	return true
}

// counter returns the counter of a key. If the key has none, its cost decays the two in its
// bucket. It then gets a counter that is free, or nil if neither is.
func (a *admissionCounters) counter(key uint64, cost int64) *counter {
	bucket := &a[key*spread>>32%uint64(len(a))]
	slow, fast := &bucket.slow, &bucket.fast
	switch {
	case slow.key == key:
		return slow
	case fast.key == key:
		return fast
	case slow.total > 0 && fast.total > 0:
		slow.total = max(slow.total-cost, 0)
		fast.total = max(fast.total-slowDecay*cost, 0)
	}

	for _, c := range [...]*counter{slow, fast} {
		if c.total == 0 {
			c.key = key
			return c
		}
	}
	return nil
}

// spread is an odd multiplier that carries every bit of a key into the high ones.
const spread = 0x9E3779B97F4A7C15
