package chars

import "github.com/tclstring/tclstring/internal/scan"

// A search starts with plain probes, which take no setting up. It goes on with a
// sieve once it has spent about what that does take.
const (
	shortSearch = 2048 // bytes
	fewChecks   = 8
)

// Index returns the offset of the first needle in s, or -1. The needle is not
// empty. It takes linear time.
func Index(s, needle string) int {
	near := s[:min(len(s), shortSearch)]
	from := 0 // no needle starts before this
	for range fewChecks {
		i := scan.Probe(near[from:], needle)
		if i < 0 {
			if len(near) == len(s) {
				return -1
			}
			from = max(from, len(near)-len(needle))
			break
		}

		from += i
		if standsAt(s, from, needle) {
			return from
		}
		from++
	}
	return search(s, from, needle, false)
}

// standsAt reports whether the characters of a needle stand at an offset, where it has room.
func standsAt(s string, i int, needle string) bool {
	end := i + len(needle)
	return s[i:end] == needle && scan.IsStart(s, i) && scan.IsStart(s, end)
}

// LastIndex is Index for the last needle. It searches ever larger windows from
// the end, so its cost goes by the distance from there.
func LastIndex(s, needle string) int {
	// No needle starts at or after from.
	for from, size := len(s), 2*scan.Block+len(needle); from > 0; size += min(size, from) {
		to := scan.Start(s, from+min(len(needle), len(s)-from))
		from = max(from-size, 0)
		if i := lastFrom(s[:to], from, needle); i >= 0 {
			return i
		}
	}
	return -1
}

// lastFrom returns the offset of the last needle from s[from] on, or -1.
func lastFrom(s string, from int, needle string) int {
	found := -1
	for checks := 0; checks < fewChecks && len(s)-from <= shortSearch; checks++ {
		i := scan.Probe(s[from:], needle)
		if i < 0 {
			return found
		}

		from += i
		if standsAt(s, from, needle) {
			found = from
		}
		from++
	}
	return max(found, search(s, from, needle, true))
}

// search returns the offset of the first or last needle from s[from] on, or -1.
func search(s string, from int, needle string, last bool) int {
	found := -1
	check := func(i int) (stop bool, steps int) {
		read, ok := Prefix(s[from+i:], needle, Exact)
		if ok && scan.IsStart(s, from+i) {
			found = from + i
			return !last, read
		}
		return false, read
	}

	var sieve scan.Sieve
	if i, tooCostly := Hunt(sieve.Literal(needle), needle, s[from:], check); tooCostly {
		return max(found, UTF8.findSteadily(s, scan.Start(s, from+i), len(s), needle, last))
	}
	return found
}
