package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/literal"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file puts a match across each offset at which an engine changes its path. Random texts
// seldom reach those offsets, and hardly ever with a case variant beside one.

// boundaries are in bytes from the start of a text.
var boundaries = []int{
	12,                   // a tiny text of Map
	32,                   // a vector
	scan.Block,           // a mask of candidates
	literal.ShortText,    // a short text of Map, and the first chunk of a set
	4 * scan.Block,       // the first lookahead of Teddy, and the text that a stream holds freely
	5 * scan.Block,       // the second chunk of a set, with q-grams
	literal.Line,         // a line, and the second chunk of a set with Teddy
	8 * scan.Block,       // the blocks that a set takes at a time
	16 * scan.Block,      // the blocks that Map takes at a time
	literal.MaxFolded,    // a folded stretch of text
	2048,                 // the three-byte prefilter, and a subject that a set folds
	4096,                 // a stretch of the automaton, and a chunk of a stream
	literal.MaxChunk,     // a chunk of candidates
	literal.MaxChunk * 2, // the result of a stream's chunk
	64 << 10,             // a call of a kernel
}

// A straddler is a key, some others that steer the choice of engine, and the ways to write a match.
type straddler struct {
	key       string
	others    []string
	fold      tclstring.CaseOption
	spellings []string

	// fillers stand around the match, and have none. The first has no candidates.
	fillers []string
}

func ids(format string, count int) (keys []string) {
	for i := range uint64(count) {
		keys = append(keys, fmt.Sprintf(format, (i+1)*0x9E3779B97F4A7C15))
	}
	return keys
}

// withVariants returns a key with its first, a middle and its last k as a Kelvin sign, and with all.
func withVariants(key string) []string {
	const kelvin = "\u212a"
	spellings := []string{strings.ReplaceAll(key, "k", kelvin)}
	for _, i := range []int{strings.Index(key, "k"), len(key)/2 + strings.Index(key[len(key)/2:], "k"), strings.LastIndex(key, "k")} {
		spellings = append(spellings, strings.ToUpper(key[:i])+kelvin+key[i+1:])
	}
	return spellings
}

func straddlers() map[string]straddler {
	const id = "a0b1c2d3e4f5k6a7b8c9d0e1k2f3a4k5"
	path := strings.Repeat("/link", 5)
	run := strings.Repeat("a", 40)

	return map[string]straddler{
		"a byte":         {key: "<", others: []string{">"}, spellings: []string{"<"}},
		"one long key":   {key: id, spellings: []string{id}, fillers: []string{id[:31] + "~"}},
		"Teddy":          {key: "kiwi", others: []string{"plum", "fig"}, fold: true, spellings: []string{"KIWI", "\u212a\u0130w\u0130"}, fillers: []string{"kiw "}},
		"Teddy, far in":  {key: path + "/k7k7", others: ids(path+"/%04x", 6), fold: true, spellings: withVariants(path + "/k7k7")},
		"q-grams":        {key: "kilowatt", others: ids("%.9x", 100), fold: true, spellings: []string{"KILOWATT", "\u212a\u0130lowatt"}},
		"long q-grams":   {key: id, others: ids("%016x%[1]x", 100), fold: true, spellings: withVariants(id)},
		"several passes": {key: "xy", others: ids("%016x", 300), spellings: []string{"xy"}},
		"the table":      {key: "語", others: []string{"文語", "😀"}, spellings: []string{"語"}, fillers: []string{"文字"}},
		"a phrase":       {key: "語文字", others: []string{"文", "語語"}, spellings: []string{"語文字"}, fillers: []string{"字"}},
		"folded text":    {key: "светлый", others: []string{"светило"}, fold: true, spellings: []string{"СВЕТЛЫЙ"}, fillers: []string{"светл "}},
		"the automaton": {
			key: "k" + run[:20] + "k", others: []string{run + "b" + run, run + run + "b"}, fold: true,
			spellings: withVariants("k" + run[:20] + "k")[:1], fillers: []string{"a"},
		},
	}
}

// each visits texts in which a match starts at each offset from which it reaches a boundary.
func (c *straddler) each(visit func(before, match, after string)) {
	sizes := boundaries
	if testing.Short() {
		sizes = sizes[:len(sizes)-2]
	}

	for _, filler := range append([]string{"~"}, c.fillers...) {
		text := strings.Repeat(filler, slices.Max(sizes)/len(filler)+2)
		for _, match := range c.spellings {
			for _, boundary := range sizes {
				for start := max(boundary-len(match)-1, 0); start <= boundary+1; start++ {
					before := strings.Repeat("~", start%len(filler)) + text[:start-start%len(filler)]
					visit(before, match, "")
					visit(before, match, text[:300*len(filler)])
				}
			}
		}
	}
}

func TestMapAcrossEveryBoundary(t *testing.T) {
	t.Parallel()
	for name, c := range straddlers() {
		mapping := tclstring.Mapping{{c.key, "<>"}}
		for _, other := range c.others {
			mapping = append(mapping, [2]string{other, "?"})
		}
		mapper := tclstring.CompileMapping(mapping, c.fold)
		stream := mapper.Transformer()
		var buf []byte

		c.each(func(before, match, after string) {
			s, want := before+match+after, before+"<>"+after
			expect := func(way string, isRight bool) {
				if !isRight {
					t.Fatalf("%s: %s misses %+q at %d of %d bytes, after %.10q", name, way, match, len(before), len(s), before)
				}
			}

			expect("Map", mapper.Map(s) == want)
			buf = mapper.Append(buf[:0], []byte(s))
			expect("Append", string(buf) == want)
			buf, _, _ = transform.Append(stream, buf[:0], []byte(s))
			expect("a stream", string(buf) == want)
		})
	}
}

func TestMatchAcrossEveryBoundary(t *testing.T) {
	t.Parallel()
	for name, c := range straddlers() {
		patterns := []string{"*" + c.key + "*"}
		for _, other := range c.others {
			patterns = append(patterns, "*"+other+"*")
		}
		patterns = append(patterns, slices.Repeat([]string{"!"}, 25)...) // so that the set has an index
		set, pattern := tclstring.CompilePatterns(patterns, c.fold), tclstring.CompilePattern(patterns[0], c.fold)

		c.each(func(before, match, after string) {
			s := before + match + after
			isFound := set.FirstMatch(s) == 0 && pattern.Match(s) && tclstring.Match(patterns[0], s, c.fold)
			at := tclstring.Pos(tclstring.Length(before))
			if !isFound || tclstring.First(match, s, 0) != at || tclstring.Last(match, s, tclstring.End) != at {
				t.Fatalf("%s: %+q is missed at %d of %d bytes, after %.10q", name, match, len(before), len(s), before)
			}
		})
	}
}
