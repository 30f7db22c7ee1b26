package tclstring

import (
	"runtime/debug"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle"
	"github.com/tclstring/tclstring/internal/testing/oracle/tagged"
)

// TestMemoryTags lends each word in a buffer whose neighbours have another tag.
func TestMemoryTags(t *testing.T) {
	const buf = 2048 // bytes for a word
	arena, err := tagged.New(16 * buf)
	if err != nil {
		t.Skip(err)
	}
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))

	g := oracle.NewGenerator(9)
	g.Tcl9, g.Strays = true, true
	c := Command{MaxResult: 1 << 16, SetVar: func(_, _ string) error { return nil }}
	pattern := CompilePattern("*a?[b-d]*xyz*", NoCase)
	mapper := CompileMapping(Mapping{{"a", "<a>"}, {"xyz", ""}})

	var lend func(args []string, words [][]byte)
	lend = func(args []string, words [][]byte) {
		if len(args) == 0 {
			c.AppendExec(nil, words...)
			for _, word := range words {
				pattern.MatchBytes(word)
				mapper.Append(nil, word)
			}
			return
		}
		word := args[0][:min(len(args[0]), buf/2)]
		arena.Lend(len(words)*buf+buf/4+g.IntN(2*tagged.Granule), len(word), func(b []byte) {
			copy(b, word)
			lend(args[1:], append(words, b))
		})
	}

	for i, args := range append(g.Calls(12_000), g.UnitCalls(4000, false)...) {
		if last := len(args) - 1; i%3 == 0 && last > 0 {
			args[last] = strings.Repeat(args[last], 1+g.IntN(30))
		}
		c.Dialect, c.Encoding = Dialect(g.IntN(6)), Encoding(g.IntN(4))
		lend(args, nil)
	}
}
