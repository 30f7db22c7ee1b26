//go:build unix

package matchtest

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

func symlink(t *testing.T, target, link string) {
	if err := os.Symlink(target, link); err != nil {
		t.Fatal(err)
	}
}

func TestAnUpdateReplacesTheFileInOneStep(t *testing.T) {
	path := save(t, "a*\n")
	link := filepath.Join(filepath.Dir(path), "link")
	symlink(t, path, link)
	original, _ := os.Stat(path)

	Golden(t, link, "ab\n", true)
	if now, _ := os.Stat(path); !os.SameFile(original, now) || !now.ModTime().Equal(original.ModTime()) {
		t.Error("a file that fits is written")
	}

	Golden(t, link, "b\n", true)
	now, _ := os.Stat(path)
	files, _ := os.ReadDir(filepath.Dir(path))
	if os.SameFile(original, now) || now.Mode() != original.Mode() || load(t, path) != "b\n" || len(files) != 2 {
		t.Errorf("the file has mode %v and %q, in a folder of %d", now.Mode(), load(t, path), len(files))
	}
}

func TestOnlyANewFileFollowsTheUmask(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0))

	for _, umask := range []int{0o077, 0o002} {
		path := filepath.Join(t.TempDir(), "out.golden")
		for _, got := range []string{"new", "updated"} {
			if got == "new" {
				syscall.Umask(umask)
			} else {
				syscall.Umask(0o027)
			}

			Golden(t, path, got, true)
			if info, _ := os.Stat(path); int(info.Mode().Perm()) != 0o666&^umask {
				t.Errorf("made under the umask %#o, the %s file has mode %v", umask, got, info.Mode())
			}
		}
	}
}

func TestADanglingLinkIsFollowed(t *testing.T) {
	folder := t.TempDir()
	if err := os.MkdirAll(folder+"/real/tests", 0o777); err != nil {
		t.Fatal(err)
	}
	symlink(t, "real/tests", folder+"/tests")
	symlink(t, "second", folder+"/tests/first")
	symlink(t, "../data/out.golden", folder+"/tests/second")

	Golden(t, folder+"/tests/first", "a\n", true)
	if _, err := os.Readlink(folder + "/tests/first"); err != nil {
		t.Fatalf("the link is gone: %v", err)
	}
	if got := load(t, folder+"/real/data/out.golden"); got != "a\n" {
		t.Errorf("its target has %q", got)
	}
}

func TestWhatIsNoFileFails(t *testing.T) {
	folder := t.TempDir()
	symlink(t, "loop", folder+"/loop")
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
	link := filepath.Join(t.TempDir(), "link")
	symlink(t, path, link)
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}

	Golden(t, link, "a\n", true)
	for _, update := range []bool{false, true} {
		failure := golden.failure(t, link, "b\n", update)
		if !strings.Contains(failure, path+" is read-only") || strings.Contains(failure, "update set") || load(t, path) != "a\n" {
			t.Errorf("the file has %q. %s", load(t, path), failure)
		}
	}
}

func TestTheErrorForAFolderNamesTheFile(t *testing.T) {
	// No one can create a file in /proc, whereas root can in a folder that is read-only.
	folder := "/proc"
	if os.Geteuid() != 0 {
		folder = t.TempDir()
		if err := os.Chmod(folder, 0o555); err != nil {
			t.Fatal(err)
		}
	} else if runtime.GOOS != "linux" {
		t.Skip("root can write to any folder")
	}

	path := filepath.Join(folder, "out.golden")
	if failure := golden.failure(t, path, "a\n", true); !strings.Contains(failure, "cannot write "+path) || strings.Contains(failure, ".golden-") {
		t.Errorf("the failure is %q", failure)
	}
}
