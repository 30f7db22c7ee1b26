package scan

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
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
	checkThreeBytes(t, r, s)
	checkTeddies(t, r, s)
	checkQGrams(t, r, s)
	checkSplice(t, r, dst, s)
}

func mark(positions []bool, at int, candidates uint64) {
	for k := range Block {
		if candidates>>k&1 != 0 {
			positions[at+k] = true
		}
	}
}

func TestKernelsAcrossChunks(t *testing.T) {
	eachKernelSet(t, func(t *testing.T) {
		r := rand.New(rand.NewPCG(1, 1))
		for i := range 12 {
			s := strings.Repeat("-", i%2*(maxChunk-5)) + randomText(r, maxChunk+r.IntN(200))
			checkKernels(t, r, make([]byte, len(s)), s)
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

// TestTheAssemblyReadsNoEmbeddedField keeps garble working, which renames such a field's offset.
func TestTheAssemblyReadsNoEmbeddedField(t *testing.T) {
	for _, typ := range []reflect.Type{
		reflect.TypeFor[Teddy](), reflect.TypeFor[probeSet](), reflect.TypeFor[column](), reflect.TypeFor[QGrams](),
		reflect.TypeFor[Candidates](), reflect.TypeFor[Edit](), reflect.TypeFor[Alphabet](),
	} {
		for i := range typ.NumField() {
			if field := typ.Field(i); field.Anonymous {
				t.Errorf("%v embeds %s", typ, field.Name)
			}
		}
	}
}
