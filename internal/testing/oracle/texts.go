package oracle

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Characters that interact stand in one family, so that they turn up together.
var (
	families = []string{
		"ab", "abAB", "abc xyz_09", "a-]", `ab*?[]\-^`, "{}\"\\ \n",
		" \t\n\v\f\r\x00", "\u0085\u00a0\u1680\u180e\u2003\u200b\u2028\u2060\u3000\ufeff",
		"kK\u212aiI\u0130\u0131", "sS\u017f\u00df\u1e9e", "σςΣθΘϴ", "\u023a\u2c65\u0250\u2c6f",
		"åÅ\u212bωΩ\u2126", "ǄǅǆᾈᾀⒶⓐ", "აᲐⴀႠ", "дДрРяЯ ", "語文字。",
		"0fF\u0663²‿$«\u00ad\u0301\ue000\uffff\x7f",
	}
	astral = []string{"😀😁a", "𐐀𐐨𝟘\U000e0001\U000f0000\U0010ffff"}
	strays = []string{"\xc3", "\xa9", "é", "\xe2\x84", "\xaa", "\u212a", "\xff", "\xf0\x9f", "\xed\xa0\x80"}
)

// Recent has characters that Unicode added or changed between 15.0 and 18.0.
var Recent = []string{
	"\u1c89\u1c8a\u0295", "\u0264\ua7cb\u019b\ua7dc", "\ua7d2\ua7d3\ua7cf\ua7ce",
	"\U0001fae9\U0002ebf0 \U000323b0", "\U00010d50\U00010d70\U00010d40",
	"\U00016ea0\U00016ebb\u20c1\u2ffc\u0897",
}

// Split returns the characters of s, each stray byte being one.
func Split(s string) []string { return strings.Split(s, "") }

// NewAlphabet chooses the few characters that texts are made of from now on.
func (g *Generator) NewAlphabet() {
	g.alphabet = Split(g.pick(families...) + g.string(1, families...))
	if g.Tcl9 && g.IntN(4) == 0 {
		g.alphabet = append(g.alphabet, Split(g.pick(astral...))...)
	}
	if g.Strays && g.IntN(3) == 0 {
		g.alphabet = append(g.alphabet, strays...)
	}
	if g.Families != nil && g.IntN(4) > 0 {
		g.alphabet = append(g.alphabet[:min(len(g.alphabet), 4)], Split(g.pick(g.Families...))...)
	}

	all := g.alphabet
	g.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	g.alphabet = all[:min(len(all), 2+g.IntN(8))]
}

// Text returns a string, most often a short one.
func (g *Generator) Text() string {
	if g.IntN(12) == 0 {
		return g.TextUpTo(150)
	}
	return g.TextUpTo(10)
}

// TextUpTo returns a string of at most about most characters.
func (g *Generator) TextUpTo(most int) string { return g.string(most, g.alphabet...) }

// Excerpt returns a few characters that s is likely to hold.
func (g *Generator) Excerpt(s string) string {
	if g.IntN(5) == 0 {
		return g.TextUpTo(3)
	}
	chars := Split(s)
	chars = chars[g.IntN(len(chars)+1):]
	return strings.Join(chars[:min(len(chars), 1+g.IntN(1+g.IntN(12)))], "")
}

// Vary returns s with some cases changed, and perhaps a character.
func (g *Generator) Vary(s string) string {
	chars := Split(s)
	recase := g.IntN(2) == 0
	for i, c := range chars {
		if r, _ := utf8.DecodeRuneInString(c); recase && r != utf8.RuneError && g.IntN(2) == 0 {
			chars[i] = string(unicode.SimpleFold(r))
		}
	}

	at := g.IntN(len(chars) + 1)
	if g.IntN(2) == 0 {
		chars = slices.Replace(chars, at, min(at+g.IntN(2), len(chars)), g.TextUpTo(1))
	}
	return strings.Join(chars, "")
}

// Pattern returns a pattern that s matches or nearly does, or else noise.
func (g *Generator) Pattern(s string) string {
	if g.IntN(5) == 0 {
		syntax := []string{"*", "*", "?", "[", "[", "]", "]", "-", "-]", `\`}
		return g.string(12, append(syntax, g.alphabet...)...)
	}

	var b strings.Builder
	chars := Split(g.Vary(s))
	plainness := 8 + g.IntN(30) // the kinds of token, of which most are the character itself
	stars := 0
	for i := 0; i < len(chars); i++ {
		c := chars[i]
		switch kind := g.IntN(plainness); {
		case kind < 3 && stars < 4: // Tcl takes exponential time in the stars
			b.WriteString("*")
			stars++
			i += g.IntN(1+len(chars)/2) - 1
		case kind == 3:
			b.WriteString("?")
		case kind == 4:
			b.WriteString("[" + g.TextUpTo(2) + c + g.pick("", "-"+g.TextUpTo(1), "-]"+g.TextUpTo(2)) + "]")
		case kind == 5 || strings.Contains(`*?[\`, c):
			b.WriteString(`\` + c)
		default:
			b.WriteString(c)
		}
	}
	return b.String()
}

// Mapping returns up to most keys that s is likely to hold, with values.
func (g *Generator) Mapping(s string, most int) [][2]string {
	pairs := make([][2]string, g.IntN(most+1))
	for i := range pairs {
		pairs[i] = [2]string{g.Excerpt(s), g.TextUpTo(3)}
		if g.IntN(3) == 0 {
			pairs[i][0] = g.Vary(pairs[i][0])
		}
	}
	return pairs
}
