package cache

// A ledger decides what is worth keeping. It adds up what each value has cost by
// not being kept, until that reaches the price of preparing it. So a value that
// is seen once pays next to nothing, and none pays more than twice what it had to.
//
// Values are known by a hash alone, and a mistake at worst keeps one too early.
// Two accounts share each place. A newcomer to a full place wears both down by its
// cost (the method of Misra and Gries), so the value that costs most stays, however
// many others pass by.
type admissionCounters [256]struct{ slow, fast counter }

// An account is free if nothing is spent.
type counter struct {
	key   uint64
	total int64 // times slowDecay
}

// slowDecay is how many times slower one account of a place wears down than the other.
// If both were fast, three values of equal cost that take turns would cancel for ever.
// This way one of up to eight always gains, reaches its price, and makes way for the next.
const slowDecay = 8

// charge adds a cost to the account of a key, and reports whether that has now
// reached a price, in the same unit. If so, it closes the account.
func (l *admissionCounters) charge(key uint64, cost, price int64) (due bool) {
	own := l.counter(key, cost)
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

// account returns the account of a key. If the key has none, its cost wears down the two
// in its place, and it gets one that is then free, or else nil.
func (l *admissionCounters) counter(key uint64, cost int64) *counter {
	bucket := &l[key*spread>>32%uint64(len(l))]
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

	for _, a := range [...]*counter{slow, fast} {
		if a.total == 0 {
			a.key = key
			return a
		}
	}
	return nil
}

// spread is an odd multiplier that carries every bit of a key into the high ones.
const spread = 0x9E3779B97F4A7C15
