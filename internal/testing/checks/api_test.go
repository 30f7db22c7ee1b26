package checks

import (
	"flag"
	"fmt"
	"go/build"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	module = "github.com/tclstring/tclstring"
	root   = "../../.."
)

var release = flag.Bool("release", false, "add what is new in the API to testdata/api.txt")

func needToolchain(t *testing.T) {
	if testing.Short() {
		t.Skip("this runs the Go toolchain")
	}
}

func TestReleasedAPIIsKept(t *testing.T) {
	t.Parallel()
	needToolchain(t)
	var current []string
	exportData := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(strings.TrimSpace(goCommand(t, "list", "-export", "-f", "{{.Export}}", path)))
	})
	for dir, prefix := range map[string]string{"": "", "/matchtest": "matchtest: "} {
		pkg, err := exportData.Import(module + dir)
		if err != nil {
			t.Fatal(err)
		}
		for _, feature := range features(pkg) {
			current = append(current, prefix+feature)
		}
	}
	slices.Sort(current)

	path := filepath.Join(root, "testdata", "api.txt")
	released := strings.Split(strings.TrimSpace(read(t, path)), "\n")
	for _, feature := range released {
		if feature != "" && !slices.Contains(current, feature) {
			t.Errorf("lost or changed: %s", feature)
		}
	}
	if *release && !t.Failed() {
		if err := os.WriteFile(path, []byte(strings.Join(current, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		return
	}
	for _, feature := range current {
		if !slices.Contains(released, feature) {
			t.Errorf("new, and to be recorded with -release: %s", feature)
		}
	}
}

// features returns a line for each thing that a program can depend on.
func features(pkg *types.Package) (lines []string) {
	name := func(t types.Type) string { return types.TypeString(withoutNames(t), types.RelativeTo(pkg)) }
	add := func(words ...string) { lines = append(lines, strings.Join(words, " ")) }
	for _, id := range pkg.Scope().Names() {
		if !token.IsExported(id) {
			continue
		}
		switch object := pkg.Scope().Lookup(id).(type) {
		case *types.Const:
			add("const", id, name(object.Type()), "=", object.Val().ExactString())
		case *types.Var:
			add("var", id, name(object.Type()))
		case *types.Func:
			add("func", id, name(object.Type()))
		case *types.TypeName:
			named := object.Type().(*types.Named)
			for i := range named.NumMethods() {
				method := named.Method(i)
				if method.Exported() || method.Name() == "compareOption" {
					add("method", name(method.Signature().Recv().Type()), method.Name(), name(method.Type()))
				}
			}
			fields, isStruct := named.Underlying().(*types.Struct)
			if !isStruct {
				add("type", id, name(named.Underlying()))
				continue
			}
			add("type", id, fmt.Sprintf("struct, comparable: %v", types.Comparable(named)))
			for i := range fields.NumFields() {
				if field := fields.Field(i); field.Exported() {
					add("field", id, field.Name(), name(field.Type()))
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

// withoutNames drops the names of parameters and results, which may change.
func withoutNames(t types.Type) types.Type {
	signature, ok := t.(*types.Signature)
	if !ok {
		return t
	}
	strip := func(tuple *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for i := range tuple.Len() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", tuple.At(i).Type()))
		}
		return types.NewTuple(vars...)
	}
	return types.NewSignatureType(nil, nil, nil, strip(signature.Params()), strip(signature.Results()), signature.Variadic())
}

func TestImportsRunDownward(t *testing.T) {
	layers := map[string]int{
		"/internal/scan": 1, "/internal/chars": 2, "/internal/literal": 3,
		"/internal/glob": 4, "/internal/replace": 4, "/internal/syntax": 4,
		"/internal/globset": 5, "/internal/release": 5, "/internal/transcode": 5, "/internal/rules": 6, "/internal/cache": 6, "/internal/command": 7,
		"": 8, "/cmd/tclstring": 9,
		"/matchtest/internal/lines": 9, "/matchtest/internal/file": 10, "/matchtest/internal/align": 10, "/matchtest": 11,
	}
	for dir, layer := range layers {
		pkg, err := build.ImportDir(root+dir, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range pkg.Imports {
			if below, ours := strings.CutPrefix(path, module); ours && (layers[below] == 0 || layers[below] >= layer) {
				t.Errorf("%s imports %s", module+dir, path)
			}
			if strings.HasPrefix(dir, "/matchtest") && strings.HasPrefix(path, module+"/internal/") {
				t.Errorf("matchtest imports %s", path)
			}
			if dir == "" && (path == "unsafe" || path == module+"/internal/scan") {
				t.Errorf("the root imports %s", path)
			}
		}
	}
}

func TestTheRootLinksNothingForTests(t *testing.T) {
	needToolchain(t)
	for _, path := range strings.Fields(goCommand(t, "list", "-deps", ".", "./cmd/tclstring")) {
		if path == "testing" || strings.Contains(path, "go-cmp") {
			t.Errorf("it links %s", path)
		}
	}
}

// TestNoStringIsWritten looks for the step that would let a string's bytes be
// written, which Go forbids.
func TestNoStringIsWritten(t *testing.T) {
	if strings.Contains(read(t, root+"/internal/*/*.go"), "unsafe.Slice("+"unsafe.StringData") {
		t.Error("some code makes a slice of a string's memory")
	}
}
