package checks

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// This file finds a snippet of the docs in the examples, which are compiled and run. A snippet
// has to be a whole job, so that whoever copies it loses no step.

// omissionMark starts a comment that stands for code which a snippet leaves out. The rest of
// the comment says what that code does.
const omissionMark = "// ... "

var omission = regexp.MustCompile(regexp.QuoteMeta(omissionMark) + `\w.*`)

// examples has the code of some files, with its white space squeezed.
type examples struct {
	text   string
	bodies []string // of the functions; that of an Example both with and without its output
}

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

func readExamples(t *testing.T, patterns ...string) *examples {
	e := new(examples)
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(root + pattern)
		for _, path := range paths {
			e.add(t, read(t, path))
		}
	}
	return e
}

func (e *examples) add(t *testing.T, source string) {
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	if err != nil {
		t.Fatal(err)
	}

	e.text += squeeze(source)
	for _, declaration := range file.Decls {
		if f, ok := declaration.(*ast.FuncDecl); ok {
			body := squeeze(source[f.Body.Lbrace+1-file.FileStart : f.Body.Rbrace-file.FileStart])
			code, _, _ := strings.Cut(body, " // Output:")
			e.bodies = append(e.bodies, body, code)
		}
	}
}

// have reports whether a snippet is whole declarations of the examples, or else the whole body
// of a function but for the omissions that it marks.
func (e *examples) have(snippet string) bool {
	if _, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+snippet, 0); err == nil {
		return strings.Contains(e.text, squeeze(snippet))
	}

	parts := omission.Split(snippet, -1)
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(squeeze(part))
	}
	whole := regexp.MustCompile("^" + strings.Join(parts, ".+") + "$")
	return slices.ContainsFunc(e.bodies, whole.MatchString)
}

func TestASnippetIsWholeOrSaysWhatItLeavesOut(t *testing.T) {
	var e examples
	e.add(t, "package p\nfunc Example() {\n\topen()\n\twrite()\n\tflush()\n\t// Output: ok\n}\n")
	for snippet, want := range map[string]bool{
		"open()\nwrite()\nflush()\n":                true,
		"open()\nwrite()\nflush()\n// Output: ok\n": true,
		"// ... open it\nwrite()\nflush()\n":        true,
		"open()\nwrite()\n// ... flush it\n":        true,
		"open()\nwrite()\n":                         false,
		"write()\n// ... flush it\n":                false,
		"open()\nwrite()\n// ...\n":                 false,
		"func Example() {\nopen()\n}\n":             false,
	} {
		if e.have(snippet) != want {
			t.Errorf("%q is accepted: %v, want %v", snippet, !want, want)
		}
	}
}
