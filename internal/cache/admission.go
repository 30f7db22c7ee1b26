package cache

import "math/bits"

// admissionCounters decide which values are worth keeping. They add up what each value has cost
// by not being kept, and admit it once that reaches the price of preparing it. This is the
// ski-rental rule: a value that is seen once pays almost nothing, and a value that keeps coming
// pays at most twice what it had to.
//
// The counters are a hash table with linear probing, so values never compete for a counter,
// wherever their keys fall. When the table is full, all totals decay by the same amount, as in
// the Misra-Gries algorithm for frequent items. That frees the counters of the cheap values,
// and a costly value keeps most of its total however many others pass by.
//
// The zero value is ready.
type admissionCounters struct {
	slots []counter // their number is 0 or a power of two, and doubles up to slotCount
	used  int       // the slots that have a key
}

// A counter has the costs of one value so far. Its slot is free if the key is 0.
type counter struct {
	key   uint64
	total int64
}

// A decay leaves enough free counters for as many values as a cache can keep. So while no more
// than those are in use, the table decays at most once, and each of them is admitted.
const (
	firstSlots   = 8
	slotCount    = 1 << 10
	maxCounters  = slotCount * 3 / 4 // a fuller table would take long to probe
	maxSurvivors = maxCounters - max(maxTexts, maxCompiled)
)

// charge adds a cost to the counter of a key, and returns the total. If that has now reached
// price, which is in the same unit, the counter starts again from 0. Two values with the
// same key share a counter, which at worst admits one of them too early.
func (a *admissionCounters) charge(key uint64, cost, price int64) (total int64) {
	if a.slots == nil {
		a.slots = make([]counter, firstSlots)
	}
	key |= 1 << 63 // so that it is not taken for a free slot

	own := a.find(key)
	if own.key == 0 {
		if a.used == len(a.slots)*maxCounters/slotCount {
			a.makeRoom()
			own = a.find(key)
		}
		own.key = key
		a.used++
	}

	own.total += cost
	total = own.total
	if total >= price {
		own.total = 0
	}
	return total
}

// find returns the slot that has a key, or else the free slot where that key belongs.
func (a *admissionCounters) find(key uint64) *counter {
	for i, _ := bits.Mul64(key*spread, uint64(len(a.slots))); ; i++ {
		if c := &a.slots[i&uint64(len(a.slots)-1)]; c.key == key || c.key == 0 {
			return c
		}
	}
}

// makeRoom doubles the table, or else lets it decay. A decay subtracts the same amount from every total,
// and frees the counters that have nothing left. At most maxSurvivors remain.
func (a *admissionCounters) makeRoom() {
	var amount int64
	if len(a.slots) == slotCount {
		amount = a.decayAmount()
	}

	// Freeing a slot would hide the keys that had probed past it, so the table is rebuilt.
	old := a.slots
	*a = admissionCounters{slots: make([]counter, min(2*len(old), slotCount))}
	for _, c := range old {
		if c.total > amount {
			*a.find(c.key) = counter{c.key, c.total - amount}
			a.used++
		}
	}
}

// decayAmount returns the least number of the form 2ⁿ-1 that at most maxSurvivors totals exceed.
func (a *admissionCounters) decayAmount() int64 {
	var withLength [64]int // how many totals have each length in bits
	for _, c := range a.slots {
		withLength[bits.Len64(uint64(c.total))]++
	}

	length := 0
	for longer := slotCount - withLength[0]; longer > maxSurvivors; longer -= withLength[length] {
		length++
	}
	return 1<<length - 1
}

// spread is an odd multiplier that carries every bit of a key into the high ones.
const spread = 0x9E3779B97F4A7C15
