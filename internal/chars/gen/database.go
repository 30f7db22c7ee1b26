package main

import (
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
		all = append(all, database{strings.TrimSuffix(strings.TrimPrefix(path, "ucd/UnicodeData-"), ".txt"), chars})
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

func parse(text string) ([]char, error) {
	chars := make([]char, utf8.MaxRune+1+strays)
	var previous rune
	for n, line := range strings.Split(strings.TrimSpace(text), "\n") {
		fields := strings.Split(strings.TrimSpace(line), ";")
		if len(fields) != 15 {
			return nil, fmt.Errorf("line %d has %d fields, not 15", n+1, len(fields))
		}
		if fields[14] == "" {
			fields[14] = fields[12]
		}
		var points []rune // the character, then its upper, lower and title case
		for _, field := range slices.Concat(fields[:1], fields[12:]) {
			if field == "" {
				field = fields[0]
			}
			r, err := strconv.ParseUint(field, 16, 32)
			if err != nil || r > utf8.MaxRune {
				return nil, fmt.Errorf("line %d: %q is no code point", n+1, field)
			}
			points = append(points, rune(r))
		}
		r, first := points[0], points[0]
		if strings.HasSuffix(fields[1], ", Last>") {
			first = previous
		}
		for ; first <= r; first++ {
			chars[first] = char{fields[2], points[1] - r, points[2] - r, points[3] - r}
		}
		previous = r
	}
	return chars, nil
}
