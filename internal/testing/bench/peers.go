package main

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coregx/ahocorasick"
	"github.com/gobwas/glob"
	"github.com/tidwall/match"

	"github.com/tclstring/tclstring"
)

// peers returns the Go alternatives that give the same answers on this workload.
func (w *workload) peers() []competitor {
	operand := w.operand()
	position := func(s string, offset int) int {
		if offset < 0 {
			return offset
		}
		return utf8.RuneCountInString(s[:offset])
	}

	var c competitor
	switch w.Args[0] {
	case "match":
		return w.matchPeers(operand)
	case "map":
		return w.mapPeers(must(tclstring.ParseMapping(operand)))
	case "length":
		c = w.count("utf8", utf8.RuneCountInString)
	case "first":
		c = w.count("strings", func(s string) int { return position(s, strings.Index(s, operand)) })
	case "last":
		c = w.count("strings", func(s string) int { return position(s, strings.LastIndex(s, operand)) })
	case "tolower":
		c = w.build("strings", strings.ToLower)
	case "toupper":
		c = w.build("strings", strings.ToUpper)
	case "equal":
		c = w.test("strings", func(s string) bool { return strings.EqualFold(s, w.upper) })
	case "reverse":
		c = w.build("slices", func(s string) string {
			runes := []rune(s)
			slices.Reverse(runes)
			return string(runes)
		})
	case "trim":
		c = w.build("strings", func(s string) string { return strings.TrimSpace(s) }) // called as ours is
	case "is":
		c = w.classPeer()
	default:
		return nil
	}
	return []competitor{c}
}

func (w *workload) classPeer() competitor {
	switch w.Args[1] {
	case "double":
		return w.test("strconv", func(s string) bool {
			_, err := strconv.ParseFloat(s, 64)
			return err == nil
		})
	case "integer":
		return w.test("strconv", func(s string) bool {
			_, err := strconv.Atoi(s)
			return err == nil
		})
	}
	return w.test("unicode", func(s string) bool {
		return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsGraphic(r) })
	})
}

func (w *workload) matchPeers(pattern string) []competitor {
	if strings.Contains(pattern, "-]") { // only Tcl reads that as a range
		return nil
	}

	flags, tidwall := "(?s)", match.Match
	if w.fold() {
		flags, tidwall = "(?is)", match.MatchNoCase
	}
	expr := strings.NewReplacer("*", ".*", "?", ".", ".", `\.`, "(", `\(`, ")", `\)`).Replace(pattern)
	expr = strings.TrimSuffix(strings.TrimPrefix("^"+expr+"$", "^.*"), ".*$")

	peers := []competitor{w.test("regexp", regexp.MustCompile(flags+expr).MatchString)}
	if g, err := glob.Compile(pattern); err == nil && !w.fold() { // it takes one range in a set
		peers = append(peers, w.test("gobwas", func(s string) bool { return g.Match(s) }))
	}

	// It has no sets, folds only ASCII, and takes seconds on a long subject.
	if !strings.Contains(pattern, "[") && len(w.subjects) > 1 && (!bool(w.fold()) || tclstring.Is(tclstring.ASCII, pattern)) {
		peers = append(peers, w.test("tidwall", func(s string) bool { return tidwall(s, pattern) }))
	}
	return peers
}

func (w *workload) mapPeers(mapping tclstring.Mapping) []competitor {
	if w.fold() {
		return nil
	}
	replacer := newReplacer(mapping)
	peers := []competitor{w.build("Replacer", func(s string) string { return replacer.Replace(s) })}

	// It answers otherwise where a key lies inside another.
	if other := w.build(coregx, newAhoCorasick(mapping)); other.digest() == peers[0].digest() {
		peers = append(peers, other)
	}
	if key, value := mapping[0][0], mapping[0][1]; len(mapping) == 1 {
		replaceAll := func(s string) string { return strings.ReplaceAll(s, key, value) }
		peers = append(peers, w.build("ReplaceAll", replaceAll))
	}
	return peers
}

func newReplacer(mapping tclstring.Mapping) *strings.Replacer {
	words := make([]string, 0, 2*len(mapping))
	for _, pair := range mapping {
		words = append(words, pair[:]...)
	}
	return strings.NewReplacer(words...)
}

const coregx = "coregx"

// newAhoCorasick returns a mapper on github.com/coregx/ahocorasick, which finds the
// matches and leaves replacing them to its caller.
func newAhoCorasick(mapping tclstring.Mapping) func(string) string {
	builder := ahocorasick.NewBuilder()
	for _, pair := range mapping {
		builder.AddStrings(pair[:1])
	}
	automaton := must(builder.Build())

	var text []byte
	return func(s string) string {
		text = append(text[:0], s...)
		found := automaton.FindAll(text, -1)
		if len(found) == 0 {
			return s
		}

		var out strings.Builder
		out.Grow(len(s) + len(s)/8)
		copied := 0
		for _, m := range found {
			out.WriteString(s[copied:m.Start])
			out.WriteString(mapping[m.PatternID][1])
			copied = m.End
		}
		out.WriteString(s[copied:])
		return out.String()
	}
}
