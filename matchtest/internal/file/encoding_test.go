package file

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// unreadable has the ways to save a text that cannot be read, with the cause that each gives.
var unreadable = []struct {
	cause string
	save  func(text string) (string, error)
}{
	{"line 2 has the byte 0xe9", charmap.Windows1252.NewEncoder().String},
	{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String},
	{"UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM).NewEncoder().String},
	{"CR alone", func(text string) (string, error) { return strings.ReplaceAll(text, "\n", "\r"), nil }},
	{"an incomplete character", func(text string) (string, error) {
		content, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		return content + "x", err
	}},
	{"an incomplete character", func(text string) (string, error) {
		content, err := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
		return content + "\xd8\x3d", err
	}},
}

// The guess at the text has to show the wildcards, since an update must not lose them.
func TestAnUnreadableFileGivesItsCauseAndItsWildcards(t *testing.T) {
	for _, way := range unreadable {
		content, _ := way.save("o*\ncafé\n...\n")
		text, code, err := Decode(content, "one\ncafé\n")
		if err == nil || !strings.Contains(err.Error(), way.cause) || code != Plain {
			t.Errorf("%q: the encoding is %d, and the error %v", content, code, err)
		}
		if !strings.Contains(text, "o*\n") || !strings.Contains(text, "\n...\n") {
			t.Errorf("%q is guessed to be %q", content, text)
		}
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	for _, code := range []Encoding{Plain, utf16Little, utf16Big} {
		for _, text := range []string{"café 😀\n", "一二三", "a\x00b\n", "a\x00b\x00", "\ufeffa\r\n"} {
			read, readCode, err := Decode(code.Content(text, text), text)
			if strings.TrimPrefix(read, "\ufeff") != strings.TrimPrefix(text, "\ufeff") || readCode != code || err != nil {
				t.Errorf("%q in encoding %d is read as %q in %d: %v", text, code, read, readCode, err)
			}
		}
	}
}
