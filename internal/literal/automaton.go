package literal

import (
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// An Automaton is the linear-time fallback of a search: an Aho-Corasick automaton for the
// reversed keys. It serves where candidates are dense, and where verifying reads far ahead, as
// it does with the keys "aa…ab" and "a" on "aaa…". It is built on first need, and is safe for
// concurrent use.
//
// It runs backward over the text. Its state at a position then knows every key that starts
// there, and so the longest. Run forward it would know the keys that end there, and would have
// to read text again to choose among them.
type Automaton struct {
	keys []string
	fold chars.Fold

	once   sync.Once
	states *states
	size   atomic.Int64 // of states, in bytes
}

// NewAutomaton returns the automaton for the keys, and keeps the slice.
func NewAutomaton(keys []string, fold chars.Fold) *Automaton {
	return &Automaton{keys: keys, fold: fold}
}

// Size returns the bytes that a refers to so far, without the text of its keys.
func (a *Automaton) Size() int { return chars.SizeOf(a.keys) + int(a.size.Load()) }

// minStretch is the fewest bytes that the automaton takes at a time.
const minStretch = 4096

// Backward searches a stretch of s that starts at offset from, and returns its end. It visits
// each position there at which a key starts, last first, with the longest such key.
//
// The stretch is at least as long as any match, so that reading that far past its end at most
// doubles the work.
func (a *Automaton) Backward(s string, from int, visit func(i int, key int32)) (end int) {
	a.once.Do(func() {
		a.states = newStates(a.keys, a.fold)
		a.size.Store(int64(a.states.size()))
	})

	t := a.states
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
