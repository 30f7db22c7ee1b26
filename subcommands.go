package tclstring

import (
	"cmp"
	"math"
)

// A subcommand is an index into subcommandNames and signatures.
type subcommand uint8

const (
	cmdByteLength subcommand = iota
	cmdCat
	cmdCompare
	cmdEqual
	cmdFirst
	cmdIndex
	cmdInsert
	cmdIs
	cmdLast
	cmdLength
	cmdMap
	cmdMatch
	cmdRange
	cmdRepeat
	cmdReplace
	cmdReverse
	cmdToLower
	cmdToTitle
	cmdToUpper
	cmdTrim
	cmdTrimLeft
	cmdTrimRight
	cmdWordEnd
	cmdWordStart
)

var subcommandNames = []string{
	"bytelength", "cat", "compare", "equal", "first", "index", "insert", "is", "last", "length",
	"map", "match", "range", "repeat", "replace", "reverse", "tolower", "totitle", "toupper",
	"trim", "trimleft", "trimright", "wordend", "wordstart",
}

// A signature says how many words may follow a subcommand.
type signature struct {
	fewest, most int
	mostBasic    int // in a dialect without options and optional indices
	usage        string
}

const (
	compareUsage = "?-nocase? ?-length int? string1 string2"
	searchUsage  = "needleString haystackString ?startIndex?"
	isUsage      = "?-strict? ?-failindex var? str"
	caseUsage    = "string ?first? ?last?"
	trimUsage    = "string ?chars?"
)

var signatures = [...]signature{
	cmdByteLength: {1, 1, 1, "string"},
	cmdCat:        {0, math.MaxInt, math.MaxInt, "?string ...?"},
	cmdCompare:    {2, 5, 2, compareUsage},
	cmdEqual:      {2, 5, 2, compareUsage},
	cmdFirst:      {2, 3, 2, searchUsage},
	cmdIndex:      {2, 2, 2, "string charIndex"},
	cmdInsert:     {3, 3, 3, "string index insertString"},
	cmdIs:         {2, 5, 2, "class " + isUsage},
	cmdLast:       {2, 3, 2, searchUsage},
	cmdLength:     {1, 1, 1, "string"},
	cmdMap:        {2, 3, 2, "?-nocase? charMap string"},
	cmdMatch:      {2, 3, 2, "?-nocase? pattern string"},
	cmdRange:      {3, 3, 3, "string first last"},
	cmdRepeat:     {2, 2, 2, "string count"},
	cmdReplace:    {3, 4, 4, "string first last ?string?"},
	cmdReverse:    {1, 1, 1, "string"},
	cmdToLower:    {1, 3, 1, caseUsage},
	cmdToTitle:    {1, 3, 1, caseUsage},
	cmdToUpper:    {1, 3, 1, caseUsage},
	cmdTrim:       {1, 2, 2, trimUsage},
	cmdTrimLeft:   {1, 2, 2, trimUsage},
	cmdTrimRight:  {1, 2, 2, trimUsage},
	cmdWordEnd:    {2, 2, 2, "string index"},
	cmdWordStart:  {2, 2, 2, "string index"},
}

// subcommand returns the one that the words call, if their number suits it.
func (r *release) subcommand(words []string) (subcommand, error) {
	if len(words) == 0 {
		return 0, wrongArgs("subcommand ?arg ...?")
	}
	sub, ok := commonSubcommand(words[0])
	if !ok || r.lacks.has(int(sub)) {
		names := vocabulary{subcommandNames, r.lacks}
		i, candidates := names.find(words[0])
		if candidates != 1 {
			return 0, newError(`unknown or ambiguous subcommand "`+words[0]+`": must be `+names.list(),
				"TCL", "LOOKUP", "SUBCOMMAND", words[0])
		}
		sub = subcommand(i)
	}
	if sig, n := &signatures[sub], len(words)-1; n < sig.fewest || n > sig.most || r.basic && n > sig.mostBasic {
		return 0, r.misused(sub)
	}
	return sub, nil
}

// commonSubcommand spares the search for the names in nine of ten real calls.
func commonSubcommand(word string) (subcommand, bool) {
	switch word {
	case "index":
		return cmdIndex, true
	case "length":
		return cmdLength, true
	case "range":
		return cmdRange, true
	case "first":
		return cmdFirst, true
	case "match":
		return cmdMatch, true
	case "map":
		return cmdMap, true
	case "is":
		return cmdIs, true
	}
	return 0, false
}

func (r *release) misused(sub subcommand) error {
	usage := signatures[sub].usage
	if sub == cmdLast {
		usage = cmp.Or(r.lastUsage, usage)
	}
	return wrongArgs(subcommandNames[sub] + " " + usage)
}

func wrongArgs(usage string) error {
	return newError(`wrong # args: should be "string `+usage+`"`, "TCL", "WRONGARGS")
}
