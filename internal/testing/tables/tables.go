// Package tables lists the library's dialects and subcommands from its own tables, so that the
// tests cover a new row without a list of their own.
package tables

import (
	"slices"

	"github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/release"
)

// Dialects returns every dialect, from the oldest to the newest.
func Dialects() (all []tclstring.Dialect) {
	for row := range release.Table {
		all = append(all, tclstring.Dialect(row))
	}
	slices.SortFunc(all, func(a, b tclstring.Dialect) int { return release.Table[a].Number - release.Table[b].Number })
	return all
}

// Subcommands returns each subcommand of any dialect, with the newest dialect that has it.
func Subcommands() map[string]tclstring.Dialect {
	newest := map[string]tclstring.Dialect{}
	for _, d := range Dialects() {
		for _, name := range d.Subcommands() {
			newest[name] = d
		}
	}
	return newest
}
