package conformance

import (
	"math"
	"slices"
	"strconv"
	"strings"

	. "github.com/tclstring/tclstring"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// typedAnswers makes a call that succeeds through each typed form of its subcommand.
func typedAnswers(d Dialect, c oracle.Case) (answers []oracle.Case) {
	if c.Want == nil {
		return nil
	}
	sub := expand(c.Args[0], d.Subcommands())
	if sub == "is" {
		return typedIs(d, c.Args)
	}
	if d.UnicodeVersion() != UnicodeVersion && slices.ContainsFunc(c.Args, func(word string) bool { return strings.ContainsFunc(word, isRecent) }) {
		return nil
	}
	for _, result := range (typedCall{d, c.Args[1:]}).results(sub) {
		answers = append(answers, oracle.Case{Args: c.Args, Want: &result})
	}
	return answers
}

type typedCall struct {
	dialect Dialect
	words   []string
}

func (c typedCall) pos(i int, otherwise Pos) Pos {
	if i >= len(c.words) {
		return otherwise
	}
	if p, err := c.dialect.ParseIndex(c.words[i]); err == nil {
		return p
	}
	return End // as only the range of Tcl 7.6 reads it
}

func (c typedCall) count(i int) int {
	n, _ := c.dialect.ParseInt(c.words[i])
	return int(max(min(n, math.MaxInt), math.MinInt))
}

func positions(ps ...Pos) (results []string) {
	for _, p := range ps {
		results = append(results, p.String())
	}
	return results
}

// results returns what each typed form of a subcommand gives. It returns nil for a subcommand
// that it does not know, which TestEverySubcommandIsGeneratedAndTyped reports.
func (c typedCall) results(sub string) []string {
	w := c.words
	s, trimmed := optional(w, 0, ""), optional(w, 1, c.dialect.Whitespace())
	switch sub {
	case "bytelength":
		return positions(Pos(ByteLength(s)))
	case "cat":
		return []string{Cat(w...)}
	case "compare":
		return positions(Pos(Compare(w[len(w)-2], w[len(w)-1], c.compareOptions()...)))
	case "equal":
		return []string{formatBool(Equal(w[len(w)-2], w[len(w)-1], c.compareOptions()...))}
	case "first":
		return positions(First(s, w[1], c.pos(2, 0)), NewText(w[1]).First(s, c.pos(2, 0)))
	case "index":
		return []string{Index(s, c.pos(1, 0)), NewText(s).Index(c.pos(1, 0))}
	case "insert":
		return []string{Insert(s, c.pos(1, 0), w[2])}
	case "last":
		return positions(Last(s, w[1], c.pos(2, End)), NewText(w[1]).Last(s, c.pos(2, End)))
	case "length":
		return positions(Pos(Length(s)), Pos(NewText(s).Length()))
	case "map":
		var mapping Mapping
		list, _ := c.dialect.SplitList(w[len(w)-2])
		for pair := range slices.Chunk(list, 2) {
			mapping = append(mapping, [2]string(pair))
		}
		s, fold := w[len(w)-1], CaseOption(len(w) == 3)
		m := CompileMapping(mapping, fold)
		return []string{Map(mapping, s, fold), m.Map(s), string(m.Append(nil, []byte(s)))}
	case "match":
		pattern, s, fold := w[len(w)-2], w[len(w)-1], CaseOption(len(w) == 3)
		p := CompilePattern(pattern, fold)
		return []string{formatBool(Match(pattern, s, fold)), formatBool(p.Match(s)), formatBool(p.MatchBytes([]byte(s)))}
	case "range":
		return []string{Range(s, c.pos(1, 0), c.pos(2, 0)), NewText(s).Range(c.pos(1, 0), c.pos(2, 0))}
	case "repeat":
		result, _ := Repeat(s, c.count(1))
		return []string{result}
	case "replace":
		return []string{Replace(s, c.pos(1, 0), c.pos(2, 0), optional(w, 3, ""))}
	case "reverse":
		return []string{Reverse(s)}
	case "tolower":
		return c.convert(ToLower, ToLowerRange)
	case "totitle":
		return c.convert(ToTitle, ToTitleRange)
	case "toupper":
		return c.convert(ToUpper, ToUpperRange)
	case "trim":
		return []string{Trim(s, trimmed), Trim(s, strings.Clone(trimmed))}
	case "trimleft":
		return []string{TrimLeft(s, trimmed)}
	case "trimright":
		return []string{TrimRight(s, trimmed)}
	case "wordend":
		return positions(WordEnd(s, c.pos(1, 0)))
	case "wordstart":
		return positions(WordStart(s, c.pos(1, 0)))
	}
	return nil
}

func (c typedCall) compareOptions() (opts []CompareOption) {
	for i := 0; i < len(c.words)-2; i++ {
		if c.words[i][1] == 'n' {
			opts = append(opts, NoCase)
		} else {
			i++
			opts = append(opts, Limit(c.count(i)))
		}
	}
	return opts
}

func (c typedCall) convert(whole func(string) string, part func(string, Pos, Pos) string) []string {
	s := c.words[0]
	if len(c.words) == 1 {
		return []string{whole(s), part(s, 0, End)}
	}
	first := Pos(max(c.pos(1, 0).Resolve(Length(s)), 0))
	first = min(first, Pos(len(s)))
	return []string{part(s, first, c.pos(2, first))}
}

func typedIs(d Dialect, args []string) []oracle.Case {
	class := classOf(d, args[1])
	s, variable, strict := args[len(args)-1], "", IsOption(false)
	for i := 2; i < len(args)-1; i++ {
		if args[i][1] == 's' {
			strict = Strict
		} else {
			i++
			variable = args[i]
		}
	}
	is, failIndex := d.Is, d.FailIndex
	if d == Tcl86 {
		is, failIndex = Is, FailIndex
	}
	result := formatBool(is(class, s, strict))
	got := oracle.Case{Args: args, Want: &result}
	if at, failed := failIndex(class, s, strict); failed && variable == "v" {
		n, _ := strconv.Atoi(at.String())
		got.FailIndex = &n
	}
	return []oracle.Case{got}
}

// expand returns the name that a valid abbreviation stands for.
func expand(word string, names []string) string {
	if slices.Contains(names, word) {
		return word
	}
	return names[slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, word) })]
}

// isRecent reports whether Tcl 9 knows more of a character than the typed functions do.
func isRecent(r rune) bool { return r > 0xFF && traits(Tcl85, r) != traits(Tcl90, r) }

// traits describes a character by what depends on the version of Unicode alone.
func traits(d Dialect, r rune) string {
	c, s := Command{Dialect: d}, string(r)
	upper, _ := c.Exec("toupper", s)
	lower, _ := c.Exec("tolower", s)
	return upper + lower + formatBool(d.Is(Graph, s)) + formatBool(d.Is(Lower, s)) + formatBool(d.Is(Alpha, s))
}

func classOf(d Dialect, word string) Class {
	if class, err := ParseClass(word); err == nil {
		return class
	}
	_, err := (&Command{Dialect: d}).Exec("is", "?", "")
	_, list, _ := strings.Cut(err.Error(), "must be ")
	class, _ := ParseClass(expand(word, strings.Split(strings.Replace(list, " or ", " ", 1), ", ")))
	return class
}

func optional(words []string, i int, otherwise string) string {
	if i < len(words) {
		return words[i]
	}
	return otherwise
}

func formatBool(b bool) string {
	if b {
		return "1"
	}
	return "0"
}
