package command

import (
	"cmp"
	"strconv"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/replace"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// This file has the subcommands that take options.

// chooseOption finds an option. With badDash, "-" is a bad one, even where only
// one begins with it.
func chooseOption(options *release.Vocabulary, word string, badDash bool) (int, *syntax.Error) {
	if badDash && len(word) < 2 {
		return 0, options.Refuse("option", word, 0)
	}
	return options.Choose("option", word)
}

// operands returns the last two words.
func (c *call) operands() (a, b string) { return c.few[c.count-2], c.few[c.count-1] }

// comparison reads the options of compare or equal.
func (c *call) comparison() (rules.Comparison, error) {
	how := rules.Comparison{Limit: -1}
	for words := c.words(); len(words) > 2; words = words[1:] {
		switch option, err := chooseOption(&c.compareOptions, words[0], true); {
		case err != nil:
			return how, err
		case option == 0:
			how.Fold = c.Unicode.Fold(true)
		case len(words) == 3:
			return how, misuse("")
		default:
			words = words[1:]
			limit, err := c.ParseCount(words[0])
			if err != nil {
				return how, err
			}
			how.Limit = rules.ClampInt(limit)
		}
	}
	return how, nil
}

func compare(c call) (string, error) {
	how, err := c.comparison()
	if err != nil {
		return "", err
	}
	x, y := how.Difference(c.operands())
	return formatInt(cmp.Compare(c.encoding.Rank(x), c.encoding.Rank(y))), nil
}

func equal(c call) (string, error) {
	how, err := c.comparison()
	if err != nil {
		return "", err
	}
	return formatBool(how.Equal(c.operands())), nil
}

func is(c call) (string, error) {
	class, err := c.classes.Choose("class", c.few[0])
	if err != nil {
		return "", err
	}
	var strict, wantsIndex bool
	var variable string
	for words := c.words()[1:]; len(words) > 1; words = words[1:] {
		switch option, err := chooseOption(&c.isOptions, words[0], c.BadDash); {
		case err != nil:
			return "", err
		case option == 0:
			strict = true
		case len(words) == 2:
			return "", misuse("is " + rules.Classes[class].Name + " " + isUsage)
		default:
			words = words[1:]
			variable, wantsIndex = words[0], true
		}
	}
	s := c.few[c.count-1]
	failAt, ok := rules.Check(c.Release, class, s, strict)
	if ok || !wantsIndex {
		return formatBool(ok), nil
	}
	if c.setVar == nil {
		return "", syntax.NewError(`can't set "`+variable+`": the command has no SetVar`, "TCL", "WRITE", "VARNAME")
	}
	return formatBool(false), c.setVar(c.encoding.Encode(variable), formatInt(rules.FailPosition(s, failAt)))
}

// fold reads the option of map or match.
func (c *call) fold() (chars.Fold, *syntax.Error) {
	if c.count == 2 {
		return chars.Exact, nil
	}
	_, err := chooseOption(&c.nocase, c.few[0], true)
	return c.Unicode.Fold(true), err
}

func match(c call) (string, error) {
	fold, err := c.fold()
	if err != nil {
		return "", err
	}
	pattern, s := c.operands()
	if c.maxPattern > 0 && c.encoding.Size(pattern) > c.maxPattern {
		return "", syntax.NewError("pattern exceeds max size ("+strconv.Itoa(c.maxPattern)+" bytes)", "TCL", "MEMORY")
	}
	if c.encoding != transcode.UTF8 {
		pattern, s = c.encoding.AlignRanges(pattern, s, fold)
	}
	if program := c.cache.Pattern(pattern, fold); program != nil {
		return formatBool(program.Match(s)), nil
	}
	return formatBool(glob.Match(pattern, s, fold)), nil
}

func mapList(c call) (string, error) {
	fold, err := c.fold()
	if err != nil {
		return "", err
	}
	list, s := c.operands()
	var spell syntax.Speller
	if c.encoding != transcode.UTF8 {
		spell = c.encoding.AppendChar
	}
	parse := func(list string) ([][2]string, bool) {
		pairs, err := c.AppendPairs(nil, list, spell)
		return pairs, err == nil
	}
	if replacer := c.cache.Mapping(list, c.row<<8|int(c.encoding), fold, parse); replacer != nil {
		defer c.cache.Reweigh()
		return c.limited(replacer.Map(s, c.room()))
	}
	var few [16][2]string
	pairs, err := c.AppendPairs(few[:0], list, spell)
	if err != nil {
		return "", err
	}
	return c.limited(replace.Map(pairs, s, fold, c.room()))
}
