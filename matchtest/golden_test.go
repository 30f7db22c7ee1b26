package matchtest

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A recorder takes the failures and the log of Golden or Snapshot.
type recorder struct {
	testing.TB
	failure, log string
}

func (r *recorder) Errorf(format string, args ...any) { r.failure += fmt.Sprintf(format, args...) }
func (r *recorder) Logf(format string, args ...any)   { r.log += fmt.Sprintf(format+"\n", args...) }

// A goldenFunc is Golden or Snapshot.
type goldenFunc struct {
	check func(t testing.TB, path, got string, update bool)
	mark  string // what ends a line with wildcards
}

var (
	golden   = goldenFunc{Golden, ""}
	snapshot = goldenFunc{Snapshot, " (glob)"}
)

func forBoth(t *testing.T, test func(t *testing.T, c goldenFunc)) {
	t.Run("Golden", func(t *testing.T) { test(t, golden) })
	t.Run("Snapshot", func(t *testing.T) { test(t, snapshot) })
}

func (c goldenFunc) run(t *testing.T, path, got string, update bool) *recorder {
	r := &recorder{TB: t}
	c.check(r, path, got, update)
	return r
}

func (c goldenFunc) failure(t *testing.T, path, got string, update bool) string {
	return c.run(t, path, got, update).failure
}

// marked returns a want of Diff with the function's mark on each line that has wildcards.
func (c goldenFunc) marked(want string) string {
	lines := strings.Split(want, "\n")
	for i, line := range lines {
		if line == "..." || strings.ContainsAny(line, "*?") {
			lines[i] += c.mark
		}
	}
	return strings.Join(lines, "\n")
}

func save(t *testing.T, content string) (path string) {
	path = filepath.Join(t.TempDir(), "out.golden")
	overwrite(t, path, content)
	return path
}

