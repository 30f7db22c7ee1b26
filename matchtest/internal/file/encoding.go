// Package file reads and writes golden files, in whatever way an editor has saved them. A byte
// order mark stays in the text as a character, so it is kept through an update as the rest is.
package file

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	textencoding "golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// An Encoding is one that a golden file may have.
type Encoding uint8

// The encodings.
const (
	Plain Encoding = iota // UTF-8, or bytes
	utf16Little
	utf16Big
)

// Decode returns the text of a file, given the output that it is to be compared with.
// If the file cannot be read, Decode returns the cause, the plain encoding, and its best
// guess at the text, which shows whether the file has wildcards.
func Decode(content, got string) (string, Encoding, error) {
	if order, found := detectUTF32(content); found {
		guess, _ := utf32.UTF32(order, utf32.IgnoreBOM).NewDecoder().String(content)
		return splitAtCR(guess), Plain, errors.New("it is UTF-32")
	}

	code := detect(content, got)
	text, err := code.decode(content, got)
	if err != nil {
		return splitAtCR(text), Plain, err
	}

	gotHasCR := strings.Contains(strings.ReplaceAll(got, "\r\n", ""), "\r")
	if guess := splitAtCR(text); guess != text && !gotHasCR {
		return guess, Plain, errors.New("its lines end in CR alone")
	}
	return text, code, nil
}

// splitAtCR makes each CR a line end, if a text has no other line ends.
func splitAtCR(text string) string {
	if strings.Contains(text, "\n") {
		return text
	}
	return strings.ReplaceAll(text, "\r", "\n")
}

// detectUTF32 reports whether every four bytes are a code point, and the first is below U+10000.
func detectUTF32(content string) (order utf32.Endianness, found bool) {
	if len(content) < 4 || len(content)%4 != 0 || content[:4] == "\x00\x00\x00\x00" {
		return order, false
	}

	little, big := true, true
	for i := 0; i < len(content); i += 4 {
		unit := content[i : i+4]
		little = little && unit[3] == 0 && unit[2] <= utf8.MaxRune>>16
		big = big && unit[0] == 0 && unit[1] <= utf8.MaxRune>>16
	}
	if little && content[2] == 0 {
		return utf32.LittleEndian, true
	}
	return utf32.BigEndian, big && content[1] == 0
}

// detect returns the encoding of a file by its byte order mark. Without one, the file
// is UTF-16 if it has NULs that got lacks, and those are the high bytes of line ends or
// of more than half of its characters.
func detect(content, got string) Encoding {
	switch {
	case strings.HasPrefix(content, "\xff\xfe"):
		return utf16Little
	case strings.HasPrefix(content, "\xfe\xff"):
		return utf16Big
	case strings.HasPrefix(content, lines.ByteOrderMark):
		return Plain
	case len(content)%2 != 0 || strings.Contains(got, "\x00"):
		return Plain
	}

	var zeros, lineEnds [2]int // by where the high byte would be
	for i := range len(content) {
		if content[i] == 0 {
			zeros[i%2]++
			if content[i^1] == '\n' {
				lineEnds[i%2]++
			}
		}
	}

	code, high := utf16Little, 1
	if lineEnds[0] > lineEnds[1] || lineEnds[0] == lineEnds[1] && zeros[0] > zeros[1] {
		code, high = utf16Big, 0
	}
	if units := len(content) / 2; lineEnds[high] == 0 && zeros[high] <= units/2 {
		return Plain
	}
	return code
}

func (e Encoding) utf16() textencoding.Encoding {
	if e == utf16Little {
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
}

// decode returns the text of a file. With an error, it returns as much as it could read.
func (e Encoding) decode(content, got string) (string, error) {
	if e == Plain {
		valid, _, hasStray := strings.Cut(strings.ToValidUTF8(content, "\xff"), "\xff")
		if hasStray && utf8.ValidString(got) {
			line := 1 + strings.Count(valid, "\n")
			return content, fmt.Errorf("it is not UTF-8 or UTF-16: line %d has the byte %#x", line, content[len(valid)])
		}
		return content, nil
	}

	// The decoder replaces what it cannot read, and then the text encodes to other bytes.
	text, _ := e.utf16().NewDecoder().String(content)
	if e.encode(text) != content {
		return text, errors.New("it is broken UTF-16: it has an incomplete character")
	}
	return text, nil
}

// CheckText returns an error if a text cannot be written in e.
func (e Encoding) CheckText(text string) error {
	if e == Plain || utf8.ValidString(text) {
		return nil
	}
	return errors.New("it is UTF-16, which cannot hold the output's bytes that are not UTF-8; save it as UTF-8 and update")
}

// encode returns the content of a file for a text that the encoding can hold.
func (e Encoding) encode(text string) string {
	content := text
	if e != Plain {
		content, _ = e.utf16().NewEncoder().String(text) // valid UTF-8 cannot fail
	}
	return content
}

// Content encodes a text, and adds a byte order mark if the file would otherwise be read
// in another encoding. Binary output can look like UTF-16, for example, and its file would
// then also accept the decoded text.
func (e Encoding) Content(text, got string) string {
	content := e.encode(text)
	_, isUTF32 := detectUTF32(content)

	// What looks like UTF-32 is only ever compared as bytes, which suits plain text.
	isMisread := !isUTF32 && detect(content, "") != Plain
	if e != Plain {
		isMisread = isUTF32 || detect(content, got) != e
	}

	if isMisread && !strings.HasPrefix(text, lines.ByteOrderMark) {
		return e.encode(lines.ByteOrderMark + text)
	}
	return content
}
