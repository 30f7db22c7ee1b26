package globset

import (
	"math"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/scan"
)

// This file chooses the key of each pattern: the one of its required literals under which it is
// filed.

// maxKey is the most bytes in a key, which bounds the work at one position of a subject.
const maxKey = 64

// An inner key of less than shortKey bytes is found nearly everywhere, which slows the whole search.
const shortKey = 4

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
	text  string
	place place
	alone bool // the pattern has nothing else but stars
	whole bool // it both starts and ends every match
}

// chooseKeys returns the most selective key of each pattern.
func chooseKeys(patterns []string) []key {
	var options options
	counts := map[string]int32{} // of the patterns that have a choice
	for _, pattern := range patterns {
		if choices := options.of(pattern); len(choices) > 1 {
			for _, k := range choices {
				counts[k.text]++
			}
		}
	}

	keys := make([]key, len(patterns))
	for i, pattern := range patterns {
		bestScore := math.MinInt
		for _, k := range options.of(pattern) {
			if score := k.score(counts[k.text]); score > bestScore {
				keys[i], bestScore = k, score
			}
		}

		if !keys[i].alone && strings.Contains(pattern, `\`) { // it may be part of a longer unescaped copy
			keys[i].text = strings.Clone(keys[i].text)
		}
	}

	mergePlaces(keys)
	return keys
}

// mergePlaces moves keys to a place that a lookup has to look at anyway, which may leave another place
// without keys. A name, which is a pattern without wildcards, joins the tails if those outnumber the heads.
// In a short list that has inner keys, the prefilter finds the heads and tails too.
func mergePlaces(keys []key) {
	const shortList = 16 // patterns

	var counts [places]int
	for _, k := range keys {
		if !k.whole {
			counts[k.place]++
		}
	}

	for i := range keys {
		switch k := &keys[i]; {
		case counts[inside] > 0 && len(keys) <= shortList && len(k.text) >= shortKey && k.place != inside:
			k.place, k.alone = inside, false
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
func (k *key) score(patterns int32) int {
	const (
		enough = 10 // bytes: a longer key is hardly more selective

		perByte, forAnEnd, perDoubling = 2, 3, 3
	)

	score := perByte*min(len(k.text), enough) - perDoubling*bits.Len32(uint32(max(patterns-1, 0)))
	if k.place == inside {
		score -= perByte * max(shortKey-len(k.text), 0)
	} else {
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

			k := key{text: l.Text[start:end], place: inside}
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
