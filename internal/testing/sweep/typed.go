package sweep

import (
	"io"
	"strconv"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

// typedJobs has what only the typed API offers. Its plain functions run the same code as
// the subcommands do.
var typedJobs = []job{
	{name: "Text", isTyped: true, prepare: textLoop},
	{name: "Pattern", isTyped: true, prepare: pattern},
	{name: "PatternSet", isTyped: true, prepare: patternSet},
	{name: "Mapper", isTyped: true, prepare: mapper},
	{name: "Transformer-bytes", isTyped: true, prepare: func(in input) Work { return streaming(in, 1) }},
	{name: "Transformer-chunks", isTyped: true, prepare: func(in input) Work { return streaming(in, in.size/30+1) }},
}

// textLoop makes a Text, and then calls that each take constant time.
func textLoop(in input) Work {
	s := in.subject()
	var text *tclstring.Text
	return Work{Run: func(*tclstring.Command) (result string) {
		text = tclstring.NewText(s)
		for at := tclstring.Pos(0); at < tclstring.Pos(text.Length()); at += stride {
			char := text.Index(at)
			text.First(char, at)
			text.Last(char, at)
			result = text.Range(at, tclstring.End-at)
		}
		return result
	}}
}

func pattern(in input) Work {
	s, source := in.subject(), "*"+in.run()+"b*"
	var p *tclstring.Pattern
	return Work{Sought: len(source), Run: func(*tclstring.Command) string {
		p = tclstring.CompilePattern(source, tclstring.NoCase)
		return strconv.FormatBool(p.Match(s))
	}}
}

// patternSet makes one lookup that reads all of the subject, and many that its start settles.
func patternSet(in input) Work {
	const bytesPerLookup = 1000 // of the subject

	s, nearly := in.subject(), "*"+in.run()+"b*"
	var set *tclstring.PatternSet
	return Work{Sought: len(nearly), Run: func(*tclstring.Command) string {
		set = tclstring.CompilePatterns([]string{"*" + in.unit + "*", nearly, "*x*", "*.y", "z*"}, tclstring.NoCase)
		matches := 0
		for range set.Matches(s) {
			matches++
		}

		for range in.size / bytesPerLookup {
			matches += set.FirstMatch(s)
		}
		return strconv.Itoa(matches)
	}}
}

// overlapping returns a mapping whose first key nearly matches everywhere in the subject.
func (in input) overlapping() tclstring.Mapping {
	return tclstring.Mapping{{in.run() + "b", "x"}, {in.unit, "y"}}
}

// mapper maps the subject, and then stops many loops over its matches at the first.
func mapper(in input) Work {
	const bytesPerLoop = 1000 // of the subject

	s, mapping := in.subject(), in.overlapping()
	var m *tclstring.Mapper
	return Work{Sought: len(mapping[0][0]), Run: func(*tclstring.Command) string {
		m = tclstring.CompileMapping(mapping[1:])
		for range in.size / bytesPerLoop {
			for range m.Matches(s) {
				break
			}
		}

		m = tclstring.CompileMapping(mapping, tclstring.NoCase)
		return m.Map(s)
	}}
}

// streaming writes the subject to a stream, chunk bytes at a time. A stream searches each
// byte between one and eight times, by how much longer a key is than a write. So a fair
// comparison of two sizes keeps that ratio, or keeps it large.
func streaming(in input, chunk int) Work {
	source, mapping := []byte(in.subject()), in.overlapping()
	var w io.Writer
	return Work{Sought: len(mapping[0][0]), Run: func(*tclstring.Command) string {
		w = transform.NewWriter(io.Discard, tclstring.CompileMapping(mapping, tclstring.NoCase).Transformer())
		for at := 0; at < len(source); at += chunk {
			if _, err := w.Write(source[at:min(at+chunk, len(source))]); err != nil {
				panic(err)
			}
		}
		return ""
	}}
}
