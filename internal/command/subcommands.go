package command

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/transcode"
)

const (
	compareUsage = "?-nocase? ?-length int? string1 string2"
	searchUsage  = "needleString haystackString ?startIndex?"
	isUsage      = "?-strict? ?-failindex var? str"
	caseUsage    = "string ?first? ?last?"
	trimUsage    = "string ?chars?"
)

// subcommands has those of every release, sorted. A function runs only on a
// number of words that the usage allows.
var subcommands = [...]struct {
	name, usage string
	run         func(call) (string, error)
}{
	{"bytelength", "string", byteLength},
	{"cat", "?string ...?", cat},
	{"compare", compareUsage, compare},
	{"equal", compareUsage, equal},
	{"first", searchUsage, first},
	{"index", "string charIndex", index},
	{"insert", "string index insertString", insert},
	{"is", "class " + isUsage, is},
	{"last", searchUsage, last},
	{"length", "string", length},
	{"map", "?-nocase? charMap string", mapList},
	{"match", "?-nocase? pattern string", match},
	{"range", "string first last", rangeOf},
	{"repeat", "string count", repeat},
	{"replace", "string first last ?string?", replaceRange},
	{"reverse", "string", reverse},
	{"tolower", caseUsage, func(c call) (string, error) { return c.convert(rules.Lower) }},
	{"totitle", caseUsage, func(c call) (string, error) { return c.convert(rules.Title) }},
	{"toupper", caseUsage, func(c call) (string, error) { return c.convert(rules.Upper) }},
	{"trim", trimUsage, func(c call) (string, error) { return c.trim(rules.Both) }},
	{"trimleft", trimUsage, func(c call) (string, error) { return c.trim(rules.Left) }},
	{"trimright", trimUsage, func(c call) (string, error) { return c.trim(rules.Right) }},
	{"wordend", "string index", wordEnd},
	{"wordstart", "string index", wordStart},
}

func byteLength(c call) (string, error) {
	return formatInt(rules.ByteLength(c.few[0]) - c.encoding.Excess(c.few[0])), nil
}

func cat(c call) (string, error) { return c.limited(rules.Concat(c.room(), c.words()...)) }

func length(c call) (string, error) {
	return c.cache.Itoa(c.subject(c.few[0], rules.End).Length()), nil
}

func repeat(c call) (string, error) {
	count, err := c.ParseCount(c.few[1])
	if err != nil {
		return "", err
	}
	return c.limited(rules.Repeat(c.few[0], count, c.room()))
}

func reverse(c call) (string, error) { return c.encoding.MendPairs(rules.Reverse(c.few[0])), nil }

func (c *call) trim(ends rules.Ends) (string, error) {
	s, set := c.few[0], c.optional(1, rules.DefaultTrim(c.Release))
	if c.encoding.HasHalves(set) {
		return transcode.TrimPairs(s, set, ends&rules.Left != 0, ends&rules.Right != 0), nil
	}
	return rules.Trim(s, set, ends), nil
}

// optional returns a word that the call may lack.
func (c *call) optional(i int, otherwise string) string {
	if i < c.count {
		return c.few[i]
	}
	return otherwise
}

func formatBool(b bool) string {
	if b {
		return "1"
	}
	return "0"
}

func formatInt[T int | rules.Pos](n T) string {
	if n == -1 {
		return "-1" // common enough to spare its allocation
	}
	return strconv.Itoa(int(n))
}
