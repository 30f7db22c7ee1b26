package checks

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// read returns the files that match a pattern, joined.
func read(t *testing.T, pattern string) (text string) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("there is no %s", pattern)
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		text += strings.ReplaceAll(string(content), "\r\n", "\n")
	}
	return text
}

// goCommand runs go in the root of the module, and returns what it prints.
func goCommand(t *testing.T, args ...string) string {
	cmd := exec.Command("go", args...)
	var complaints strings.Builder
	cmd.Dir, cmd.Stderr = root, &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("go %q: %v\n%s", args, err, &complaints)
	}
	return string(out)
}

// runProgram checks that a program prints the comments after its calls.
func runProgram(t *testing.T, source string) {
	path := filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(path, []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	var want string
	for _, comment := range regexp.MustCompile(`\) +// (.*\n)`).FindAllStringSubmatch(source, -1) {
		want += comment[1]
	}
	if diff := cmp.Diff(want, goCommand(t, "run", path)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// TestSnippets runs each fenced block of the docs, or else finds it among the
// examples or in the CI scripts, which run it.
func TestSnippets(t *testing.T) {
	t.Parallel()
	needToolchain(t)
	docs := read(t, root+"/README.md") + read(t, root+"/docs/*.md")
	examples := readExamples(t, "/example*_test.go", "/examples/*/*.go", "/matchtest/example_test.go")
	scripts := read(t, root+"/.ci/*")
	for _, block := range regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$").FindAllStringSubmatch(docs, -1) {
		switch kind, text := block[1], block[2]; {
		case kind == "go" && strings.HasPrefix(text, "package main"):
			runProgram(t, text)
		case kind == "go":
			if !examples.have(text) {
				t.Errorf("no example has this code whole, and no %q comment says what it leaves out:\n%s", omissionMark, text)
			}
		case kind == "console":
			for _, dialogue := range strings.Split("\n"+text, "\n$ go ")[1:] {
				command, want, _ := strings.Cut(dialogue, "\n")
				args := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(command, -1)
				for i := range args {
					args[i] = strings.Trim(args[i], "'")
				}
				if got := goCommand(t, args...); squeeze(got) != squeeze(want) {
					t.Errorf("go %s prints %q, want %q", command, got, want)
				}
			}
		case kind == "sh":
			for _, line := range strings.Split(text, "\n") {
				if !strings.Contains(scripts, strings.TrimSpace(line)) {
					t.Errorf("CI does not run %q", line)
				}
			}
		default:
			t.Errorf("nothing checks this block:\n%s", block[0])
		}
	}
}

// TestLinks checks that each link of the docs leads to a file, and to a heading that it has.
func TestLinks(t *testing.T) {
	pages, _ := filepath.Glob(root + "/docs/*.md")
	for _, page := range append(pages, root+"/README.md") {
		for _, link := range regexp.MustCompile(`\]\(([\w./]*)#?([\w-]*)\)`).FindAllStringSubmatch(read(t, page), -1) {
			file, anchor := link[1], link[2]
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}

			if text := read(t, target); anchor != "" && !slices.Contains(anchors(text), anchor) {
				t.Errorf("%s links to %s#%s, which is no heading", page, file, anchor)
			}
		}
	}
}

// anchors returns the names by which the headings of a page can be linked to.
func anchors(page string) (names []string) {
	punctuation := regexp.MustCompile(`[^\w -]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(page, -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(words, " ", "-"))
	}
	return names
}

// TestTableOfCalls runs both columns of the table from Tcl to Go.
func TestTableOfCalls(t *testing.T) {
	t.Parallel()
	needToolchain(t)
	rows := regexp.MustCompile("(?m)^\\| `(string .*)` \\| `(.*)` \\| `(.*)` \\|$").FindAllStringSubmatch(read(t, root+"/docs/calls.md"), -1)
	if len(rows) < 24 {
		t.Fatalf("found %d rows, too few for every subcommand", len(rows))
	}
	program := fmt.Sprintf("package main\nimport \"fmt\"\nimport . %q\nfunc main() {\n", module)
	script, want := "", []string{}
	for _, row := range rows {
		program += fmt.Sprintf("fmt.Println(%s) // %s\n", row[2], row[3])
		if !strings.Contains(row[1], "insert") && !strings.Contains(row[1], "-failindex") {
			script += "puts [" + row[1] + "]\n"
			want = append(want, strings.NewReplacer("true", "1", "false", "0", " <nil>", "").Replace(row[3]))
		}
	}
	runProgram(t, program+"}\n")
	t.Run("tclsh", func(t *testing.T) {
		if version, _ := oracle.Version("tclsh"); !strings.HasPrefix(version, "8.6.") {
			t.Skip("there is no tclsh 8.6 on the PATH")
		}
		got, err := oracle.Run("tclsh", script, nil)
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("error %v; (-want +got):\n%s", err, diff)
		}
	})
}
