package matchtest

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestTheUsualWaysToSave(t *testing.T) {
	encodings := map[string]func(string) (string, error){
		"UTF-8":    unicode.UTF8.NewEncoder().String,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String,
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String,
	}
	styles := []struct{ mark, lineEnd string }{{"", "\n"}, {"", "\r\n"}, {byteOrderMark, "\n"}, {byteOrderMark, "\r\n"}}

	forBoth(t, func(t *testing.T, c goldenFunc) {
		for name, encode := range encodings {
			for _, style := range styles {
				for _, word := range []string{"café 😀", "一二三四五六七八九十一二三四五"} {
					saved := func(text string) string {
						content, _ := encode(style.mark + strings.ReplaceAll(c.marked(text), "\n", style.lineEnd))
						return content
					}
					path := save(t, saved(word+" *\nold\n"))
					same, other := word+" 1\nold\n", word+" 2\nnew\n"

					if got := c.failure(t, path, same, false) + c.failure(t, path, same, true); got != "" {
						t.Errorf("%s, %q: %s", name, style, got)
					}
					if got := c.failure(t, path, other, false); !strings.Contains(got, "\n-old\n+new\n") {
						t.Errorf("%s, %q: the failure is %q", name, style, got)
					}
					if got := c.failure(t, path, other, true); got != "" || load(t, path) != saved(word+" *\nnew\n") {
						t.Errorf("%s, %q: the update gives %q. %s", name, style, load(t, path), got)
					}
				}
			}
		}
	})
}

func TestAnUnreadableFileFailsWithItsCause(t *testing.T) {
	const got = "one\ncafé\n"
	forBoth(t, func(t *testing.T, c goldenFunc) {
		for cause, encode := range map[string]func(string) (string, error){
			"line 2 has the byte 0xe9": charmap.Windows1252.NewEncoder().String,
			"UTF-32":                   utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String,
		} {
			for _, want := range []string{got, "o*\ncafé\n", "...\ncafé\n"} {
				content, _ := encode(c.marked(want))
				path := save(t, content)
				failure := c.failure(t, path, got, false)
				if !strings.Contains(failure, cause) || !strings.Contains(failure, "save it as UTF-8") {
					t.Errorf("%q: the failure is %q", content, failure)
				}

				// Only a file with wildcards to lose is refused by an update.
				refusal := c.failure(t, path, got, true)
				if want == got && (refusal != "" || strings.TrimPrefix(load(t, path), byteOrderMark) != got) {
					t.Errorf("%q is updated to %q. %s", content, load(t, path), refusal)
				}
				if want != got && (refusal != failure || load(t, path) != content) {
					t.Errorf("%q is updated to %q. %s", content, load(t, path), refusal)
				}
			}
		}
	})
}

func TestUTF16CannotHoldStrayBytes(t *testing.T) {
	const got = "b\xff"
	if failure := golden.failure(t, save(t, "\xff\xfea\x00*\x00"), got, true); !strings.Contains(failure, "cannot hold") {
		t.Errorf("with a wildcard, the failure is %q", failure)
	}

	path := save(t, "\xff\xfea\x00")
	if failure := golden.failure(t, path, got, true) + golden.failure(t, path, got, false); failure != "" {
		t.Errorf("without a wildcard, the failure is %q", failure)
	}
}
