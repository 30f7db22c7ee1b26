package sweep

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tclstring/tclstring"
)

// loops has the loops that scripts run. Each makes a number of calls in proportion to the
// size of the subject, so it is linear only if a call takes constant time on average.
var loops = []job{
	{name: "loop-forward", prepare: stepping(func(c *tclstring.Command, s, at string) string {
		return exec(c, "range", s, at, at+"+1")
	})},
	{name: "loop-backward", prepare: stepping(func(c *tclstring.Command, s, at string) string {
		return exec(c, "index", s, "end-"+at)
	})},
	{name: "loop-searching", prepare: stepping(func(c *tclstring.Command, s, at string) string {
		char := exec(c, "index", s, at)
		exec(c, "first", char, s, at)
		return exec(c, "last", char, s, at)
	})},
	{name: "loop-cutting-front", prepare: cutting("30", "end"), isExempt: cutsEmoji},
	{name: "loop-cutting-back", prepare: cutting("0", "end-30")},
	{name: "loop-parsing", prepare: parsing, isExempt: cutsEmoji},
	{name: "loop-appending", prepare: appending},
	{name: "loop-in-turn", prepare: inTurn},
	{name: "loop-at-the-ends", prepare: atTheEnds},
	{name: "loop-compiled", prepare: compiled},
}

// stride is the characters or bytes from one step of a loop to the next.
const stride = 30

// cutsEmoji reports whether a case may cut an emoji of four bytes in two, which copies the
// rest of the string.
func cutsEmoji(c Case) bool {
	canonical := exec(c.NewCommand(), "cat", c.text.unit)
	return c.encoding == tclstring.UTF16Units && len(canonical) == utf8.UTFMax
}

// stepping returns a loop that visits a string at every stride, as long as that is below its length.
func stepping(visit func(c *tclstring.Command, s, at string) string) func(input) Work {
	return func(in input) Work {
		s := in.subject()
		return Work{Run: func(c *tclstring.Command) (result string) {
			for i := 0; i < length(c, s); i += stride {
				result = visit(c, s, strconv.Itoa(i))
			}
			return result
		}}
	}
}

func length(c *tclstring.Command, s string) int {
	n, _ := strconv.Atoi(exec(c, "length", s))
	return n
}

func cutting(first, last string) func(input) Work {
	return func(in input) Work {
		whole := in.subject()
		return Work{Run: func(c *tclstring.Command) string {
			for s := whole; length(c, s) > 0; {
				s = exec(c, "range", s, first, last)
			}
			return ""
		}}
	}
}

// parsing matches, trims and cuts the rest of a string, as a hand-written parser does.
func parsing(in input) Work {
	whole := in.subject()
	return Work{Run: func(c *tclstring.Command) string {
		for s := whole; exec(c, "match", "?*?*?", s) == "1"; {
			s = exec(c, "range", exec(c, "trimleft", s, " "), "30", "end")
		}
		return ""
	}}
}

// appending adds a few bytes at a time, wherever that cuts a character.
func appending(in input) Work {
	const step = 2*stride + 1 // bytes

	whole := in.subject()
	return Work{Run: func(c *tclstring.Command) (result string) {
		var b strings.Builder
		for b.Len()+step <= len(whole) {
			b.WriteString(whole[b.Len():][:step])
			result = exec(c, "length", b.String())
		}
		return result
	}}
}

// inTurn steps through many strings side by side, each a tenth as long as the subject.
func inTurn(in input) Work {
	var all [200]string
	for i := range all {
		all[i] = in.ofSize(in.size / 10)
	}

	return Work{Run: func(c *tclstring.Command) (result string) {
		for i := 0; i < length(c, all[0]); i += stride {
			at := strconv.Itoa(i)
			for _, s := range all {
				result = exec(c, "index", s, at)
			}
		}
		return result
	}}
}

// atTheEnds repeats calls that the ends of the subject settle. It lends the words to
// AppendExec, so that nothing is remembered about the subject.
func atTheEnds(in input) Work {
	const bytesPerRound = 1000 // of the subject

	var all [][][]byte
	for _, row := range []string{
		"index|$s|5", "range|$s|end-9|end", "first|$unit|$s", "last|$unit|$s|20", "wordstart|$s|5", "is|punct|$s",
		"compare|$s|b", "equal|-nocase|-length|9|$s|$upper", "match|[a-z]*b|$s", "match|*?$unit*|$s",
	} {
		var words [][]byte
		for _, word := range in.expand(row) {
			words = append(words, []byte(word))
		}
		all = append(all, words)
	}

	return Work{Run: func(c *tclstring.Command) string {
		var result []byte
		for range in.size / bytesPerRound {
			for _, words := range all {
				var err error
				if result, err = c.AppendExec(result[:0], words...); err != nil {
					panic(err)
				}
			}
		}
		return string(result)
	}}
}

// compiled repeats a match and a map until the Command has compiled them, and then uses
// them on the subject.
func compiled(in input) Work {
	const uses = 20

	rows := []string{"match|-nocase|*$runb*$unit?*|$s", "map|-nocase|$runb x $unit y|$s"}
	var all [][]string
	for _, row := range rows {
		all = append(all, in.expand(row))
	}

	return Work{Sought: in.sought(strings.Join(rows, "|")), Run: func(c *tclstring.Command) (result string) {
		for _, words := range all {
			for range uses {
				exec(c, words[0], words[1], words[2], "")
			}
			result = exec(c, words...)
		}
		return result
	}}
}
