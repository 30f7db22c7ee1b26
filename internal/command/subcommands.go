package command

import (
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
)

const (
	compareUsage = "?-nocase? ?-length int? string1 string2"
	searchUsage  = "needleString haystackString ?startIndex?"
	isUsage      = "?-strict? ?-failindex var? str"
	caseUsage    = "string ?first? ?last?"
	trimUsage    = "string ?chars?"
)

// A runFunc runs a subcommand. It is called only with a number of words that the usage allows.
type runFunc func(*call) (outcome, error)

type subcommand struct {
	name  string
	life  release.Life
	usage string
	run   runFunc
}

// subcommands returns the subcommands of all releases, sorted by name.
func subcommands() []subcommand {
	always, since := release.Life{}, release.Since
	return []subcommand{
		{"bytelength", release.Life{First: 84, Last: 86}, "string", byteLength},
		{"cat", since(86), "?string ...?", cat},
		{"compare", always, compareUsage, compare},
		{"equal", since(84), compareUsage, equal},
		{"first", always, searchUsage, first},
		{"index", always, "string charIndex", index},
		{"insert", since(90), "string index insertString", insert},
		{"is", since(84), "class " + isUsage, is},
		{"last", always, searchUsage, last},
		{"length", always, "string", length},
		{"map", since(84), "?-nocase? charMap string", mapList},
		{"match", always, "?-nocase? pattern string", match},
		{"range", always, "string first last", rangeOf},
		{"repeat", since(84), "string count", repeat},
		{"replace", since(84), "string first last ?string?", replaceRange},
		{"reverse", since(85), "string", reverse},
		{"tolower", always, caseUsage, convert(rules.Lower)},
		{"totitle", since(84), caseUsage, convert(rules.Title)},
		{"toupper", always, caseUsage, convert(rules.Upper)},
		{"trim", always, trimUsage, trim(rules.Both)},
		{"trimleft", always, trimUsage, trim(rules.Left)},
		{"trimright", always, trimUsage, trim(rules.Right)},
		{"wordend", always, "string index", wordEnd},
		{"wordstart", always, "string index", wordStart},
	}
}

func byteLength(c *call) (outcome, error) {
	return number(rules.ByteLength(c.encoding(), c.words[0])), nil
}

func cat(c *call) (outcome, error) {
	return c.limited(rules.Concat(c.encoding(), c.limit(), c.words...))
}

func length(c *call) (outcome, error) {
	s := c.words[0]
	return number(c.subject(s, c.charIndex(s, rules.End)).Length()), nil
}

func repeat(c *call) (outcome, error) {
	count, err := c.ParseCount(c.words[1])
	if err != nil {
		return outcome{}, err
	}
	return c.limited(rules.Repeat(c.encoding(), c.words[0], count, c.limit()))
}

func reverse(c *call) (outcome, error) { return text(c.encoding().Reverse(c.words[0])), nil }

func trim(ends rules.Ends) runFunc {
	return func(c *call) (outcome, error) {
		set := rules.Subject{S: rules.DefaultTrim(&c.dialect.Release)}
		if len(c.words) > 1 {
			set = c.subject(c.words[1], nil)
		}
		return c.substring(c.subject(c.words[0], nil).Trim(set, ends)), nil
	}
}
