package cache

// A ledger decides what is worth keeping. It adds up what each value has cost by
// not being kept, until that reaches the price of preparing it. So a value that
// is seen once pays next to nothing, and none pays more than twice what it had to.
//
// Values are known by a hash alone, and a mistake at worst keeps one too early.
// Two accounts share each place. A newcomer to a full place wears both down by
// its cost (the method of Misra and Gries), so the value that costs most stays,
// however many others pass by.
type ledger [256][2]account

// An account is free if nothing is spent.
type account struct {
	key   uint64
	spent int64
}

// charge adds a cost to the account of a key, and reports whether that has now
// reached a price, in the same unit. If so, it closes the account.
func (l *ledger) charge(key uint64, cost, price int64) (due bool) {
	place := &l[key*spread>>32%uint64(len(l))]
	own, other := &place[0], &place[1]
	if own.key != key && (other.key == key || other.spent < own.spent) {
		own, other = other, own
	}

	if own.key != key {
		worn := min(cost, own.spent)
		own.spent -= worn
		other.spent -= worn
		if own.spent > 0 {
			return false
		}
		own.key = key
	}

	own.spent += cost
	if own.spent < price {
		return false
	}
	own.spent = 0
	return true
}

// spread is an odd multiplier that carries every bit of a key into the high ones.
const spread = 0x9E3779B97F4A7C15
