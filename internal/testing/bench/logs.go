package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
)

// This file makes the log of a service, and keys to look for in it.

// logFields make one id each, by the name of its field.
var logFields = map[string]func(r *rand.Rand) string{
	"trace":   func(r *rand.Rand) string { return fmt.Sprintf("%016X%016X", r.Uint64(), r.Uint64()) },
	"account": func(r *rand.Rand) string { return fmt.Sprint(100_000_000 + r.IntN(900_000_000)) },
	"order":   func(r *rand.Rand) string { return fmt.Sprintf("%064x", r.Uint32()) },
}

// serviceLog has a line for each request, with an id of each kind.
var serviceLog = sync.OnceValue(func() string {
	const lines = 2500

	r := rand.New(rand.NewPCG(1, 1))
	var log strings.Builder
	for second := range lines {
		status := 200
		if r.IntN(50) == 0 {
			status = 503
		}

		fmt.Fprintf(&log, "12:%02d:%02d INFO from=10.1.%d.%d", second/60, second%60, r.IntN(256), r.IntN(256))
		for _, field := range []string{"trace", "account", "order"} {
			fmt.Fprintf(&log, " %s=%s", field, logFields[field](r))
		}
		fmt.Fprintf(&log, " status=%d took=%dms\n", status, r.IntN(400))
	}
	return log.String()
})

func logLines() []string { return strings.Split(strings.TrimSpace(serviceLog()), "\n") }

// logIDs returns n ids for a field. A tenth of them occur in the log.
func logIDs(field string, n int) []string {
	r := rand.New(rand.NewPCG(2, 2))
	lines := logLines()

	ids := make([]string, n)
	for i := range ids {
		ids[i] = logFields[field](r)
		if i%10 == 0 {
			_, rest, _ := strings.Cut(lines[i*len(lines)/n], field+"=")
			ids[i], _, _ = strings.Cut(rest, " ")
		}
	}
	return ids
}

// logFilter returns n patterns like *id*, and the lines of the log.
func logFilter(n int) (patterns, lines []string) {
	for _, id := range logIDs("trace", n) {
		patterns = append(patterns, "*"+id+"*")
	}
	return patterns, logLines()
}
