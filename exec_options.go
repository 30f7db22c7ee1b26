package tclstring

import (
	"github.com/tclstring/tclstring/internal/glob"
	"github.com/tclstring/tclstring/internal/replace"
)

// This file reads the words of the subcommands that take options.

var (
	compareOptions = []string{"-nocase", "-length"}
	isOptions      = []string{"-strict", "-failindex"}
)

// chooseOption finds an option of compare, equal, map or match. These call "-"
// a bad option, even where only one begins with it.
func chooseOption(names []string, word string) (int, error) {
	v := vocabulary{names: names}
	if len(word) < 2 {
		return 0, v.refuse("bad", "option", word)
	}
	return v.choose("option", word)
}

func execCompare(r *release, sub subcommand, args []string) (string, error) {
	how := comparison{limit: -1}
	for ; len(args) > 2; args = args[1:] {
		switch option, err := chooseOption(compareOptions, args[0]); {
		case err != nil:
			return "", err
		case option == 0:
			how.fold = true
		case len(args) == 3:
			return "", r.misused(sub)
		default:
			args = args[1:]
			limit, err := r.ParseCount(args[0])
			if err != nil {
				return "", syntaxError(err)
			}
			how.limit = clampInt(limit)
		}
	}
	if sub == cmdEqual {
		return formatBool(how.equal(args[0], args[1])), nil
	}
	return formatInt(how.compare(args[0], args[1])), nil
}

func (c *Command) execIs(r *release, args []string) (string, error) {
	class, err := r.class(args[0])
	if err != nil {
		return "", err
	}
	var strict, wantsIndex bool
	var variable string
	for args = args[1:]; len(args) > 1; args = args[1:] {
		switch option, err := (vocabulary{names: isOptions}).choose("option", args[0]); {
		case err != nil:
			return "", err
		case option == 0:
			strict = true
		case len(args) == 2:
			return "", wrongArgs("is " + class.String() + " " + isUsage)
		default:
			args = args[1:]
			variable, wantsIndex = args[0], true
		}
	}
	failAt, ok := r.check(class, args[0], strict)
	if !ok && wantsIndex {
		if c.SetVar == nil {
			return "", newError(`can't set "`+variable+`": the command has no SetVar`, "TCL", "WRITE", "VARNAME")
		}
		if err := c.SetVar(variable, formatInt(int(failPosition(args[0], failAt)))); err != nil {
			return "", err
		}
	}
	return formatBool(ok), nil
}

// execEngine runs map or match.
func (c *Command) execEngine(r *release, sub subcommand, args []string) (string, error) {
	fold := len(args) == 3
	if fold {
		if _, err := chooseOption(compareOptions[:1], args[0]); err != nil {
			return "", err
		}
		args = args[1:]
	}
	if sub == cmdMatch {
		return formatBool(c.match(args[0], args[1], fold)), nil
	}
	return c.mapList(r, args[0], args[1], fold)
}

func (c *Command) match(pattern, s string, fold bool) bool {
	key := source{text: pattern, fold: fold}
	program, due := c.patterns.find(key, patternPolicy)
	if due {
		key = key.clone()
		program = c.patterns.keep(key, glob.Compile(key.text, fold), patternPolicy)
	}
	if program == nil {
		return glob.Match(pattern, s, fold)
	}
	return program.Match(s)
}

func (c *Command) mapList(r *release, list, s string, fold bool) (string, error) {
	key := source{list, c.Dialect, fold}
	replacer, due := c.mappings.find(key, mappingPolicy)
	if due {
		key = key.clone()
	}
	if replacer == nil {
		var few [16][2]string
		pairs, err := r.AppendPairs(few[:0], key.text)
		if err != nil {
			return "", syntaxError(err)
		}
		if !due {
			return c.limited(replace.Map(pairs, s, fold, c.limit()))
		}
		replacer = c.mappings.keep(key, replace.Compile(pairs, fold), mappingPolicy)
	}
	return c.limited(replacer.Map(s, c.limit()))
}

func (c *Command) limited(result string, fits bool) (string, error) {
	if !fits {
		return "", tooLarge(c.limit())
	}
	return result, nil
}
