package chars

// A Needle is found in one pass, by the method of Knuth, Morris and Pratt.
type Needle struct {
	chars []rune
	fold  Fold
	// border[n] is the longest proper prefix of chars[:n] that is also its
	// suffix: what still matches when "abab" goes wrong is "ab".
	border []int
}

// NewNeedle prepares one or more characters, which are folded.
func NewNeedle(chars []rune, fold Fold) *Needle {
	n := &Needle{chars: chars, fold: fold, border: make([]int, len(chars)+1)}
	for i := 1; i < len(chars); i++ {
		n.border[i+1] = n.advance(n.border[i], chars[i])
	}
	return n
}

// advance returns how many characters match once r follows those matched.
func (n *Needle) advance(matched int, r rune) int {
	for matched == len(n.chars) || n.chars[matched] != r {
		if matched == 0 {
			return 0
		}
		matched = n.border[matched]
	}
	return matched + 1
}

// End returns the offset after the first or last needle in s[from:to], or -1.
func (n *Needle) End(e Encoding, s string, from, to int, last bool) int {
	end := -1
	matched := 0
	for i := from; i < to && (last || end < 0); {
		r, size := e.Decode(s, i)
		i += size

		matched = n.advance(matched, n.fold.Apply(r))
		if matched == len(n.chars) {
			end = i
		}
	}
	return end
}
