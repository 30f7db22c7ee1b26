//go:build !race

package tclstring

import (
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file measures what a Command holds.

// heldAtOnce returns the bytes that a Command holds right after some calls. The collector runs only when
// the calls or the measurement ask for it, so it does not matter how soon a finalizer does.
func heldAtOnce(c *Command, calls func()) int {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	for range 4 { // earlier tests leave nothing that could be freed meanwhile
		heap.Collect()
	}

	return heap.Held(func() *Command {
		calls()
		return c
	})
}

func repeatCall(c *Command, times int, args ...string) {
	for range times {
		c.Exec(args...)
	}
}

func TestAStringThatIsSeenOnceIsNotKept(t *testing.T) {
	const size = 500_000
	for name, text := range map[string]func(i int) string{
		"of one size": func(int) string { return strings.Repeat("я", size/2) },
		"growing":     func(i int) string { return strings.Repeat("я", size/2+40*i) },
	} {
		c := new(Command)
		held := heldAtOnce(c, func() {
			for i := range 400 {
				if i%10 == 0 { // the later strings get the addresses of the earlier ones
					heap.Collect()
					heap.Collect()
				}
				c.Exec("length", text(i))
			}
		})
		within(t, "a Command with strings "+name, held, size/2)
	}
}

func TestAnIdleCommandLetsItsStringsGo(t *testing.T) {
	all := make([]Command, 200)
	held := heap.HeldForGood(func() []Command {
		for i := range all {
			request := strings.Repeat("я", 50_000)
			repeatCall(&all[i], 10, "length", request[:100+i%2*99_900])
		}
		return all
	})
	within(t, "each Command", held/len(all), kib)
}

func TestABusyCommandLetsEarlierStringsGo(t *testing.T) {
	const size = 100_000
	c := new(Command)
	held := heldAtOnce(c, func() {
		for i := range 100 {
			repeatCall(c, 30, "length", strings.Repeat("я", size/2))
			if i == 98 {
				heap.Collect()
				heap.Collect()
			}
		}
	})
	within(t, "the Command", held, 3*size)
}

func TestACommandStartsSmall(t *testing.T) {
	line := strings.Repeat("é", 40)
	calls := [][]string{
		{"length", line}, {"index", line, "35"}, {"match", "*[0-9]?*", line}, {"map", "a b cd e", line},
		{"map", "-nocase", "< &lt; > &gt; & &amp;", line}, {"first", "x", line, "33"}, {"range", line, "33", "end"},
	}

	// Each call is made ten times, and then they take turns.
	for kind := range len(calls) + 1 {
		all := make([]*Command, 100)
		held := heap.Held(func() []*Command {
			for n := range all {
				all[n] = new(Command)
				for i := range 10 {
					all[n].Exec(calls[(kind+i*(kind/len(calls)))%len(calls)]...)
				}
			}
			return all
		})
		within(t, fmt.Sprint("a Command with calls of kind ", kind), held/len(all), 4*kib)
	}
}

// fill makes the calls of a script that wants its Command to remember all that it can.
func fill(c *Command, stringSize int) {
	keys := strings.Join(randomWords(200, 8, lowerCase), " ")
	for i := range 150 {
		repeatCall(c, 20, "length", strings.Repeat("я", stringSize/2))
		repeatCall(c, 10, "match", fmt.Sprint(strings.Repeat("*[a-z]?", 20), i), "")
		repeatCall(c, 10, "map", fmt.Sprint(i, " x ", keys), "")
	}
}

func TestMaxCacheBoundsAllThatIsRemembered(t *testing.T) {
	for _, most := range []int{1000, 64 * kib, mib} {
		for _, stringSize := range []int{200, 33_000, 300_000} {
			c := &Command{MaxResult: mib, MaxPattern: kib, MaxCache: most}
			held := heldAtOnce(c, func() { fill(c, stringSize) })
			if held > max(most, kib) || most >= mib && held < most/8 {
				t.Errorf("MaxCache %d, strings of %d bytes: %d bytes are held", most, stringSize, held)
			}
		}
	}
}

func TestALowerMaxCacheHoldsFromTheNextCall(t *testing.T) {
	for _, most := range []int{1, 300 * kib} {
		c := new(Command)
		held := heldAtOnce(c, func() {
			fill(c, 100_000)
			c.MaxCache = most
			c.Exec("cat")
		})
		within(t, fmt.Sprint("MaxCache ", most), held, max(most, kib))
	}
}

func TestStringsAreBoundedInEveryEncoding(t *testing.T) {
	needLarge(t)

	c := &Command{Encoding: ModifiedUTF8}
	held := heldAtOnce(c, func() {
		for range 5 {
			repeatCall(c, 20, "length", strings.Repeat(strings.Repeat("a", 1022)+"\xc0\x80", 30*kib))
		}
	})
	if held > 128*mib || held < 90*mib {
		t.Errorf("%d MiB are held", held/mib)
	}
}

func TestCompiledValuesAreBounded(t *testing.T) {
	needLarge(t)
	words, run := randomWords(4000, 10, lowerCase), strings.Repeat("a", 3000)
	for name, call := range map[string]func(i int) []string{
		"many keys": func(i int) []string { return []string{"map", fmt.Sprint(i, " x ", strings.Join(words, " ")), ""} },
		"automatons": func(i int) []string {
			return []string{"map", fmt.Sprint(i, " x ", run[:1000], "b y a z ", strings.Join(words[:2000], ""), " v"), run}
		},
		"wildcards": func(i int) []string {
			return []string{"match", strings.Repeat("*a?????e", 60) + fmt.Sprint("*", i, "*"), strings.Repeat(run[:150]+"e", 60)}
		},
	} {
		held := heap.Held(func() *Command {
			c := new(Command)
			for i := range 200 {
				args := call(i)
				for range map[string]int{"map": 3, "match": 9}[args[0]] {
					c.Exec(args...)
				}
			}
			return c
		})
		if held > 32*mib || held < 2*mib {
			t.Errorf("%s: %d bytes are held", name, held)
		}
	}
}

func TestKeysThatCannotWinCountTowardTheBound(t *testing.T) {
	needLarge(t)
	for e, char := range map[Encoding]string{UTF8: "x", Bytes: "\xe9"} {
		loser := `a\t` + strings.Repeat(char, 500_000)
		held := heap.Held(func() *Command {
			c := &Command{Encoding: e}
			for i := range 100 {
				list := fmt.Sprint("a ", i, " ", loser, " x")
				for range 2 {
					c.Exec("map", list, "")
				}
			}
			return c
		})
		within(t, e.String(), held, 32*mib)
	}
}

func TestKeysThatRepeatKeepNothing(t *testing.T) {
	needLarge(t)

	repeated := strings.Repeat(" a b", 250_000)
	held := heap.Held(func() *Command {
		c := new(Command)
		for i := range 30 {
			list := fmt.Sprint("x ", i, repeated)
			for range 2 {
				c.Exec("map", list, "")
			}
		}
		return c
	})
	within(t, "the cache", held, 32*mib)
}

func TestLentWordsAreLetGoWhenSetVarPanics(t *testing.T) {
	panicked := false
	held := heap.Held(func() (c *Command) {
		c = &Command{SetVar: func(_, _ string) error { panic("the host fails") }}
		defer func() { panicked = recover() != nil }()
		c.AppendExec(nil, []byte("is"), []byte("digit"), []byte("-failindex"), []byte("v"), make([]byte, 4*mib))
		return c
	})
	if !panicked || held > mib {
		t.Errorf("panicked: %v, and %d bytes are held", panicked, held)
	}
}
