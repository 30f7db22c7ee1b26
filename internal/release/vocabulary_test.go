package release

import "testing"

func TestChoose(t *testing.T) {
	v := NewVocabulary([]string{"cat", "compare", "trim", "trimleft"}, "cat")
	for word, want := range map[string]string{
		"c": "compare", "trim": "trim", "triml": "trimleft",
		"cat": `bad name "cat": must be compare, trim, or trimleft`,
		"C":   `bad name "C": must be compare, trim, or trimleft`,
		"tri": `ambiguous name "tri": must be compare, trim, or trimleft`,
		"":    `ambiguous name "": must be compare, trim, or trimleft`,
	} {
		i, err := v.Choose("name", word)
		if err == nil && v.names[i] != want || err != nil && err.Message != want {
			t.Errorf("%q: got %d, %v, want %s", word, i, err, want)
		}
	}
}
