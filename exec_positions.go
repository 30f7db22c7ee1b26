package tclstring

// This file reads the words of the subcommands that take indices.

// execAt runs a subcommand on a string and one index.
func (c *Command) execAt(r *release, sub subcommand, args []string) (string, error) {
	at, err := parseIndex(&r.Grammar, args[1])
	if err != nil {
		return "", err
	}
	switch s := args[0]; sub {
	case cmdIndex:
		return c.subject(s, walkTo(at)).index(at), nil
	case cmdInsert:
		return subject{s: s}.insert(at, args[2], c.limit())
	case cmdWordEnd:
		return formatInt(int(c.subject(s, at).wordEnd(at))), nil
	default:
		return formatInt(int(c.subject(s, at).wordStart(at))), nil
	}
}

// execSearch runs first or last.
func (c *Command) execSearch(r *release, sub subcommand, args []string) (_ string, err error) {
	var bound Pos
	if len(args) == 3 {
		if bound, err = parseIndex(&r.Grammar, args[2]); err != nil {
			return "", err
		}
	} else if sub == cmdLast {
		bound = End
	}
	haystack := c.subject(args[1], bound)
	if sub == cmdFirst {
		return formatInt(int(haystack.first(args[0], bound))), nil
	}
	return formatInt(int(haystack.last(args[0], bound))), nil
}

// execRange runs range or replace.
func (c *Command) execRange(r *release, sub subcommand, args []string) (string, error) {
	first, last, err := r.parseRange(args[1], args[2])
	if err != nil {
		return "", err
	}
	if sub == cmdReplace {
		return subject{s: args[0]}.replace(first, last, optional(args, 3, ""), c.limit())
	}
	from, to := c.subject(args[0], max(walkTo(first), walkTo(last))).span(first, last)
	return args[0][from:to], nil
}

func execCase(r *release, convert conversion, args []string) (string, error) {
	if len(args) == 1 {
		return convert.of(args[0]), nil
	}
	first, last, err := r.parseRange(args[1], optional(args, 2, args[1]))
	if err != nil {
		return "", err
	}
	x := subject{s: args[0]}
	if len(args) == 2 && x.offset(first, 0) < 0 {
		last = 0 // a lone index is clamped before it becomes the last one too
	}
	return convert.ofRange(x, first, last), nil
}

func (r *release) parseRange(firstWord, lastWord string) (first, last Pos, err error) {
	g := &r.Grammar
	if g.NoEnd { // even such a dialect has end in a range
		withEnd := *g
		withEnd.NoEnd = false
		g = &withEnd
	}
	if first, err = parseIndex(g, firstWord); err == nil {
		last, err = parseIndex(g, lastWord)
	}
	return first, last, err
}
