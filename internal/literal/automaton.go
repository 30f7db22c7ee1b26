package literal

import (
	"math/bits"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// An Automaton is the linear-time fallback of a search: an Aho-Corasick automaton for the
// reversed keys. It serves where candidates are dense, and where verifying reads far ahead, as
// it does with the keys "aa…ab" and "a" on "aaa…". It is safe for concurrent use.
//
// It runs backward over the text. Its state at a position then knows every key that starts
// there, and so the longest. Run forward it would know the keys that end there, and would have
// to read text again to choose among them.
//
// Its states take many times the memory of the keys, and seconds to build for a large list. So
// they are built only by a search that has wasted as much work without them. That is the
// ski-rental rule: it keeps every search linear, and spares a short one the wait.
type Automaton struct {
	keys  []string
	fold  chars.Fold
	price int64 // of building the states, in the steps of a scan.Budget

	building sync.Mutex
	states   atomic.Pointer[states] // nil until they are built
}

// NewAutomaton returns the automaton for the keys, and keeps the slice.
func NewAutomaton(keys []string, fold chars.Fold) *Automaton {
	const (
		// Keys of up to this many bytes are built on first need, in a millisecond or two.
		smallKeys = 16 << 10

		// A byte of the keys costs this many steps for each doubling of their number, since the
		// states of more keys fall out of more of the processor's caches.
		stepsPerDoubling = 16
	)

	var size int64
	for _, key := range keys {
		size += int64(len(key))
	}

	a := &Automaton{keys: keys, fold: fold}
	if size > smallKeys {
		a.price = size * stepsPerDoubling * int64(bits.Len(uint(len(keys))))
	}
	return a
}

// TakesOver reports whether a search is to fall back to a, given the steps by which it is past its
// scan.Budget. If not, it goes on verifying. a may be nil for a search that is within its budget.
func (a *Automaton) TakesOver(excess int64) bool {
	return excess > 0 && (excess >= a.price || a.states.Load() != nil)
}

// built returns the states, which it builds if there are none.
func (a *Automaton) built() *states {
	if t := a.states.Load(); t != nil {
		return t
	}

	a.building.Lock()
	defer a.building.Unlock()
	t := a.states.Load()
	if t == nil {
		t = newStates(a.keys, a.fold)
		a.states.Store(t)
	}
	return t
}

// Drop releases the states. A search that needs them has to pay for them again.
func (a *Automaton) Drop() { a.states.Store(nil) }

// Size returns the bytes that the states take, or 0 if they are not built.
func (a *Automaton) Size() int {
	if t := a.states.Load(); t != nil {
		return t.size()
	}
	return 0
}

// minStretch is the fewest bytes that the automaton takes at a time.
const minStretch = 4096

// Backward searches a stretch of s that starts at offset from, and returns its end. It visits
// each position there at which a key starts, last first, with the longest such key.
//
// The stretch is at least as long as any match, so that reading that far past its end at most
// doubles the work.
func (a *Automaton) Backward(s string, from int, visit func(i int, key int32)) (end int) {
	t := a.built()
	end = scan.Start(s, from+min(max(t.reach+utf8.UTFMax, minStretch), len(s)-from))
	i := scan.Start(s, end+min(t.reach, len(s)-end))
	for state := int32(0); i > from; {
		if s[i-1] < utf8.RuneSelf && state < t.inTable {
			i, state = t.runASCII(s, from, i, state)
		} else {
			r, size := chars.DecodeLast(s[:i])
			i -= size
			state = t.step(state, t.classes.lookUp(r))
		}

		if key := t.longest[state]; key != None && from <= i && i < end {
			visit(i, key)
		}
	}
	return end
}

// runASCII steps back over the ASCII before offset i, of which there is some, by the table
// alone. It stops at offset from, and at a state that has a key or is not in the table.
func (t *states) runASCII(s string, from, i int, state int32) (int, int32) {
	table, longest := t.table, t.longest[:t.inTable]
	s = s[from:]
	for i -= from; i > 0 && s[i-1] < utf8.RuneSelf; {
		i--
		state = table[t.asciiColumns[s[i]]+state]
		if uint(state) >= uint(len(longest)) || longest[state] != None {
			break
		}
	}
	return from + i, state
}
