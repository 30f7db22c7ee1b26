package glob

import (
	"cmp"
	"math/bits"
	"slices"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
)

// An automaton matches by the bit-parallel shift-and algorithm, which follows every way of
// matching at once. It is the fallback for a part with ? or sets, and the only engine for a
// compiled pattern with a spilling set (see token).
//
// Its state has a bit for each token, which is set while that token may match the next
// character. A token after a star keeps its bit. Each character of the subject costs one step
// for every 64 tokens.
type automaton struct {
	words []word
	end   int // the token for the end of the pattern; a character that lands on it moves to end+1
	fold  chars.Fold
}

// A word describes 64 tokens, one per bit.
type word struct {
	afterStar uint64
	spills    uint64
	stops     uint64 // the brackets that no spilled character gets past
	matches   table
	landings  *table // the characters that land on each bracket; nil if there are none
}

func newAutomaton(tokens []token, fold chars.Fold) *automaton {
	a := &automaton{words: make([]word, len(tokens)/64+1), end: len(tokens) - 1, fold: fold}
	for i := range a.words {
		a.words[i].fill(tokens[64*i:min(64*i+64, len(tokens))], fold)
	}
	return a
}

func (w *word) fill(tokens []token, fold chars.Fold) {
	var matches, landings []edge
	for k, t := range tokens {
		bit := uint64(1) << k
		matches = appendEdges(matches, t.ranges(), bit)
		if t.afterStar {
			w.afterStar |= bit
		}
		if t.spills {
			w.spills |= bit
		}
		if t.landing != nil {
			landings = appendEdges(landings, t.landing.ranges, bit)
		}
		if t.landing != nil && !t.passes {
			w.stops |= bit
		}
	}

	w.matches.fill(matches, fold)
	if landings != nil {
		w.landings = new(table)
		w.landings.fill(landings, fold)
	}
}

// run returns the size of the shortest prefix of s that proves a match, or -1. That is all of
// s, unless the pattern ends in a star.
func (a *automaton) run(s string) int {
	size, _ := a.advance(s)
	return size
}

// advance returns what run does, and also reports whether a longer subject could still match.
func (a *automaton) advance(s string) (size int, alive bool) {
	var small [8]uint64
	state := small[:]
	if len(a.words) > len(small) {
		state = make([]uint64, len(a.words))
	}
	state[0] = 1
	live := 1

	has := func(token int) bool { return state[token/64]>>(token%64)&1 != 0 }
	endsInStar := a.words[a.end/64].afterStar>>(a.end%64)&1 != 0
	i := 0
	for i < len(s) && !(endsInStar && has(a.end)) {
		if len(a.words) == 1 {
			i, state[0] = a.words[0].advance(s, i, state[0], a.end, a.fold)
			if i == len(s) || endsInStar && has(a.end) {
				break
			}
		}

		r, size := chars.Next(s[i:], a.fold)
		i += size
		live = a.step(state, live, r)
		if live == 0 {
			return -1, false
		}
	}

	if has(a.end) || has(a.end+1) {
		return i, true
	}
	return -1, true
}

// advance is the inner loop for an automaton of one word, whose last token is end. It takes the characters
// from s[i] on, and stops before one that spills, before one that leaves no state, and after one that proves a match.
func (w *word) advance(s string, i int, state uint64, end int, fold chars.Fold) (int, uint64) {
	proof := w.afterStar & (1 << (end & 63))
	for uint(i) < uint(len(s)) && state&proof == 0 {
		r, size := chars.DecodeAt(s, i)
		if r >= utf8.RuneSelf {
			r = fold.Apply(r)
		}

		matched := state & w.matches.at(r)
		next := matched<<1 | state&w.afterStar
		if next == 0 || state&^matched&w.spills != 0 && w.landings.at(r) != 0 {
			break
		}
		i, state = i+size, next
	}
	return i, state
}

// step advances the state by the character r. Only the first live words of the state can be
// nonzero, and step returns that number for the new state.
func (a *automaton) step(state []uint64, live int, r rune) (stillLive int) {
	var moving, spilling, travelling uint64 // what each word carries to the next
	for i := 0; i < len(a.words) && (i < live || moving|spilling|travelling != 0); i++ {
		w, active := &a.words[i], state[i]
		matched := active & w.matches.at(r)

		if failed := active &^ matched & w.spills; failed|spilling|travelling != 0 {
			// Each spilled bit travels up to the next bracket that takes r or stops it. Adding
			// the bit to the run of ones in between moves it there as a carry, for all sets at
			// once.
			var lands uint64
			if w.landings != nil {
				lands = w.landings.at(r)
			}
			spilled := failed<<1 | spilling
			between := ^(lands | w.stops)
			var arrived uint64
			arrived, travelling = bits.Add64(spilled&between, between, travelling)
			matched |= (arrived | spilled) & lands
			spilling = failed >> 63
		}

		state[i] = matched<<1 | moving | active&w.afterStar
		if state[i] != 0 {
			stillLive = i + 1
		}
		moving = matched >> 63
	}
	return stillLive
}

// A table gives, for a folded character, the mask of a word's tokens that match it. ASCII need not be folded.
type table struct {
	ascii [utf8.RuneSelf]uint64
	edges []edge // sorted; each gives the mask from its character up to the next edge
	end   rune   // of the last edge, from which on nothing matches
}

type edge struct {
	from   rune
	tokens uint64
}

// appendEdges appends the characters at which a token starts or stops matching.
func appendEdges(edges []edge, ranges []charRange, bit uint64) []edge {
	for _, s := range ranges {
		edges = append(edges, edge{s.low, bit}, edge{s.high + 1, bit})
	}
	return edges
}

func (t *table) fill(changes []edge, fold chars.Fold) {
	slices.SortFunc(changes, func(a, b edge) int { return cmp.Compare(a.from, b.from) })
	t.edges = []edge{{}}
	for _, change := range changes {
		if last := t.edges[len(t.edges)-1]; last.from != change.from {
			t.edges = append(t.edges, edge{change.from, last.tokens})
		}
		t.edges[len(t.edges)-1].tokens ^= change.tokens
	}
	t.end = t.edges[len(t.edges)-1].from

	for r := range rune(len(t.ascii)) {
		t.ascii[r] = t.search(fold.Apply(r))
	}
}

func (t *table) at(r rune) uint64 {
	if r < utf8.RuneSelf {
		return t.ascii[r]
	}
	return t.search(r)
}

func (t *table) search(r rune) uint64 {
	if r >= t.end {
		return 0
	}

	// Binary search. Invariant: the last edge at or before r is among the n edges from i on.
	i := 0
	for n := len(t.edges); n > 1; n -= n / 2 {
		if t.edges[i+n/2].from <= r {
			i += n / 2
		}
	}
	return t.edges[i].tokens
}
