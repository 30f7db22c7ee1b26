package globset

import (
	"hash/maphash"
	"math"
	"math/bits"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file chooses the key of each pattern: the one of its required literals under which it is
// filed.

// maxKey is the most bytes in a key, which bounds the work at one position of a subject.
const maxKey = 64

// A place tells where a key is looked for in a subject.
type place uint8

const (
	nowhere place = iota // the pattern has no literal
	atStart
	atEnd
	inside
	places
)

type key struct {
	text   string
	place  place
	floats bool // it is in neither the pattern's head nor its tail, and so may stand anywhere
	alone  bool // the pattern has nothing else but stars
	whole  bool // it both starts and ends every match
}

// chooseKeys returns the most selective key of each pattern.
func chooseKeys(patterns []string) []key {
	var options options
	counts := newSketch(len(patterns))
	for _, pattern := range patterns {
		for _, k := range options.of(pattern) {
			counts.add(k.text)
		}
	}

	keys := make([]key, len(patterns))
	for i, pattern := range patterns {
		bestScore := math.MinInt
		for _, k := range options.of(pattern) {
			if score := k.score(counts.count(k.text)); score > bestScore {
				keys[i], bestScore = k, score
			}
		}
	}

	gather(keys)
	return keys
}

// gather moves keys to a place where others are looked for anyway. A place without keys costs a
// lookup nothing.
func gather(keys []key) {
	// Where a set of up to so many patterns has to search anyway, the prefilter finds their heads and
	// tails in less time than two walks take. That is not so for a short key, which is everywhere.
	const (
		fewPatterns = 256
		shortKey    = 3 // bytes
	)

	var counts [places]int
	for _, k := range keys {
		if !k.whole {
			counts[k.place]++
		}
	}

	for i := range keys {
		switch k := &keys[i]; {
		case counts[inside] > 0 && len(keys) <= fewPatterns && len(k.text) > shortKey:
			k.alone = k.alone && k.place == inside
			k.place = inside
		case k.whole && counts[atEnd] > counts[atStart]:
			k.place = atEnd
		}
	}
}

// certainty returns the size up to which every subject that has k matches k's pattern.
func (k *key) certainty(fold chars.Fold) uint8 {
	switch {
	case !k.alone || !utf8.ValidString(k.text): // stray bytes may be part of a character in the subject
		return 0
	case !k.whole:
		return anySize
	case fold == chars.Exact || scan.UnchangedASCII(k.text, 'A') == len(k.text):
		return uint8(len(k.text)) // the key cannot match fewer bytes, so there is no room for others
	}
	return 0
}

// score rates a key, given the number of patterns that have it. A key is more selective if it is
// long, and if it has to stand at an end. It is much less so if other patterns have it too, as many
// have ".com". Among equals the longer wins.
func (k *key) score(patterns uint16) int {
	const (
		enough = 10 // bytes: a longer key is hardly more selective

		perByte, forAnEnd, perDoubling = 2, 3, 2
	)

	score := perByte*min(len(k.text), enough) - perDoubling*bits.Len16(patterns/2)
	if k.place != inside {
		score += forAnEnd
	}
	return score*maxKey + len(k.text)
}

// options lists the keys that a pattern could have, and holds the buffers for that.
type options struct {
	literals []glob.Literal
	keys     []key
}

// of returns the options for a pattern, which are valid until the next call. A literal that is too
// long for a key gives several, which may overlap.
func (o *options) of(pattern string) []key {
	const piece = maxKey - utf8.UTFMax // allows for backing up to the start of a character

	o.literals = glob.AppendLiterals(o.literals[:0], pattern)
	o.keys = o.keys[:0]
	for _, l := range o.literals {
		for end := 0; end < len(l.Text); {
			end = scan.Start(l.Text, min(end+piece, len(l.Text)))
			start := scan.Start(l.Text, max(end-piece, 0))

			k := key{text: l.Text[start:end], place: inside, floats: l.Floats}
			if l.Starts && start == 0 {
				k.place = atStart
			} else if l.Ends && end == len(l.Text) {
				k.place = atEnd
			}
			if len(k.text) == len(l.Text) {
				k.alone, k.whole = l.Alone, l.Starts && l.Ends
			}
			o.keys = append(o.keys, k)
		}
	}
	return o.keys
}

// A sketch is a count-min sketch: it counts texts by two hashes each. If both hashes collide, a
// count is too high, which only leads to a less selective key.
type sketch struct {
	seed maphash.Seed
	rows [2][]uint16
}

func newSketch(patterns int) *sketch {
	const perPattern, spare = 4, 2048 // counters in a row
	size := perPattern*patterns + spare
	return &sketch{maphash.MakeSeed(), [2][]uint16{make([]uint16, size), make([]uint16, size)}}
}

func (s *sketch) counters(text string) (a, b *uint16) {
	h := maphash.String(s.seed, text)
	size := uint64(len(s.rows[0]))
	return &s.rows[0][h>>32%size], &s.rows[1][h&math.MaxUint32%size]
}

func (s *sketch) add(text string) {
	a, b := s.counters(text)
	*a = min(*a, math.MaxUint16-1) + 1
	*b = min(*b, math.MaxUint16-1) + 1
}

func (s *sketch) count(text string) uint16 {
	a, b := s.counters(text)
	return min(*a, *b)
}
