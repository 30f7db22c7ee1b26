package matchtest

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A recorder takes the failures of Golden.
type recorder struct {
	testing.TB
	message string
}

func (r *recorder) Errorf(format string, args ...any) { r.message += fmt.Sprintf(format, args...) }

func failure(t *testing.T, path, got string, update bool) string {
	r := &recorder{TB: t}
	Golden(r, path, got, update)
	return r.message
}

func save(t *testing.T, content string) (path string) {
	path = filepath.Join(t.TempDir(), "out.golden")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestTheUsualWaysToSave(t *testing.T) {
	encodings := map[string]func(string) (string, error){
		"UTF-8":    unicode.UTF8.NewEncoder().String,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String,
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String,
	}
	for name, encode := range encodings {
		for _, style := range [][2]string{{"", "\n"}, {"", "\r\n"}, {byteOrderMark, "\n"}, {byteOrderMark, "\r\n"}} {
			for _, word := range []string{"café 😀", "一二三四五六七八九十一二三四五"} {
				saved := func(text string) string {
					content, _ := encode(style[0] + strings.ReplaceAll(text, "\n", style[1]))
					return content
				}
				path := save(t, saved(word+" *\nold\n"))
				same, other := word+" 1\nold\n", word+" 2\nnew\n"

				if got := failure(t, path, same, false) + failure(t, path, same, true); got != "" {
					t.Errorf("%s, %q: %s", name, style, got)
				}
				if got := failure(t, path, other, false); !strings.Contains(got, "\n-old\n+new\n") {
					t.Errorf("%s, %q: the failure is %q", name, style, got)
				}
				if got := failure(t, path, other, true); got != "" || load(t, path) != saved(word+" *\nnew\n") {
					t.Errorf("%s, %q: the update gives %q. %s", name, style, load(t, path), got)
				}
			}
		}
	}
}

func TestOtherFilesFailWithTheirCause(t *testing.T) {
	const text = "one\ncafé\n"
	latin1, _ := charmap.Windows1252.NewEncoder().String(text)
	wide, _ := utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String(text)
	unmarked, _ := utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM).NewEncoder().String(text)
	for content, cause := range map[string]string{
		latin1:             "line 2 has the byte 0xe9",
		wide:               "UTF-32",
		unmarked:           "UTF-32",
		"\xff\xfeo\x00n":   "half a character",
		"one\rcafé\r":      "CR alone",
		"\xfe\xff\xd8\x3d": "half a character",
	} {
		path := save(t, content)
		for _, update := range []bool{false, true} {
			got := failure(t, path, text, update)
			if !strings.Contains(got, cause) || !strings.Contains(got, "save it as UTF-8") || load(t, path) != content {
				t.Errorf("%q, update %v: the failure is %q", content, update, got)
			}
		}
	}

	if got := failure(t, save(t, "\xff\xfea\x00"), "b\xff", true); !strings.Contains(got, "cannot hold") {
		t.Errorf("the failure is %q", got)
	}
	if got := failure(t, t.TempDir(), "", true); got == "" {
		t.Error("a folder passes for a file")
	}
}

func TestAnyOutputSurvivesAnUpdate(t *testing.T) {
	for _, got := range []string{"", "a\xff*\n", "\xff\xfea\x00", "a\x00b\x00", "\ufeffa", "a\rb\r", "...\n\n", "a\x00\x00\x00"} {
		path := filepath.Join(t.TempDir(), "new", "folder", "out.golden")
		if message := failure(t, path, got, false); !strings.Contains(message, "does not exist") {
			t.Errorf("without a file: %q", message)
		}
		if message := failure(t, path, got, true) + failure(t, path, got, false); message != "" {
			t.Errorf("%q: %s", got, message)
		}
		if failure(t, path, "other", false) == "" {
			t.Errorf("the file for %q takes anything", got)
		}
	}
}

func TestAnUpdateReplacesTheFileInOneStep(t *testing.T) {
	if runtime.GOOS == "windows" || runtime.GOOS == "wasip1" {
		t.Skip("links and permissions differ here")
	}
	path := save(t, "a*\n")
	link := filepath.Join(filepath.Dir(path), "link")
	if err := os.Symlink(path, link); err != nil {
		t.Fatal(err)
	}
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
