package scan

// A KMP is a needle prepared for the algorithm of Knuth, Morris and Pratt, which finds it in
// one pass over a text. The caller feeds the text to Advance, item by item.
type KMP[T byte | rune] struct {
	items []T
	// border[n] is the longest proper prefix of items[:n] that is also its
	// suffix: what still matches when "abab" goes wrong is "ab".
	border []int
}

// NewKMP prepares a needle of at least one item.
func NewKMP[T byte | rune](items []T) *KMP[T] {
	n := &KMP[T]{items: items, border: make([]int, len(items)+1)}
	for i := 1; i < len(items); i++ {
		n.border[i+1] = n.Advance(n.border[i], items[i])
	}
	return n
}

// Len returns the number of items in the needle.
func (n *KMP[T]) Len() int { return len(n.items) }

// Advance takes the number of the needle's items that match so far and the text's next item,
// and returns the new number. The needle is found when that reaches Len.
func (n *KMP[T]) Advance(matched int, next T) int {
	for matched == len(n.items) || n.items[matched] != next {
		if matched == 0 {
			return 0
		}
		matched = n.border[matched]
	}
	return matched + 1
}
