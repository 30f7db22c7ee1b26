package matchtest

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// This file finds out how a golden file was saved. A byte order mark stays in the
// text as a character, so it is kept through an update as the rest is.

// An encoding is one that a golden file may have.
type encoding uint8

const (
	plain encoding = iota // UTF-8, or bytes
	utf16Little
	utf16Big
)

// decode returns the text of a file, given what it is to be compared with.
func decode(content, got string) (string, encoding, error) {
	if isUTF32(content) {
		return "", plain, errors.New("it is UTF-32")
	}

	code := detect(content, got)
	text, err := code.decode(content, got)
	if err != nil {
		return "", code, err
	}

	endsLinesInCR := strings.Contains(text, "\r") && !strings.Contains(text, "\n")
	if endsLinesInCR && !strings.Contains(strings.ReplaceAll(got, "\r\n", ""), "\r") {
		return "", code, errors.New("its lines end in CR alone")
	}
	return text, code, nil
}

// isUTF32 reports whether every four bytes are a code point, and the first is below U+10000.
func isUTF32(content string) bool {
	if len(content) < 4 || len(content)%4 != 0 || content[:4] == "\x00\x00\x00\x00" {
		return false
	}

	little, big := true, true
	for i := 0; i < len(content); i += 4 {
		unit := content[i : i+4]
		little = little && unit[3] == 0 && unit[2] <= utf8.MaxRune>>16
		big = big && unit[0] == 0 && unit[1] <= utf8.MaxRune>>16
	}
	return little && content[2] == 0 || big && content[1] == 0
}

// detect goes by a byte order mark. Without one, NULs that got lacks show UTF-16, if
// they make line ends, or half of its characters ASCII.
func detect(content, got string) encoding {
	switch {
	case strings.HasPrefix(content, "\xff\xfe"):
		return utf16Little
	case strings.HasPrefix(content, "\xfe\xff"):
		return utf16Big
	case len(content)%2 != 0 || strings.Contains(got, "\x00"):
		return plain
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
		return plain
	}
	return code
}

func (e encoding) order() unicode.Endianness {
	if e == utf16Little {
		return unicode.LittleEndian
	}
	return unicode.BigEndian
}

func (e encoding) decode(content, got string) (string, error) {
	if e == plain {
		if at := firstStray(content); at >= 0 && utf8.ValidString(got) {
			line := 1 + strings.Count(content[:at], "\n")
			return "", fmt.Errorf("it is not UTF-8 or UTF-16: line %d has the byte %#x", line, content[at])
		}
		return content, nil
	}

	// The decoder replaces what it cannot read, which the way back shows.
	text, _ := unicode.UTF16(e.order(), unicode.IgnoreBOM).NewDecoder().String(content)
	if again, _ := e.encode(text); again != content {
		return "", errors.New("it is broken UTF-16: it has half a character")
	}
	return text, nil
}

func (e encoding) encode(text string) (string, error) {
	if e == plain {
		return text, nil
	}
	if !utf8.ValidString(text) {
		return "", errors.New("it is UTF-16, which cannot hold the output's bytes that are not UTF-8; " +
			"save it as UTF-8 and update")
	}
	return unicode.UTF16(e.order(), unicode.IgnoreBOM).NewEncoder().String(text)
}

// firstStray returns the offset of the first byte that is not UTF-8, or -1.
func firstStray(s string) int {
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if r == utf8.RuneError && size == 1 {
			return i
		}
		i += size
	}
	return -1
}
