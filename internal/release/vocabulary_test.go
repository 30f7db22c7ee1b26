package release

import (
	"fmt"
	"testing"
)

func TestChoose(t *testing.T) {
	v := NewVocabulary("compare", "trim", "trimleft")
	for word, want := range map[string]string{
		"c": "compare", "trim": "trim", "triml": "trimleft",
		"cat": `bad name "cat": must be compare, trim, or trimleft`,
		"C":   `bad name "C": must be compare, trim, or trimleft`,
		"tri": `ambiguous name "tri": must be compare, trim, or trimleft`,
		"":    `ambiguous name "": must be compare, trim, or trimleft`,
	} {
		i, err := v.Choose("name", word)
		if err == nil && v.Names()[i] != want || err != nil && err.Message != want {
			t.Errorf("%q: got %d, %v, want %s", word, i, err, want)
		}
	}
}

func TestAVocabularyHoldsAnyNumberOfNames(t *testing.T) {
	var v Vocabulary
	for id := range 300 {
		v.Add(fmt.Sprint("name", id), id)
	}
	for id, name := range v.Names() {
		if got, candidates := v.Find(name); got != id || candidates != 1 {
			t.Errorf("%s is %d, of %d candidates", name, got, candidates)
		}
	}
	if len(v.Names()) != 300 {
		t.Errorf("there are %d names", len(v.Names()))
	}
}
