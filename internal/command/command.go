// Package command turns the words of a call into a call of the rules, and the
// outcome into Tcl's result or error.
package command

import (
	"cmp"
	"errors"

	"github.com/tclstring/tclstring/internal/cache"
	"github.com/tclstring/tclstring/internal/rules"
	"github.com/tclstring/tclstring/internal/syntax"
	"github.com/tclstring/tclstring/internal/transcode"
)

// Settings are the choices of a host.
type Settings struct {
	Release               int // a row of release.Table
	Encoding              transcode.Encoding
	Name                  string
	MaxResult, MaxPattern int
	SetVar                func(name, value string) error
}

// A call is what the function of a subcommand gets. It is passed by value, and
// holds the words themselves, since whatever a function value is given a
// pointer to moves to the heap.
type call struct {
	*dialect
	cache      *cache.Cache
	encoding   transcode.Encoding
	limit      int // on the size of the result
	maxPattern int
	setVar     func(name, value string) error

	count int
	few   [5]string
	many  []string // in place of few, if there are more
}

// words returns those after the subcommand.
func (c *call) words() []string {
	if c.many != nil {
		return c.many
	}
	return c.few[:c.count]
}

// Exec runs the words after "string". An error is a *syntax.Error, or comes from SetVar.
func Exec(s *Settings, memory *cache.Handle, words []string) (string, error) {
	if s.Encoding != transcode.UTF8 {
		return s.runEncoded(memory.Open(), words)
	}
	return s.run(memory.Open(), words)
}

// run is Exec on the inner forms of words, result and errors.
func (s *Settings) run(memory *cache.Cache, words []string) (string, error) {
	var c call // set field by field, which saves copying it
	c.encoding, c.limit, c.maxPattern, c.setVar = s.Encoding, s.limit(), s.MaxPattern, s.SetVar
	c.dialect, c.cache, c.count = dialectOf(s.Release), memory, len(words)-1
	if c.count > len(c.few) {
		c.many = append(c.many, words[1:]...)
	}
	for i := range min(c.count, len(c.few)) {
		c.few[i] = words[i+1]
	}
	if len(words) == 0 {
		return "", s.wrongArgs(c.CommandUsage())
	}
	i, candidates := c.subcommands.Find(words[0])
	if candidates != 1 {
		return "", c.NoSubcommand(&c.subcommands, words[0], candidates)
	}
	sig := &c.signatures[i]
	if c.count < sig.fewest || c.count > sig.most {
		return "", s.wrongArgs(sig.usage)
	}
	result, err := subcommands[i].run(c)
	if err != nil {
		return "", s.explain(err, sig)
	}
	return result, nil
}

func (s *Settings) limit() int {
	if s.MaxResult <= 0 {
		return rules.MaxValue
	}
	return min(s.MaxResult, rules.MaxValue)
}

// errTooLarge and a misuse are the errors whose words depend on the Settings.
var errTooLarge = errors.New("result too large")

// A misuse is a usage that the words do not fit; "" is the subcommand's own.
type misuse string

func (m misuse) Error() string { return string(m) }

// explain puts the error of a subcommand in Tcl's words.
func (s *Settings) explain(err error, sig *signature) error {
	if usage, ok := err.(misuse); ok {
		return s.wrongArgs(cmp.Or(string(usage), sig.usage))
	}
	if err == errTooLarge {
		return rules.TooLarge(s.limit())
	}
	return err
}

func (s *Settings) wrongArgs(usage string) error {
	return syntax.NewError(`wrong # args: should be "`+cmp.Or(s.Name, "string")+" "+usage+`"`, "TCL", "WRONGARGS")
}
