package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle/heap"
)

// This file has the rows on the costliest maps whose words have up to 1 MiB.

const wordSize = 1 << 20

// randomKeys returns a list of keys of some letters, and a subject of near misses.
func randomKeys(letters string, length int) (list, subject string) {
	random, alphabet := rand.New(rand.NewPCG(1, 1)), strings.Split(letters, "")
	var keys, text strings.Builder
	for {
		var key string
		for range length {
			key += alphabet[random.IntN(len(alphabet))]
		}
		if keys.Len()+len(key)+len("! x ") > wordSize {
			return keys.String(), text.String()
		}
		keys.WriteString(key + "! x ")
		text.WriteString(key)
	}
}

// withRun adds a long key to a list, and a subject that nearly matches it everywhere.
func withRun(unit, text, list string) words {
	return words{"map", "-nocase", rep(unit, (wordSize/2-100)/len(unit)) + "b x " + list, rep(text, wordSize/len(text))}
}

// halfOfKeys returns random keys in half a word.
func halfOfKeys(letters string, length int) string {
	list, _ := randomKeys(letters, length)
	return list[:strings.LastIndex(list[:wordSize/2], " x ")+len(" x ")]
}

const printable = "!#%&'()*+,-./0123456789:<=>?@^_`abcdefghijlmnopqrstuvwxyz|~"

var sandboxMaps = map[string]func() words{
	"one-long-key": func() words {
		return words{"map", rep("a", wordSize/2) + "b" + rep("a", wordSize/2-20) + " x a y", rep("a", wordSize)}
	},
	"two-letters": func() words {
		list, subject := randomKeys("ki", 24)
		return words{"map", "-nocase", list, strings.ReplaceAll(subject[:wordSize/2], "k", "\u212a")[:wordSize*9/10]}
	},
	"case-variants": func() words {
		list, subject := randomKeys("kiяю", 7)
		return words{"map", "-nocase", list, subject}
	},
	"short-keys":         func() words { return withRun("a", "a", halfOfKeys(printable, 3)) },
	"long-keys":          func() words { return withRun("k", "\u212a", halfOfKeys(printable, 300)) },
	"keys-of-40-letters": func() words { return withRun("k", "\u212a", halfOfKeys("ab", 40)) },
}

// reportSandbox makes a call in a new Command, in the encoding in which it costs most.
func reportSandbox(name string, call func() words) []string {
	args := call()

	var slowest nanos
	most := 0
	for e := range tclstring.Bytes + 1 {
		job := func() { sink.string, _ = (&tclstring.Command{Encoding: e, MaxResult: wordSize}).Exec(args...) }
		most = max(most, heap.Allocated(job))
		slowest = max(slowest, timeRound(time.Millisecond, job))
	}
	return []string{name, slowest.String(), fmt.Sprint(most>>20, " MiB")}
}
