package sweep

import "strings"

// A text repeats one unit, after a lead that may be empty.
type text struct{ name, lead, unit string }

const (
	highSurrogate = "\xed\xa0\xbd"
	lowSurrogate  = "\xed\xb8\x80"
)

var units = []struct{ name, unit string }{
	// Each size of character.
	{"letter", "a"},
	{"digit", "7"},
	{"two-bytes", "я"},
	{"three-bytes", "語"},
	{"four-bytes", "😀"},
	{"NUL", "\x00"},

	// Each kind of invalid byte.
	{"continuation", "\x80"},
	{"lead", "\xc3"},
	{"never-valid", "\xff"},
	{"cut-off", "\xf0\x9f\x98"},
	{"high", highSurrogate},
	{"low", lowSurrogate},
	{"high-low", highSurrogate + lowSurrogate},
	{"low-high", lowSurrogate + highSurrogate + "a"},
	{"C0-80", "\xc0\x80"},

	// Letters whose cases differ in size, and one of four bytes.
	{"k", "k"},
	{"Kelvin", "\u212a"},
	{"grows-in-lower", "\u023a"},
	{"shrinks-in-upper", "\u2c65"},
	{"Deseret", "\U00010400"},
}

// texts returns each unit alone, and after one é. That one character defeats the
// shortcuts for text in which every character is one byte.
func texts() (all []text) {
	for _, u := range units {
		all = append(all, text{u.name, "", u.unit}, text{"é+" + u.name, "é", u.unit})
	}
	return all
}

// repeated returns about size bytes of the unit alone.
func (t text) repeated(size int) string { return strings.Repeat(t.unit, max(size/len(t.unit), 1)) }

// ofSize returns about size bytes of the text, in memory of their own.
func (t text) ofSize(size int) string { return t.lead + t.repeated(size) }
