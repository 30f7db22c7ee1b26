package oracle

import (
	"strings"
	"unicode/utf16"
)

// This file has calls on UTF-16 units, and plain converters for their words.

// In a generated text, lone stands for the unit 0 and so on, which lets a text hold surrogates.
const lone = 0xE0000

// UnitCalls returns n calls that are rich in emoji, lone surrogates, NUL and
// high bytes, in Tcl 8's own bytes. With latin1, no character is past U+00FF.
func (g *Generator) UnitCalls(n int, latin1 bool) [][]string {
	g.Families = []string{
		"😀😁\x00é", "😀𐐨𐐀\uffffＡａ-", "😀😁\U000ed83d\U000ede00", "\x00ÿµÀ\u0080\u00a0", "🎉\ue000\ud7ff",
	}
	calls := g.Calls(n)
	for _, words := range calls {
		for i, word := range words {
			words[i] = Modified(unitsOf(word, latin1))
		}
	}
	return calls
}

// unitsOf returns the units that a generated word stands for.
func unitsOf(word string, latin1 bool) (units []uint16) {
	for _, r := range word {
		switch {
		case latin1 && r > 0xFF:
			units = append(units, uint16(r)&0xFF|0x80)
		case r >= lone:
			units = append(units, uint16(r))
		default:
			units = utf16.AppendRune(units, r)
		}
	}
	return units
}

// Modified returns units in Tcl 8's own bytes.
func Modified(units []uint16) string {
	var b strings.Builder
	for _, u := range units {
		switch {
		case u == 0:
			b.WriteString("\xc0\x80")
		case utf16.IsSurrogate(rune(u)):
			b.Write([]byte{0xED, 0x80 | byte(u>>6)&0x3F, 0x80 | byte(u)&0x3F})
		default:
			b.WriteRune(rune(u))
		}
	}
	return b.String()
}

// Units undoes Modified.
func Units(s string) (units []uint16) {
	for s != "" {
		u, size := uint16(s[0]), 1
		if u >= 0xC0 {
			size = min(2+int(u>>5&1), len(s))
			u &= 0x1F
		}
		for _, c := range []byte(s[1:size]) {
			u = u<<6 | uint16(c&0x3F)
		}
		units = append(units, u)
		s = s[size:]
	}
	return units
}

// Joined returns units in UTF-8, with three bytes for a lone surrogate.
func Joined(units []uint16) (s string) {
	for i := 0; i < len(units); i++ {
		switch r := utf16.Decode(units[i:min(i+2, len(units))])[0]; {
		case r > 0xFFFF:
			s += string(r)
			i++
		case utf16.IsSurrogate(rune(units[i])):
			s += Modified(units[i : i+1])
		default:
			s += string(r)
		}
	}
	return s
}

// Widen writes each byte as the code point of its value, so that JSON can hold it.
func Widen(s string) string {
	runes := make([]rune, len(s))
	for i := range runes {
		runes[i] = rune(s[i])
	}
	return string(runes)
}

// Narrow undoes Widen.
func Narrow(s string) string {
	var b []byte
	for _, r := range s {
		b = append(b, byte(r))
	}
	return string(b)
}
