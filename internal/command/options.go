package command

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/release"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// This file has the subcommands that take options.

// chooseOption returns the id of the option that word abbreviates. With badDash, a lone "-" is
// a bad option, even if it abbreviates only one.
func chooseOption(options *release.Vocabulary, word string, badDash bool) (int, *syntax.Error) {
	if badDash && len(word) < 2 {
		return 0, options.Refuse("option", word, 0)
	}
	return options.Choose("option", word)
}

// operands returns the last two words.
func (c *call) operands() (a, b string) { return c.words[len(c.words)-2], c.words[len(c.words)-1] }

// comparison reads the options of compare or equal.
func (c *call) comparison() (rules.Comparison, error) {
	how := rules.Comparison{Encoding: c.encoding(), Limit: rules.NoLimit}
	for options := c.words[:len(c.words)-2]; len(options) > 0; options = options[1:] {
		option, err := chooseOption(&c.compareOptions, options[0], true)
		if err != nil {
			return how, err
		}
		if option == optionNoCase {
			how.Fold = c.Unicode.Fold(true)
			continue
		}

		options = options[1:]
		if len(options) == 0 {
			return how, c.wrongArgs(c.signature.usage)
		}
		limit, err := c.ParseCount(options[0])
		if err != nil {
			return how, err
		}
		how.Limit = rules.ClampInt(limit)
	}
	return how, nil
}

func compare(c *call) (outcome, error) {
	how, err := c.comparison()
	if err != nil {
		return outcome{}, err
	}
	return number(how.Compare(c.operands())), nil
}

func equal(c *call) (outcome, error) {
	how, err := c.comparison()
	if err != nil {
		return outcome{}, err
	}
	return boolean(how.Equal(c.operands())), nil
}

// A classTest is what the options of "is" ask for.
type classTest struct {
	strict     bool
	wantsIndex bool
	variable   string
}

func (c *call) classTest(class int) (test classTest, _ error) {
	for options := c.words[1 : len(c.words)-1]; len(options) > 0; options = options[1:] {
		option, err := chooseOption(&c.isOptions, options[0], c.BadDash)
		if err != nil {
			return test, err
		}
		if option == optionStrict {
			test.strict = true
			continue
		}

		options = options[1:]
		if len(options) == 0 {
			return test, c.wrongArgs("is " + rules.Classes[class].Name + " " + isUsage)
		}
		test.wantsIndex = true
		test.variable = options[0]
	}
	return test, nil
}

func is(c *call) (outcome, error) {
	class, unknown := c.classes.Choose("class", c.words[0])
	if unknown != nil {
		return outcome{}, unknown
	}
	test, err := c.classTest(class)
	if err != nil {
		return outcome{}, err
	}

	s := c.words[len(c.words)-1]
	failAt, ok := rules.Check(&c.dialect.Release, class, s, test.strict)
	if ok || !test.wantsIndex {
		return boolean(ok), nil
	}

	if c.SetVar == nil {
		message := `can't set "` + test.variable + `": the command has no SetVar`
		return outcome{}, syntax.NewError(message, "TCL", "WRITE", "VARNAME")
	}
	position := rules.FailPosition(c.encoding(), s, failAt)

	// SetVar comes last, since the host may run other calls in it, or panic.
	c.dropWords()
	return boolean(false), c.SetVar(c.own(test.variable), c.cache.Itoa(int(position)))
}

// fold reads the option of map or match.
func (c *call) fold() (chars.Fold, *syntax.Error) {
	if len(c.words) == 2 {
		return chars.Exact, nil
	}
	_, err := chooseOption(&c.nocase, c.words[0], true)
	return c.Unicode.Fold(true), err
}

func match(c *call) (outcome, error) {
	fold, err := c.fold()
	if err != nil {
		return outcome{}, err
	}
	pattern, s := c.operands()
	if c.MaxPattern > 0 && c.encoding().CanonicalSize(pattern) > int64(c.MaxPattern) {
		message := "pattern exceeds max size (" + strconv.Itoa(c.MaxPattern) + " bytes)"
		return outcome{}, syntax.NewError(message, "TCL", "MEMORY")
	}

	// In another encoding even a simple pattern is cached, which spares testing whether it
	// needs converting.
	if c.encoding() == chars.UTF8 && glob.IsSimple(pattern, fold) {
		return boolean(glob.Match(pattern, s, fold)), nil
	}
	if compiled := c.cache.Pattern(c.encoding(), pattern, fold); compiled != nil {
		return boolean(compiled.Match(s)), nil
	}
	return boolean(transcode.Match(c.encoding(), pattern, s, fold)), nil
}

func mapList(c *call) (outcome, error) {
	fold, err := c.fold()
	if err != nil {
		return outcome{}, err
	}
	list, s := c.operands()
	if compiled := c.cache.Mapping(&c.Grammar, list, fold); compiled != nil {
		result, fits := compiled.Map(s, c.limit())
		c.cache.Reweigh()
		return c.limited(result, fits)
	}

	var few [16][2]string
	pairs, err := c.AppendPairs(few[:0], list)
	if err != nil {
		return outcome{}, err
	}
	return c.limited(transcode.Map(c.encoding(), pairs, s, fold, c.limit()))
}
