//go:build unix

package file

import (
	"fmt"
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

func write(t *testing.T, path, content string) {
	if err := Write(path, content); err != nil {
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

// linked returns a file with some permissions, and a symbolic link to it in the same folder.
func linked(t *testing.T, mode os.FileMode) (path, link string) {
	folder := t.TempDir()
	path, link = folder+"/out.golden", folder+"/link"
	if err := os.WriteFile(path, []byte("a\n"), mode); err != nil {
		t.Fatal(err)
	}
	symlink(t, path, link)
	return path, link
}

func TestAFileIsReplacedInOneStep(t *testing.T) {
	path, link := linked(t, 0o600)
	original, _ := os.Stat(path)

	write(t, link, "b\n")
	now, _ := os.Stat(path)
	files, _ := os.ReadDir(filepath.Dir(path))
	if os.SameFile(original, now) || now.Mode() != original.Mode() || load(t, path) != "b\n" || len(files) != 2 {
		t.Errorf("the file has mode %v and %q, in a folder of %d", now.Mode(), load(t, path), len(files))
	}
}

func TestAReadOnlyFileIsFoundBehindALink(t *testing.T) {
	path, link := linked(t, 0o444)
	if err := CheckWritable(link); fmt.Sprint(err) != path+" is read-only" {
		t.Errorf("got %v", err)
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

			write(t, path, got)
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

	write(t, folder+"/tests/first", "a\n")
	if _, err := os.Readlink(folder + "/tests/first"); err != nil {
		t.Fatalf("the link is gone: %v", err)
	}
	if got := load(t, folder+"/real/data/out.golden"); got != "a\n" {
		t.Errorf("its target has %q", got)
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
	if failure := fmt.Sprint(Write(path, "a\n")); !strings.Contains(failure, "cannot write "+path) || strings.Contains(failure, ".golden-") {
		t.Errorf("the failure is %q", failure)
	}
}
