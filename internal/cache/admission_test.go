package cache

import (
	"math/rand/v2"
	"testing"
)

// never is a price that no test reaches.
const never = 1 << 60

// randomCost returns a cost of any magnitude up to a million.
func randomCost(random *rand.Rand) int64 {
	return 1 + random.Int64N(1<<random.IntN(21))
}

// crowded returns counters that hold what up to a few thousand earlier keys have left.
func crowded(random *rand.Rand) *admissionCounters {
	a := new(admissionCounters)
	for range random.IntN(3000) {
		a.charge(random.Uint64(), randomCost(random), never)
	}
	return a
}

func TestKeysInUsePayAtMostTwiceTheirPrice(t *testing.T) {
	type value struct {
		key        uint64
		cost, uses int64 // its price is cost times uses
		paid       int64
	}

	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 1))
		a := crowded(random)

		// The keys are evenly spaced, as addresses often are.
		waiting := make([]value, max(maxTexts, maxCompiled))
		spacing := 1 + random.Uint64N(100_000)
		for i := range waiting {
			waiting[i] = value{key: uint64(i) * spacing, cost: randomCost(random), uses: 1 + random.Int64N(16)}
		}

		for turn := 0; len(waiting) > 0; turn++ {
			i := turn % len(waiting)
			if seed%2 == 1 {
				i = random.IntN(len(waiting))
			}
			v := &waiting[i]
			price := v.cost * v.uses

			v.paid += v.cost
			due := a.charge(v.key, v.cost, price) >= price
			if due && v.paid < price || !due && v.paid >= 2*price {
				t.Fatalf("seed %d: due is %v after paying %d of %d", seed, due, v.paid, price)
			}

			if due {
				*v = waiting[len(waiting)-1]
				waiting = waiting[:len(waiting)-1]
			}
		}
	}
}

func TestACostlyKeyIsAdmittedAmongAnyNumberOfOthers(t *testing.T) {
	const (
		uses       = 16
		others     = 5000 // between two uses
		otherCost  = 1000 // at most
		costlyCost = others * otherCost / 20
	)

	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 2))
		a := new(admissionCounters)
		costly := random.Uint64()

		for used := 1; a.charge(costly, costlyCost, uses*costlyCost) < uses*costlyCost; used++ {
			if used == 2*uses {
				t.Fatalf("seed %d: the key is not due after %d uses", seed, used)
			}
			for range others {
				a.charge(random.Uint64(), 1+random.Int64N(otherCost), never)
			}
		}
	}
}

func TestKeysOutOfUseAreForgotten(t *testing.T) {
	const cost = 100

	random := rand.New(rand.NewPCG(1, 3))
	a := new(admissionCounters)
	idle := random.Uint64()

	a.charge(idle, cost, never)
	for range 200_000 {
		a.charge(random.Uint64(), 1, never)
	}
	if a.charge(idle, 1, never) > 1 {
		t.Error("a cost from long ago still counts")
	}
}

// BenchmarkAdmission measures what a value that is seen only once pays for being counted.
func BenchmarkAdmission(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 4))
	a := new(admissionCounters)
	for range b.N {
		key := random.Uint64()
		a.charge(key, 32+int64(key%64), never)
	}
}
