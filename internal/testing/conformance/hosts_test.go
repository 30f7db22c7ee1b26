package conformance

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	. "github.com/tclstring/tclstring"
	"github.com/tclstring/tclstring/internal/testing/oracle"
)

// This file holds each encoding to a slow reference, which decodes every word
// whole, works on its characters, and encodes the result.

const firstStray = utf8.MaxRune + 1

func slowDecode(e Encoding, s string) (text []rune) {
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case e == Bytes:
			r, size = rune(s[0]), 1
		case e == ModifiedUTF8 && strings.HasPrefix(s, "\xc0\x80"):
			r, size = 0, 2
		case e != UTF8 && len(s) >= 3 && s[0] == 0xED && s[1]>>5 == 5 && s[2]>>6 == 2:
			r, size = rune(oracle.Units(s[:3])[0]), 3
		case r == utf8.RuneError && size == 1:
			r = firstStray + rune(s[0])
		case size == 4 && e != UTF8:
			var high rune
			high, r = utf16.EncodeRune(r)
			text = append(text, high)
		}
		text = append(text, r)
		s = s[size:]
	}
	return text
}

// wholes groups the characters, with each pair together.
func wholes(text []rune) (groups [][]rune) {
	for len(text) > 0 {
		n := 1
		if len(text) > 1 && utf16.DecodeRune(text[0], text[1]) != utf8.RuneError {
			n = 2
		}
		groups = append(groups, text[:n])
		text = text[n:]
	}
	return groups
}

