package main

import (
	"slices"

	"github.com/tclstring/tclstring"
)

func (w *workload) fold() tclstring.CaseOption { return w.Args[1] == "-nocase" }

// operand returns the word before the subject: a pattern, mapping or needle.
func (w *workload) operand() string { return w.Args[len(w.Args)-2] }

// ours returns the compiled form if there is one, the plain function, and Exec.
func (w *workload) ours() []competitor {
	var command tclstring.Command
	args := slices.Clone(w.Args)
	subject := slices.Index(args, "$")
	if i := slices.Index(args, "$upper"); i >= 0 {
		args[i] = w.upper
	}
	return append(w.typed(), w.build("Exec", func(s string) string {
		args[subject] = s
		return must(command.Exec(args...))
	}))
}

func (w *workload) typed() []competitor {
	const name = "one-shot"
	fold, operand := w.fold(), w.operand()

	var c competitor
	switch w.Args[0] {
	case "match":
		pattern := tclstring.CompilePattern(operand, fold)
		return []competitor{
			w.test("Pattern", func(s string) bool { return pattern.Match(s) }),
			w.test(name, func(s string) bool { return tclstring.Match(operand, s, fold) }),
		}
	case "map":
		mapping := must(tclstring.ParseMapping(operand))
		mapper := tclstring.CompileMapping(mapping, fold)
		return []competitor{
			w.build("Mapper", func(s string) string { return mapper.Map(s) }),
			w.build(name, func(s string) string { return tclstring.Map(mapping, s, fold) }),
		}
	case "length":
		c = w.count(name, tclstring.Length)
	case "first":
		c = w.count(name, func(s string) int { return int(tclstring.First(operand, s, 0)) })
	case "last":
		c = w.count(name, func(s string) int { return int(tclstring.Last(operand, s, tclstring.End)) })
	case "range":
		first, last := must(tclstring.ParseIndex(w.Args[2])), must(tclstring.ParseIndex(w.Args[3]))
		c = w.build(name, func(s string) string { return tclstring.Range(s, first, last) })
	case "tolower":
		c = w.build(name, tclstring.ToLower)
	case "toupper":
		c = w.build(name, tclstring.ToUpper)
	case "equal":
		c = w.test(name, func(s string) bool { return tclstring.Equal(s, w.upper, fold) })
	case "reverse":
		c = w.build(name, tclstring.Reverse)
	case "trim":
		c = w.build(name, func(s string) string { return tclstring.Trim(s, tclstring.Whitespace) })
	case "is":
		class := must(tclstring.ParseClass(w.Args[1]))
		strict := tclstring.IsOption(w.Args[2] == "-strict")
		c = w.test(name, func(s string) bool { return tclstring.Is(class, s, strict) })
	}
	return []competitor{c}
}
