package literal

import (
	"math/bits"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/scan"
)

// FirstWords is the prefilter for keys that can stand at only one position. It is a Bloom filter of their
// first eight bytes, or of as many as the shortest key has. The zero FirstWords has no keys.
type FirstWords struct {
	filter []uint64 // its length is a power of two
	mask   uint64
	fold   chars.Fold
}

// NewFirstWords returns the prefilter for the keys.
func NewFirstWords(keys []string, fold chars.Fold) FirstWords {
	const keysPerWord, mostWords = 2, 1024

	f := FirstWords{make([]uint64, min(1<<bits.Len(uint(len(keys)/keysPerWord)), mostWords)), fold.StartMask(8), fold}
	for _, key := range keys {
		f.mask &= fold.StartMask(len(key))
	}
	for _, key := range keys {
		word, bit := f.locate(scan.PaddedWord(key))
		*word |= bit
	}
	return f
}

func (f *FirstWords) locate(start uint64) (word *uint64, bit uint64) {
	hash := (start & f.mask) * spread >> 48
	return &f.filter[int(hash/64)&(len(f.filter)-1)], 1 << (hash % 64)
}

// Has reports whether a text that starts with a word may start with a key.
func (f *FirstWords) Has(start uint64) bool {
	if f.filter == nil {
		return false
	}
	word, bit := f.locate(start)
	return *word&bit != 0 || f.fold.EvadesMask(start)
}
