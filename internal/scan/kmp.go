package scan

// A KMP is found in one pass, by the method of Knuth, Morris and Pratt.
type KMP[T byte | rune] struct {
	items []T
	// border[n] is the longest proper prefix of items[:n] that is also its
	// suffix: what still matches when "abab" goes wrong is "ab".
	border []int
}

// NewKMP prepares one item or more.
func NewKMP[T byte | rune](items []T) *KMP[T] {
	n := &KMP[T]{items: items, border: make([]int, len(items)+1)}
	for i := 1; i < len(items); i++ {
		n.border[i+1] = n.Advance(n.border[i], items[i])
	}
	return n
}

// Len returns the number of items.
func (n *KMP[T]) Len() int { return len(n.items) }

// Advance returns how many items match once next follows those matched.
func (n *KMP[T]) Advance(matched int, next T) int {
	for matched == len(n.items) || n.items[matched] != next {
		if matched == 0 {
			return 0
		}
		matched = n.border[matched]
	}
	return matched + 1
}