func overwrite(t *testing.T, path, content string) {
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func load(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestASnapshotIsWrittenAsItIs(t *testing.T) {
	const plain = "token: ***\nC:\\Temp\\app\n...\n[x]?\n"
	path := filepath.Join(t.TempDir(), "out")
	Snapshot(t, path, plain+"*.go (glob)\n", true)
	if got, want := load(t, path), plain+`\*.go (glob) (glob)`+"\n"; got != want {
		t.Errorf("the file has %q, want %q", got, want)
	}
}

func TestALoneLineEndIsRecorded(t *testing.T) {
	forBoth(t, func(t *testing.T, c goldenFunc) {
		for got, want := range map[string]string{"": "", "\n": "\n", "\r\n": "\n"} {
			path := filepath.Join(t.TempDir(), "out")
			if c.check(t, path, got, true); load(t, path) != want {
				t.Errorf("%q is recorded as %q", got, load(t, path))
			}
		}
	})
}

// randomOutput returns a few fragments that the syntax of a want or of a file could misread.
func randomOutput(r *rand.Rand) string {
	fragments := []string{
		"a", "*", "?", "[a]", `\`, "...", " (glob)", "\n", "\n", "\r", "\r\n", byteOrderMark,
		"\xff", "\xff\xfe", "\x00", "a\x00", "\x00\x00\x00", "é",
	}
	var b strings.Builder
	for range r.IntN(6) {
		b.WriteString(fragments[r.IntN(len(fragments))])
	}
	return b.String()
}

// misreadings returns the outputs that a wrong reading of a recorded output would accept.
func misreadings(got string) []string {
	others := []string{got + "\nx", "x\n" + got, strings.ReplaceAll(got, "\xff\xfea\x00", "a")}
	for _, pair := range [][2]string{
		{"*", "x"}, {"*", `\*`}, {"?", "x"}, {"[a]", "a"}, {`\`, `\\`}, {`\`, ""}, {"...", "x"},
		{" (glob)", ""}, {" (glob)", " (glob) (glob)"}, {"\x00", ""}, {"\r", "\n"},
	} {
		others = append(others, strings.ReplaceAll(got, pair[0], pair[1]))
	}
	return others
}

func TestARecordedSnapshotAcceptsNoOtherOutput(t *testing.T) {
	t.Parallel()
	essence := func(s string) string {
		return strings.TrimSuffix(strings.ReplaceAll(strings.TrimLeft(s, byteOrderMark), "\r\n", "\n"), "\n")
	}

	r := rand.New(rand.NewPCG(2, 5))
	folder := t.TempDir()
	for i := range 400 {
		path, got := filepath.Join(folder, fmt.Sprint(i)), randomOutput(r)
		if failure := snapshot.failure(t, path, got, true) + snapshot.failure(t, path, got, false); failure != "" {
			t.Fatalf("%q: %s", got, failure)
		}

		for _, other := range append(misreadings(got), randomOutput(r)) {
			if essence(other) != essence(got) && snapshot.failure(t, path, other, false) == "" {
				t.Fatalf("the file %q, recorded from %q, accepts %q", load(t, path), got, other)
			}
		}
	}
}

func TestAFileThatWasWrittenCanBeUpdated(t *testing.T) {
	t.Parallel()
	outputs := []string{
		"10%\r100%", "done", "caf\xe9\n", "cafe\n", "\x01\x00\x00\x00\x02\x00\x00\x00", "\x03\x00\x00\x00*\x00\x00\x00",
		"", "\xff\xfea\x00", "b\xff", "a\x00b\x00", "\ufeffa", "a\rb\r", "...\n\n", "a\xff*\n",
	}
	r := rand.New(rand.NewPCG(3, 5))
	for len(outputs) < 200 {
		// Such lines, between bare CRs, cannot be told from wildcards in a file saved with CR.
		if got := randomOutput(r); !strings.Contains(got, "\r") || !strings.ContainsAny(got, ".(") {
			outputs = append(outputs, got)
		}
	}

	forBoth(t, func(t *testing.T, c goldenFunc) {
		path := filepath.Join(t.TempDir(), "new", "folder", "out.golden")
		if failure := c.failure(t, path, "", false); !strings.Contains(failure, "does not exist") {
			t.Errorf("without a file: %q", failure)
		}

		for i, got := range outputs {
			if failure := c.failure(t, path, got, true) + c.failure(t, path, got, false); failure != "" {
				t.Fatalf("%q, after %q: %s", got, outputs[:i][max(i-1, 0):], failure)
			}
			if c.failure(t, path, "other", false) == "" {
				t.Fatalf("the file for %q takes anything", got)
			}
		}
	})
}

func TestAFileThatIsTheOutputFits(t *testing.T) {
	forBoth(t, func(t *testing.T, c goldenFunc) {
		for _, got := range []string{"\ufeffa,b\r\n1,2\r\n", "\ufeff\ufeffa\n"} {
			if failure := c.failure(t, save(t, got), got, false); failure != "" {
				t.Errorf("%q: %s", got, failure)
			}
		}

		path := save(t, "\ufeffa\nb\n")
		if failure := c.failure(t, path, "\ufeffa\nc\n", false); !strings.Contains(failure, " a\n-b\n+c\n") {
			t.Errorf("the failure is %q", failure)
		}
		c.check(t, path, "\ufeffa\nc\n", true)
		if got := load(t, path); got != "\ufeffa\nc\n" {
			t.Errorf("the update gives %q", got)
		}
	})
}

// TestReleasedFilesStillFit reads files that the first releases of Golden and of Snapshot wrote,
// each beside its output. Those named "edited" and "marks" had wildcards, and were then updated
// by that release.
func TestReleasedFilesStillFit(t *testing.T) {
	for extension, c := range map[string]goldenFunc{".golden": golden, ".snapshot": snapshot} {
		paths, _ := filepath.Glob("testdata/released/*" + extension)
		if len(paths) == 0 {
			t.Fatalf("there are no %s files", extension)
		}

		for _, released := range paths {
			content := load(t, released)
			got := load(t, strings.TrimSuffix(released, extension)+".out")
			path := save(t, content)
			if failure := c.failure(t, path, got, false) + c.failure(t, path, got, true); failure != "" {
				t.Errorf("%s: %s", released, failure)
			}
			if load(t, path) != content {
				t.Errorf("%s is changed by an update", released)
			}
			if c.failure(t, path, "other\n"+got, false) == "" {
				t.Errorf("%s takes another output", released)
			}
		}
	}
}
