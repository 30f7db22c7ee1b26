package scan

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// alphabets lie on the edges of letters and of valid UTF-8.
var alphabets = [][]string{
	{"a", "b"},
	{"a", "z", "A", "Z", "@", "[", "`", "{", " ", "\x00", "\x7f"},
	{"a", " ", "д", "Я", "р", "ё", "Ѡ", "ѡ", "\u0080", "\u07ff"},
	{"a", "é", "\u0800", "\ud7ff", "\uffff", "語", "\U00010000", "\U000fffff", "\U0010ffff"},
	{"A", "\x80", "\x8f", "\x90", "\x9f", "\xa0", "\xbf", "\xc0", "\xc1", "\xc2", "\xdf", "\xe0", "\xe1", "\xe2", "\xe3", "\xe9", "\xea", "\xed", "\xf0", "\xf4", "\xf5", "\xff"},
	{"z", "\x80", "\xbf", "\xc1", "\xc2", "\xda"},
}

func randomText(r *rand.Rand, size int) string {
	alphabet := alphabets[r.IntN(len(alphabets))]
	var b strings.Builder
	for b.Len() < size {
		b.WriteString(alphabet[r.IntN(len(alphabet))])
	}
	return b.String()[:size]
}

// checkKernels holds every kernel to its plain definition. dst is as long as s.
func checkKernels(t *testing.T, r *rand.Rand, dst []byte, s string) {
	t.Helper()
	checkUTF8(t, dst, s)
	checkFlipCase(t, dst, s, "aA"[r.IntN(2)])
	checkMismatch(t, r, s)
	checkSieves(t, r, s)
	checkGrams(t, r, s)
	checkSplice(t, r, dst, s)
}

// checkSplice makes random edits. Their texts are pieces of s, so that they too
// lie near a guard, and the result is written to the end of dst.
func checkSplice(t *testing.T, r *rand.Rand, dst []byte, s string) {
	var edits []Edit
	var pairs [][2]string
	var want []byte
	from, most := r.IntN(len(s)+1)/4, 1<<r.IntN(9)
	end := from
	for start := end + r.IntN(most); start < len(s); start = end + r.IntN(most) {
		want = append(want, s[end:start]...)
		end = min(start+1+r.IntN(most), len(s))
		size := r.IntN(end - start + 1)
		text := []string{s[:size], s[len(s)-size:]}[r.IntN(2)]
		edits = append(edits, Edit{start, end, int32(len(pairs))})
		pairs, want = append(pairs, [2]string{"", text}), append(want, text...)
	}
	want = append(want, s[end:]...)
	dst = dst[len(dst)-len(want):]
	if Splice(dst, s, from, edits, pairs); string(dst) != string(want) {
		t.Fatalf("Splice(%q, %d, %v, %q) = %q", s, from, edits, pairs, dst)
	}
}

func checkUTF8(t *testing.T, dst []byte, s string) {
	var chars []string
	valid := utf8.ValidString(s)
	for i := 0; i < len(s); {
		_, size := utf8.DecodeRuneInString(s[i:])
		for k := range size {
			if got := Start(s, i+k); got != i {
				t.Fatalf("Start(%q, %d) = %d, want %d", s, i+k, got, i)
			}
		}
		if valid && i < 200 && SkipStarts(s, len(chars)) != i {
			t.Fatalf("SkipStarts(%q, %d) = %d, want %d", s, len(chars), SkipStarts(s, len(chars)), i)
		}
		chars = append(chars, s[i:i+size])
		i += size
	}
	if got := Count(s); got != len(chars) {
		t.Fatalf("Count(%q) = %d, want %d", s, got, len(chars))
	}
	if Valid(s) != valid {
		t.Fatalf("Valid(%q) = %v", s, !valid)
	}
	slices.Reverse(chars)
	if Reverse(dst, s); string(dst) != strings.Join(chars, "") {
		t.Fatalf("Reverse(%q) = %q", s, dst)
	}
}

func mark(positions []bool, at int, hits uint64) {
	for k := range Block {
		if hits>>k&1 != 0 {
			positions[at+k] = true
		}
	}
}

func checkMismatch(t *testing.T, r *rand.Rand, s string) {
	isLetter := func(b byte) bool { return 'a' <= b|CaseBit && b|CaseBit <= 'z' }
	fold := r.IntN(2) == 0
	other := []byte(s + "x")[:len(s)+r.IntN(2)]
	for i, b := range other {
		if fold && isLetter(b) && r.IntN(2) == 0 {
			other[i] ^= CaseBit
		}
	}
	want := min(r.IntN(len(s)+1+len(s)/4), len(s))
	if want < len(s) {
		other[want] ^= CaseBit
		if fold && isLetter(other[want]) {
			other[want] ^= 1
		}
	}
	if x, y := Mismatch(s, string(other), fold), Mismatch(string(other), s, fold); x != want || y != want {
		t.Fatalf("Mismatch(%q, %q, %v) = %d, swapped %d, want %d", s, other, fold, x, y, want)
	}
}

func TestKernelsAcrossPieces(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		r := rand.New(rand.NewPCG(1, 1))
		for i := range 12 {
			s := strings.Repeat("-", i%2*(piece-5)) + randomText(r, piece+r.IntN(200))
			checkKernels(t, r, make([]byte, len(s)), s)
		}
	})
}

func TestEveryPairOfLeadingBytes(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		for lead := 0x7F; lead <= 0xFF; lead++ {
			var s []byte
			for next := range 256 {
				for _, rest := range []string{"\x80\xbf", "\xbf-", "-\x80"} {
					s = append(append(s, byte(lead), byte(next)), rest...)
				}
			}
			checkUTF8(t, make([]byte, len(s)), string(s))
		}
	})
}

func FuzzKernels(f *testing.F) {
	f.Add(strings.Repeat("aЯ語\xf0\x9f😀Z", 9), uint64(1))
	f.Fuzz(func(t *testing.T, s string, seed uint64) {
		eachKernelSet(t, func(t *testing.T) {
			checkKernels(t, rand.New(rand.NewPCG(seed, 0)), make([]byte, len(s)), s)
		})
	})
}
