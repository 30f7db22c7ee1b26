package sweep

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
)

// loops has the loops of scripts that mix several calls or strings, and so cannot be derived from
// one row. Each makes a number of calls in proportion to the size of the subject.
var loops = []job{
	{name: "loop-parsing", prepare: parsing, isExempt: cutsEmoji},
	{name: "loop-lines", prepare: byLines, isExempt: cutsEmoji},
	{name: "loop-appending", prepare: appending},
	{name: "loop-consuming", prepare: consuming, isExempt: copiesRanges},
	{name: "loop-in-turn", prepare: inTurn},
	{name: "loop-at-the-ends", prepare: atTheEnds},
}

func length(c *tclstring.Command, s string) int {
	n, _ := strconv.Atoi(exec(c, "length", s))
	return n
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

// byLines cuts lines off the front of a string, and steps through each.
func byLines(in input) Work {
	const lineLength = 20 * stride // characters

	whole := in.subject()
	return Work{Run: func(c *tclstring.Command) string {
		for s := whole; s != ""; s = exec(c, "range", s, strconv.Itoa(lineLength), "end") {
			line := exec(c, "range", s, "0", strconv.Itoa(lineLength-1))
			for i := 0; i < length(c, line); i += stride {
				exec(c, "index", line, strconv.Itoa(i))
			}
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

// consuming appends to a buffer, and measures the part after a position that moves on more slowly.
func consuming(in input) Work {
	const step = 12 * stride // bytes: a whole number of characters of any size

	whole := in.subject()
	return Work{Run: func(c *tclstring.Command) (result string) {
		var b strings.Builder
		for at := 0; b.Len()+step <= len(whole); at++ {
			b.WriteString(whole[b.Len():][:step])
			result = exec(c, "length", exec(c, "range", b.String(), strconv.Itoa(at), "end"))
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
		for _, word := range in.expand(row).words {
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
