package tclstring

import "slices"

// A CaseOption tells whether to ignore case. Its zero value does not.
type CaseOption bool

// NoCase is Tcl's -nocase: characters are compared by their simple lower-case
// mappings. So the Kelvin sign is k, but ß is not ss and ς is not σ.
const NoCase CaseOption = true

// Limit is Tcl's -length: only so many characters are compared. A negative
// Limit is no limit, and of several the last counts.
type Limit int

// A CompareOption is [NoCase] or a [Limit].
type CompareOption interface{ compareOption() }

func (CaseOption) compareOption() {}
func (Limit) compareOption()      {}

// An IsOption tells whether the empty string fails. Its zero value lets it pass.
type IsOption bool

// Strict is Tcl's -strict: the empty string is in no class but [List] and [Dict].
const Strict IsOption = true

func folds(opts []CaseOption) bool { return slices.Contains(opts, NoCase) }
func strict(opts []IsOption) bool  { return slices.Contains(opts, Strict) }

// comparisonOf reads options by their types, since calling a method on them
// would move them to the heap.
func comparisonOf(opts []CompareOption) comparison {
	c := comparison{limit: -1}
	for _, opt := range opts {
		switch opt := opt.(type) {
		case CaseOption:
			c.fold = c.fold || opt == NoCase
		case Limit:
			c.limit = int(opt)
		}
	}
	return c
}
