//go:build unix

package matchtest

import (
	"os"
	"strings"
	"testing"
)

func TestWhatIsNoFileFails(t *testing.T) {
	folder := t.TempDir()
	if err := os.Symlink("loop", folder+"/loop"); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{folder, folder + "/loop", save(t, "") + "/below"} {
		for _, update := range []bool{false, true} {
			if golden.failure(t, path, "", update) == "" {
				t.Errorf("%s passes for a file", path)
			}
		}
	}
}

func TestAReadOnlyFileIsNotReplaced(t *testing.T) {
	path := save(t, "a\n")
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}

	Golden(t, path, "a\n", true)
	for _, update := range []bool{false, true} {
		failure := golden.failure(t, path, "b\n", update)
		if !strings.Contains(failure, path+" is read-only") || strings.Contains(failure, "update set") || load(t, path) != "a\n" {
			t.Errorf("the file has %q. %s", load(t, path), failure)
		}
	}
}

func TestAFileThatFitsIsNotWritten(t *testing.T) {
	path := save(t, "a*\n")
	original, _ := os.Stat(path)

	Golden(t, path, "ab\n", true)
	if now, _ := os.Stat(path); !os.SameFile(original, now) || !now.ModTime().Equal(original.ModTime()) {
		t.Error("it is written")
	}
}
