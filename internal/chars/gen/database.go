package main

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// files has one file in the format of UnicodeData.txt for each version. Only
// the code point, the general category and the simple case mappings are read.
//
//go:embed ucd/UnicodeData-*.txt
var files embed.FS

// A database is one version of the Unicode Character Database.
type database struct {
	version string
	chars   []char // by code point
}

// A char is an entry. Its mappings are what they add to the code point.
type char struct {
	category            string // "" if unassigned
	upper, lower, title rune
}

// readDatabases returns every version, oldest first.
func readDatabases() (all []database, err error) {
	paths, _ := fs.Glob(files, "ucd/*")
	for _, path := range paths {
		text, _ := files.ReadFile(path)
		chars, err := parse(string(text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		version := strings.TrimSuffix(strings.TrimPrefix(path, "ucd/UnicodeData-"), ".txt")
		all = append(all, database{version, chars})
	}
	return all, nil
}

// name returns the version's constant: Unicode15 for 15.0.0, Unicode15_1 for 15.1.0.
func (d database) name() string {
	parts := strings.Split(d.version, ".")
	for len(parts) > 1 && parts[len(parts)-1] == "0" {
		parts = parts[:len(parts)-1]
	}
	return "Unicode" + strings.Join(parts, "_")
}

// The fields of a line.
const (
	pointField    = 0
	nameField     = 1
	categoryField = 2
	upperField    = 12 // then the lower case
	titleField    = 14
	fieldCount    = 15
)

func parse(text string) ([]char, error) {
	chars := make([]char, utf8.MaxRune+1+strays)
	var previous rune
	for n, line := range strings.Split(strings.TrimSpace(text), "\n") {
		fields := strings.Split(strings.TrimSpace(line), ";")
		r, entry, err := parseEntry(fields)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", n+1, err)
		}

		// A range is written as its first and its last character.
		first := r
		if strings.HasSuffix(fields[nameField], ", Last>") {
			first = previous
		}
		for ; first <= r; first++ {
			chars[first] = entry
		}
		previous = r
	}
	return chars, nil
}

func parseEntry(fields []string) (rune, char, error) {
	if len(fields) != fieldCount {
		return 0, char{}, fmt.Errorf("it has %d fields, not %d", len(fields), fieldCount)
	}
	fields[titleField] = cmp.Or(fields[titleField], fields[upperField])

	var points []rune // the character, then its upper, lower and title case
	for _, field := range slices.Concat(fields[:nameField], fields[upperField:]) {
		r, err := strconv.ParseUint(cmp.Or(field, fields[pointField]), 16, 32)
		if err != nil || r > utf8.MaxRune {
			return 0, char{}, fmt.Errorf("%q is no code point", field)
		}
		points = append(points, rune(r))
	}
	r := points[0]
	return r, char{fields[categoryField], points[1] - r, points[2] - r, points[3] - r}, nil
}