func slowEncode(e Encoding, text []rune) string {
	var out []byte
	for _, whole := range wholes(text) {
		switch r := whole[0]; {
		case e == Bytes:
			out = append(out, byte(r))
		case r >= firstStray:
			out = append(out, byte(r-firstStray))
		case len(whole) == 2 && e == UTF16Units:
			out = utf8.AppendRune(out, utf16.DecodeRune(r, whole[1]))
		case utf16.IsSurrogate(r) || r == 0 && e == ModifiedUTF8:
			for _, unit := range whole {
				out = append(out, oracle.Modified([]uint16{uint16(unit)})...)
			}
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return string(out)
}

// recase maps each character by a typed function.
func recase(e Encoding, text []rune, convert func(string) string) []rune {
	out := slices.Clone(text)
	for i, r := range text {
		if mapped := []rune(convert(string(r)))[0]; utf8.ValidRune(r) && (e != Bytes || mapped <= 0xFF) {
			out[i] = mapped
		}
	}
	return out
}

func slowRange(class Class, text []rune) int {
	return slices.IndexFunc(append(slices.Clone(text), -1), func(r rune) bool { return !class.Contains(r) })
}

func slowFind(text, needle []rune, from, to int) (first, last int) {
	first, last = -1, -1
	for i := from; len(needle) > 0 && i+len(needle) <= min(to, len(text)); i++ {
		if slices.Equal(text[i:i+len(needle)], needle) {
			last = i
			if first < 0 {
				first = i
			}
		}
	}
	return first, last
}

func slowTrim(text, set []rune) []rune {
	left, members := wholes(text), wholes(set)
	isMember := func(whole []rune) bool {
		return slices.ContainsFunc(members, func(m []rune) bool { return slices.Equal(m, whole) })
	}
	for len(left) > 0 && isMember(left[0]) {
		left = left[1:]
	}
	for len(left) > 0 && isMember(left[len(left)-1]) {
		left = left[:len(left)-1]
	}
	return slices.Concat(left...)
}

// slowReplace maps text, whose characters compare as those of folded do.
func slowReplace(text, folded []rune, keys, values [][]rune) (out []rune) {
	for i := 0; i < len(text); {
		n := slices.IndexFunc(keys, func(key []rune) bool {
			return len(key) > 0 && slices.Equal(key, folded[i:min(i+len(key), len(text))])
		})
		if n < 0 {
			out = append(out, text[i])
			i++
		} else {
			out = append(out, values[n]...)
			i += len(keys[n])
		}
	}
	return out
}

// A hostText makes texts of a few fragments, which are rich in what encodings read differently.
type hostText struct {
	*rand.Rand
	substrings []string
}

func newHostText(r *rand.Rand) hostText {
	all := []string{
		"a", "A", "k", " ", "é", "É", "ÿ", "\u212a", "한", "\uffff", "Ａ", "ａ", "😀", "😁", "𐐨", "𐐀",
		"\xed\xa0\xbd", "\xed\xb8\x80", "\xed\xa0\xbd\xed\xb8\x80", "\x00", "\xc0\x80",
		"\xc0", "\x80", "\xf1", "\xed\xa0", "\xbd", "\xf0\x9f", "\x98\x80", "\x8d\xa0\x80", "plain words ",
	}
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return hostText{r, all[:1+r.IntN(7)]}
}

func (h hostText) upTo(most int) (s string) {
	for range h.IntN(most + 1) {
		s += h.substrings[h.IntN(len(h.substrings))]
	}
	return s
}

// slowCalls returns calls on s, each followed by its answer.
func slowCalls(h hostText, e Encoding, s string) [][]string {
	decode := func(s string) []rune { return slowDecode(e, s) }
	encode := func(parts ...[]rune) string { return slowEncode(e, slices.Concat(parts...)) }
	fold := func(s string) []rune { return recase(UTF8, decode(s), ToLower) }
	num, flag := func(n int) string { return fmt.Sprint(n) }, formatBool

	text := decode(s)
	from := h.IntN(len(text) + 1)
	to := from + h.IntN(min(len(text)-from, []int{3, 9, len(text)}[h.IntN(3)])+1)
	position := func(i int) string { return []string{num(i), fmt.Sprint("end-", len(text)-1-i)}[h.IntN(2)] }
	first, last := position(from), position(to-1)

	// Words that agree with s in part, in any encoded form.
	form := []Encoding{e, UTF16Units}[h.IntN(2)]
	if e != ModifiedUTF8 {
		form = e
	}
	needle := []string{slowEncode(form, text[from:min(to, from+40)]), h.upTo(2)}[h.IntN(2)]
	other := slowEncode(form, text[:to]) + h.upTo(1)
	short, key := h.upTo(3), h.upTo(2)
	pattern := []string{"*" + needle + "*", "*" + needle + "?*" + key, short + "*[" + key + "-" + short + "]?",
		"[" + key + "]*?" + needle + "*", "[a-]" + short + "]*", strings.Repeat("?", len(text))}[h.IntN(6)]
	list := Tcl86.JoinList([]string{needle, short, key, ""})
	values := [][]rune{decode(short), nil}

	firstAt, _ := slowFind(text, decode(needle), from, len(text))
	_, lastAt := slowFind(text, decode(needle), 0, to)
	reversed := wholes(text)
	slices.Reverse(reversed)
	replaced := encode(text[:from], decode(short), text[to:])
	if from == to {
		replaced = encode(text)
	}
	cut := func(text []rune) []rune { return text[:min(len(text), to)] }

	return [][]string{
		{"length", s, num(len(text))},
		{"index", s, first, encode(text[from:min(from+1, len(text))])},
		{"range", s, first, last, encode(text[from:to])},
		{"first", needle, s, first, num(firstAt)},
		{"last", needle, s, last, num(lastAt)},
		{"wordend", s, first, num(min(from+max(slowRange(WordChar, text[from:]), 1), len(text)))},
		{"is", "control", s, flag(slowRange(Control, text) == len(text))},
		{"is", "print", s, flag(slowRange(Print, text) == len(text))},
		{"compare", s, other, num(slices.Compare(text, decode(other)))},
		{"compare", "-nocase", other, s, num(slices.Compare(fold(other), fold(s)))},
		{"equal", s, other, flag(slices.Equal(text, decode(other)))},
		{"equal", "-length", num(to), s, other, flag(slices.Equal(cut(text), cut(decode(other))))},
		{"cat", short, s, key, encode(decode(short), text, decode(key))},
		{"repeat", short, "3", encode(slices.Repeat(decode(short), 3))},
		{"replace", s, first, last, short, replaced},
		{"insert", s, num(from), short, encode(text[:from], decode(short), text[from:])},
		{"reverse", s, encode(reversed...)},
		{"trim", s, short, encode(slowTrim(text, decode(short)))},
		{"toupper", s, first, last, encode(text[:from], recase(e, text[from:to], ToUpper), text[to:])},
		{"match", pattern, s, flag(oracle.MatchRunes(decode(pattern), text))},
		{"match", "-nocase", pattern, s, flag(oracle.MatchRunes(fold(pattern), fold(s)))},
		{"map", list, s, encode(slowReplace(text, text, [][]rune{decode(needle), decode(key)}, values))},
		{"map", "-nocase", list, s, encode(slowReplace(text, fold(s), [][]rune{fold(needle), fold(key)}, values))},
	}
}

func TestEncodingsAgainstASlowReference(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(*seed, 1))
	warm := Command{Dialect: Tcl90}
	for round := range *liveCalls / 10 {
		h, e := newHostText(r), Encoding(round%4)
		whole := h.upTo([]int{6, 30, 300}[round%3]) + strings.Repeat(h.upTo(1), h.IntN(2)*h.IntN(400)) + h.upTo(9)
		s := whole[h.IntN(min(len(whole), 3)+1):]
		warm.Encoding = e
		for range 5 {
			warm.Exec("length", whole) // so that s is a substring of a known text
		}

		for _, call := range slowCalls(h, e, s) {
			args, want := call[:len(call)-1], call[len(call)-1]
			if s == "" && args[0] == "replace" {
				continue // which has a rule of its own
			}
			for range 1 + 8*(round%7/6) { // now and then, until it is compiled
				warm.MaxResult = len(want)
				if got, err := warm.Exec(args...); got != want || err != nil {
					t.Fatalf("%v: %+q gives %+q, %v; want %+q", e, args, got, err, want)
				}
			}

			fresh := Command{Dialect: Tcl90, Encoding: e, MaxResult: len(want) - 1}
			got, err := fresh.Exec(args...)
			refuses := len(want) > 1 && slices.Contains([]string{"cat", "insert", "map", "repeat", "replace"}, args[0])
			if refuses != errors.Is(err, ErrTooLarge) || !refuses && got != want {
				t.Fatalf("%v: %+q within %d bytes gives %+q, %v", e, args, fresh.MaxResult, got, err)
			}
		}
	}
}

// TestAppendExecEqualsExec lends every word in one buffer, which it overwrites
// before it looks at the outcome.
func TestAppendExecEqualsExec(t *testing.T) {
	t.Parallel()
	g := oracle.NewGenerator(8)
	g.Tcl9, g.Strays = true, true
	var lender Command
	buffer := make([]byte, 0, 1<<16)
	for i, args := range g.Calls(8000) {
		if i%10 == 0 {
			args = []string{"index", strings.Repeat(g.TextUpTo(3)+"é", 200)[:400], "150"}
		}
		lender.Dialect, lender.Encoding = dialects[i/50%len(dialects)], Encoding(i/300%4)
		var wantVars, gotVars []string
		c := Command{Dialect: lender.Dialect, Encoding: lender.Encoding, MaxResult: 1 << 16, SetVar: recordIn(&wantVars)}
		lender.MaxResult, lender.SetVar = c.MaxResult, recordIn(&gotVars)
		want, wantErr := c.Exec(args...)

		for range 1 + i%10 {
			var words [][]byte
			buffer, gotVars = buffer[:0], nil
			for _, word := range args {
				buffer = append(buffer, word...)
				words = append(words, buffer[len(buffer)-len(word):])
			}
			got, err := lender.AppendExec([]byte("<"), words...)
			unchanged := string(buffer) == strings.Join(args, "")
			clear(buffer)
			if !unchanged || string(got) != "<"+want || !cmp.Equal(err, wantErr) || !slices.Equal(gotVars, wantVars) {
				t.Fatalf("%+q gives %+q, %v, %q; want %+q, %v, %q", args, got, err, gotVars, want, wantErr, wantVars)
			}
		}
	}
}

func recordIn(words *[]string) func(name, value string) error {
	return func(name, value string) error {
		*words = append(*words, name, value)
		return nil
	}
}
