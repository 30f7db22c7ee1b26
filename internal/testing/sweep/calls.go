package sweep

import (
	"strconv"
	"strings"

	"github.com/tclstring/tclstring"
)

// calls has the words of single calls, with at least one row for each subcommand. In a word,
//
//	$s      is the subject, and $copy is an equal string
//	$upper  is the subject in upper case
//	$run    is a tenth of the subject, and $unit is its unit
//	$other  is as long as $run, and has another character
//	$at     is a position well inside the subject
var calls = []struct{ name, words string }{
	{"bytelength", "bytelength|$s"},
	{"cat", "cat|$s|$unit|$s"},
	{"compare", "compare|$s|$copy"},
	{"compare-nocase", "compare|-nocase|$s|$upper"},
	{"equal", "equal|$s|$copy"},
	{"equal-length", "equal|-nocase|-length|$at|$s|$upper"},
	{"first", "first|b|$s|$at"},
	{"first-nearly", "first|$runb$unit|$s"},
	{"first-inside", "first|$run\xf0|$s"},
	{"index", "index|$s|$at"},
	{"index-end", "index|$s|end-$at"},
	{"insert", "insert|$s|$at|$unit"},
	{"is-class", "is|print|-failindex|v|$s"},
	{"is-list", "is|list|$s"},
	{"is-integer", "is|integer|$s"},
	{"is-double", "is|double|$s"},
	{"last", "last|b|$s"},
	{"last-nearly", "last|$unitb$run|$s"},
	{"last-everywhere", "last|$run|$s"},
	{"length", "length|$s"},
	{"map-growing", "map|$unit $unit$unit|$s"},
	{"map-shrinking", "map|-nocase|$unit$unit {} x y|$s"},
	{"map-nearly", "map|$runb x $unit y|$s"},
	{"map-nearly-nocase", "map|-nocase|$runb x $unit y|$upper"},
	{"match-literal", "match|$run*$run|$s"},
	{"match-nearly", "match|*$runb*|$s"},
	{"match-nearly-nocase", "match|-nocase|*$runb*|$upper"},
	{"match-wildcards", "match|*$unit?$unit[b-c]*|$s"},
	{"match-two-ended-set", "match|*[x$unit-]b]c*|$s"},
	{"range", "range|$s|$at|end-1"},
	{"repeat", "repeat|$s|3"},
	{"replace", "replace|$s|$at|end-3|$unit"},
	{"reverse", "reverse|$s"},
	{"tolower", "tolower|$s"},
	{"totitle", "totitle|$s|1|end-1"},
	{"toupper", "toupper|$s"},
	{"trim", "trim|$s"},
	{"trimleft", "trimleft|$s|é$unit"},
	{"trimright", "trimright|$s|$runx"},
	{"trimright-long-set", "trimright|$s|$other$unit"},
	{"wordend", "wordend|$s|0"},
	{"wordstart", "wordstart|$s|end"},
}

func callJobs() (jobs []job) {
	for _, call := range calls {
		jobs = append(jobs, job{name: call.name, prepare: func(in input) Work {
			words := in.expand(call.words)
			run := func(c *tclstring.Command) string { return exec(c, words...) }
			return Work{run, in.sought(call.words)}
		}})
	}
	return jobs
}

// expand returns the words of a row of calls.
func (in input) expand(row string) []string {
	values := map[string]func() string{
		"$s":     in.subject,
		"$copy":  in.subject,
		"$upper": func() string { return exec(&tclstring.Command{Encoding: in.encoding}, "toupper", in.subject()) },
		"$run":   in.run,
		"$other": func() string { return strings.Repeat("д", in.size/20) },
		"$unit":  func() string { return in.unit },
		"$at":    func() string { return strconv.Itoa(in.size / 8) },
	}

	for name, value := range values {
		if strings.Contains(row, name) {
			row = strings.ReplaceAll(row, name, value())
		}
	}
	return strings.Split(row, "|")
}

// sought returns about the size of the words in a row that grow, other than the subjects.
func (in input) sought(row string) int {
	return (strings.Count(row, "$run") + strings.Count(row, "$other")) * len(in.run())
}
