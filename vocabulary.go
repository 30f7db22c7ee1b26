package tclstring

import "strings"

// A nameSet has a bit for each index into a list of names.
type nameSet uint32

func (s nameSet) has(i int) bool { return s>>(i&31)&1 != 0 }

// A vocabulary is the names that a word may abbreviate.
type vocabulary struct {
	names []string
	lacks nameSet // the names that the dialect does not have
}

// find returns the name that word is, or else the one that it begins. candidates
// is how many qualify.
func (v vocabulary) find(word string) (index, candidates int) {
	for i, name := range v.names {
		if word != "" && name[0] != word[0] || v.lacks.has(i) || !strings.HasPrefix(name, word) {
			continue
		}
		if len(name) == len(word) {
			return i, 1
		}
		index, candidates = i, candidates+1
	}
	return index, candidates
}

// choose is find with Tcl's error for a bad class or option.
func (v vocabulary) choose(kind, word string) (int, error) {
	index, candidates := v.find(word)
	switch candidates {
	case 1:
		return index, nil
	case 0:
		return 0, v.refuse("bad", kind, word)
	}
	return 0, v.refuse("ambiguous", kind, word)
}

func (v vocabulary) refuse(adjective, kind, word string) error {
	return newError(adjective+" "+kind+` "`+word+`": must be `+v.list(), "TCL", "LOOKUP", "INDEX", kind, word)
}

// list returns "a", "a or b", or "a, b, or c".
func (v vocabulary) list() string {
	var names []string
	for i, name := range v.names {
		if !v.lacks.has(i) {
			names = append(names, name)
		}
	}
	if len(names) <= 2 {
		return strings.Join(names, " or ")
	}
	return strings.Join(names[:len(names)-1], ", ") + ", or " + names[len(names)-1]
}
