package glob

import (
	"math"
	"strings"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// A List is many patterns, matched at once. It looks for one literal of each in
// a single pass, and tries only the patterns whose literal it has seen. It is
// safe for concurrent use, and the zero List is empty.
type List struct {
	programs []Program

	// The patterns with the same literal form a chain, in their order. So do
	// those that have none.
	next  []int32 // by pattern; literal.None at the end of a chain
	loose int32   // the first without a literal

	filter literal.Filter
	trie   literal.Trie
	keys   []key // by the trie's numbers; nil if the patterns are simply tried in turn
}

type key struct {
	first  int32 // pattern
	prefix int32 // the longest other key that this one starts with, or literal.None
}

// fewPatterns are tried faster than a search for their literals is set up.
const fewPatterns = 4

// CompileList prepares some patterns.
func CompileList(patterns []string, fold chars.Fold) List {
	l := List{programs: make([]Program, len(patterns))}
	for i, pattern := range patterns {
		l.programs[i] = Compile(pattern, fold)
	}
	if len(patterns) > fewPatterns && len(patterns) <= math.MaxInt32 {
		l.index(chooseLiterals(patterns, fold), fold)
	}
	return l
}

// index makes the chains and the finder, given each pattern's literal or "".
func (l *List) index(literals []string, fold chars.Fold) {
	order := literal.Order(literals)
	texts := make([]string, 0, len(literals))
	keys := make([]key, 0, len(literals))
	l.next, l.loose = make([]int32, len(literals)), literal.None
	for n, i := range order {
		l.next[i] = literal.None
		switch text := literals[i]; {
		case n > 0 && text == literals[order[n-1]]:
			l.next[order[n-1]] = i
		case text == "":
			l.loose = i
		default:
			texts, keys = append(texts, text), append(keys, key{first: i})
		}
	}
	// The keys descend, so one's longest prefix is the next key, or among the prefixes of that.
	for k := len(texts) - 1; k >= 0; k-- {
		prefix := int32(literal.None)
		if k+1 < len(texts) {
			prefix = int32(k + 1)
		}
		for prefix != literal.None && !strings.HasPrefix(texts[k], texts[prefix]) {
			prefix = keys[prefix].prefix
		}
		keys[k].prefix = prefix
	}
	if len(keys) > 0 {
		l.keys, l.filter, l.trie = keys, literal.NewFilter(texts, fold), literal.NewTrie(texts, fold)
	}
}

// First returns the index of the earliest pattern that matches, or -1.
func (l *List) First(s string) int {
	first := -1
	l.Each(s, func(i int) bool {
		first = i
		return false
	})
	return first
}

// What the steps of a lookup cost, in about nanoseconds.
const (
	tryCost     = 5
	alarmCost   = 15
	stepCost    = 8  // in the trie
	searchSpeed = 48 // the bytes that one pattern searches for a cost of 1
	filterSpeed = 16 // the same for the filter, at its best

	usualAlarms = 8 // a short subject has no more
)

// Each yields the indices of the patterns that match, in order.
//
// On a long subject, or one full of literals, trying the patterns in turn may
// be the quicker way: most are settled by the ends of the subject, or match
// early. So the two ways race. For whatever the search for literals costs, as
// much goes into trying the next patterns.
func (l *List) Each(s string, yield func(int) bool) {
	r := race{List: l, credit: len(s)/filterSpeed - tryCost}
	if l.keys == nil {
		r.credit = math.MaxInt
	}
	if r.credit > 0 && !r.advance(s, yield) {
		return
	}
	var blocks [8]scan.Hits
	next := l.filter.Peek(s, (*[2]scan.Hits)(blocks[:]))
	if next == len(s) && blocks[0].Mask|blocks[1].Mask == 0 && l.loose == literal.None {
		return
	}
	var cursor literal.Cursor
	var near candidates
	cursor.Skip(next)
	r.credit -= usualAlarms * alarmCost
	for found := blocks[:2]; ; found = l.filter.Next(&cursor, s, literal.Stretch, blocks[:]) {
		for _, h := range found {
			for hits := h.Mask; hits != 0; hits &= hits - 1 {
				k, _, work := l.trie.Longest(s, scan.Lowest(h.At, hits))
				if k == literal.None {
					l.filter.Alarm(&cursor, s, scan.Lowest(h.At, hits))
				}
				for k != literal.None && near.add(l.keys[k].first, len(l.next)) {
					k = l.keys[k].prefix
				}
				if r.credit += alarmCost + stepCost*work; r.credit > 0 && !r.advance(s, yield) {
					near.release()
					return
				}
			}
		}
		if cursor.Reached() >= len(s) {
			break
		}
	}
	if l.loose != literal.None {
		near.add(l.loose, len(l.next))
	}
	for chains := near.heap(); len(chains) > 0; chains = chains.advance(l.next) {
		if i := int(chains[0]); i >= r.tried && l.programs[i].Match(s) && !yield(i) {
			break
		}
	}
	near.release()
}

// A race is the state of trying the patterns in turn.
type race struct {
	*List
	tried, credit int
}

// advance tries patterns while there is credit, and reports whether the lookup goes on.
func (r *race) advance(s string, yield func(int) bool) bool {
	for ; r.credit > 0 && r.tried < len(r.programs); r.tried++ {
		matched, searched := r.programs[r.tried].try(s)
		if matched && !yield(r.tried) {
			return false
		}
		if r.keys != nil {
			r.credit -= tryCost + searched/searchSpeed
		}
	}
	return r.tried < len(r.programs)
}
