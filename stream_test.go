package tclstring

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// This file holds Mapper.Transformer to what package transform's own callers do with it.

// bufferSize is the bytes in each buffer of a transform.Reader, Writer and Chain.
const bufferSize = 4096

// A failingSink fails one write, and keeps the text of the later ones.
type failingSink struct {
	writesLeft int // before the one that fails
	after      bytes.Buffer
}

func (s *failingSink) Write(p []byte) (int, error) {
	s.writesLeft--
	switch {
	case s.writesLeft == -1:
		return 0, os.ErrDeadlineExceeded
	case s.writesLeft < -1:
		s.after.Write(p)
	}
	return len(p), nil
}

func TestAWriteAfterAFailedOneLosesNoByte(t *testing.T) {
	var sink failingSink
	w := transform.NewWriter(&sink, CompileMapping(Mapping{{"hunter2", "***"}}).Transformer())
	if _, err := io.WriteString(w, strings.Repeat("x", 5000)+"\n"); err == nil {
		t.Fatal("the first write did not fail")
	}

	io.WriteString(w, "hunter2 is the password\n")
	if got := strings.TrimLeft(sink.after.String(), "x"); got != "\n*** is the password\n" {
		t.Errorf("got %q", got)
	}
}

// TestClosingEndsAFailedWrite has a later write that starts with the last byte of the failed one.
func TestClosingEndsAFailedWrite(t *testing.T) {
	var sink failingSink
	w := transform.NewWriter(&sink, CompileMapping(Mapping{{"hunter2", "***"}}).Transformer())
	if _, err := io.WriteString(w, strings.Repeat("x", 5000)+"\n"); err == nil {
		t.Fatal("the first write did not fail")
	}
	w.Close()

	sink.after.Reset()
	io.WriteString(w, "\nnext\n")
	if got := sink.after.String(); got != "\nnext\n" {
		t.Errorf("got %q", got)
	}
}

func TestAnEncoderGetsWholeCharacters(t *testing.T) {
	latin1 := charmap.ISO8859_1
	mapper := CompileMapping(Mapping{{"hunter2", "***"}})
	var out strings.Builder
	w := transform.NewWriter(&out, transform.Chain(latin1.NewDecoder(), mapper.Transformer(), latin1.NewEncoder()))

	e := strings.Repeat("é", 1024)
	for _, text := range []string{e + "x" + e + "\n", "next\n"} {
		out.Reset()
		if _, err := io.WriteString(w, text); err != nil || out.String() != text {
			t.Errorf("%d of %d bytes come out: %v", out.Len(), len(text), err)
		}
	}
}

// TestAChainMayOfferItsLastBytesManyTimes has a chain whose own destination is small. Its
// internal buffer then stays nearly full over many calls.
func TestAChainMayOfferItsLastBytesManyTimes(t *testing.T) {
	chain := transform.Chain(CompileMapping(nil).Transformer(), charmap.ISO8859_1.NewEncoder())
	text, want := "x"+strings.Repeat("é", bufferSize), "x"+strings.Repeat("\xe9", bufferSize)
	for size := 1; size <= bufferSize; size *= 2 {
		chain.Reset()
		var got []byte
		dst := make([]byte, size)
		for src, err := []byte(text), transform.ErrShortDst; err == transform.ErrShortDst; {
			var nDst, nSrc int
			nDst, nSrc, err = chain.Transform(dst, src, true)
			got, src = append(got, dst[:nDst]...), src[nSrc:]
		}
		if string(got) != want {
			t.Errorf("with a destination of %d bytes, %d of %d come out", size, len(got), len(want))
		}
	}
}

// TestAChainServesABufferOfOneByteForLong has so many refusals that they would be taken for a caller
// without a larger buffer, if writing did not start their count again.
func TestAChainServesABufferOfOneByteForLong(t *testing.T) {
	const count = 10 * bufferSize
	chain := transform.Chain(CompileMapping(nil).Transformer(), charmap.KOI8R.NewEncoder())

	var got []byte
	dst := make([]byte, 1)
	for src, err := []byte(strings.Repeat("░", count)), transform.ErrShortDst; err == transform.ErrShortDst; {
		var nDst, nSrc int
		nDst, nSrc, err = chain.Transform(dst, src, true)
		got, src = append(got, dst[:nDst]...), src[nSrc:]
	}
	if string(got) != strings.Repeat("\x90", count) {
		t.Errorf("%d of %d bytes come out", len(got), count)
	}
}

func TestACallerMayFillItsBufferToTheLastByte(t *testing.T) {
	stream := CompileMapping(nil).Transformer()
	src := []byte("a語語")
	frame := make([]byte, 6)
	filled := 0
	for calls := 0; filled < len(frame) && calls < 4*bufferSize; calls++ {
		nDst, nSrc, _ := stream.Transform(frame[filled:], src, true)
		filled, src = filled+nDst, src[nSrc:]
	}
	if got := string(frame[:filled]); got != "a語語"[:len(frame)] {
		t.Errorf("got %q", got)
	}
}

// A charset is an encoding, with some characters that it can write.
type charset struct {
	encoding.Encoding
	characters string
}

var charsets = []charset{
	{encoding.Nop, "ab é語😀"},
	{unicode.UTF8, "ab é語😀"},
	{charmap.ISO8859_1, "ab éÃ©"},
	{charmap.Windows1252, "ab é€…"},
	{charmap.KOI8R, "ab яЖ░"},
	{japanese.ShiftJIS, "ab 語あЖ"},
	{japanese.ISO2022JP, "ab 語あЖ"},
	{simplifiedchinese.GB18030, "ab é語😀"},
	{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "ab é語😀"},
	{utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "ab é語😀"},
}

// A streamCase generates the keys and the texts for one stream.
type streamCase struct {
	*rand.Rand
	charset
	alphabet []rune
	mapping  Mapping
}

func newStreamCase(seed int) *streamCase {
	c := &streamCase{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), charset: charsets[seed%len(charsets)]}
	c.alphabet = []rune(c.characters)
	for range 1 + c.IntN(3) {
		key := c.word(2 + c.IntN(8))
		value := c.word([]int{0, 1, 3, 40, c.IntN(2 * bufferSize)}[c.IntN(5)])
		c.mapping = append(c.mapping, [2]string{"<" + key + ">", value})
	}
	return c
}

func (c *streamCase) word(characters int) string {
	word := make([]rune, characters)
	for i := range word {
		word[i] = c.alphabet[c.IntN(len(c.alphabet))]
	}
	return string(word)
}

// size returns a number of bytes that is near a half, a whole or a multiple of a buffer.
func (c *streamCase) size() int { return bufferSize/2*(1+c.IntN(5)) - 4 + c.IntN(9) }

// text returns runs of one character, each about as long as a part of a buffer, with keys and
// other characters between them.
func (c *streamCase) text() string {
	var text string
	for range 1 + c.IntN(3) {
		character := c.word(1)
		text += strings.Repeat(character, c.size()/len(character)/(1+c.IntN(2)))
		text += c.word(c.IntN(3)) + strings.Repeat(c.mapping[c.IntN(len(c.mapping))][0], c.IntN(3))
	}
	return text
}

func (c *streamCase) encode(t *testing.T, text string) string {
	encoded, err := c.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

// pieces cuts a text at sizes around those of the buffers.
func (c *streamCase) pieces(text string) (pieces []io.Reader) {
	for text != "" {
		n := min(len(text), []int{1, c.size(), c.size(), len(text)}[c.IntN(4)])
		pieces = append(pieces, strings.NewReader(text[:n]))
		text = text[n:]
	}
	return pieces
}

func TestChainsGiveWhatMapGives(t *testing.T) {
	t.Parallel()
	for seed := range 600 {
		c := newStreamCase(seed)
		mapper := CompileMapping(c.mapping)
		text := c.text()
		input, want := c.encode(t, text), c.encode(t, mapper.Map(text))
		chain := transform.Chain(c.NewDecoder(), mapper.Transformer(), c.NewEncoder())

		expect := func(way, got string, err error) {
			if got != want || err != nil {
				t.Fatalf("seed %d, %v, %s: %d bytes, want %d; error %v", seed, c.Encoding, way, len(got), len(want), err)
			}
		}

		read, err := io.ReadAll(transform.NewReader(io.MultiReader(c.pieces(input)...), chain))
		expect("Reader", string(read), err)

		var written strings.Builder
		w := transform.NewWriter(&written, chain)
		_, err = io.Copy(w, io.MultiReader(c.pieces(input)...))
		err = errors.Join(err, w.Close())
		expect("Writer", written.String(), err)

		whole, _, err := transform.String(chain, input)
		expect("String", whole, err)

		appended, _, err := transform.Append(chain, make([]byte, 0, c.size()), []byte(input))
		expect("Append", string(appended), err)
	}
}

func TestAWriteAfterAFailedOneComesOutWholeAndMapped(t *testing.T) {
	failures := 0
	for seed := range 600 {
		c := newStreamCase(seed)
		mapper := CompileMapping(c.mapping)
		stream := mapper.Transformer()
		if seed%3 == 0 {
			stream = transform.Chain(stream, unicode.UTF8.NewEncoder())
		}
		sink := failingSink{writesLeft: c.IntN(3)}
		w := transform.NewWriter(&sink, stream)

		// The failed write may end in the byte that the next one starts with.
		key := c.mapping[0][0]
		if _, err := io.WriteString(w, c.text()+[]string{"", "\n", "<", key[:3], key}[c.IntN(5)]); err == nil {
			continue
		}
		failures++

		next := []string{key, key, "\n", "x"}[c.IntN(4)] + c.text() + "\n"
		_, err := io.WriteString(w, next)
		if got := sink.after.String(); err != nil || !strings.HasSuffix(got, mapper.Map(next)) || strings.Contains(got, key) {
			t.Fatalf("seed %d: the write of %.20q does not come out whole and mapped; error %v", seed, next, err)
		}
	}
	if failures < 200 {
		t.Errorf("only %d writes failed", failures)
	}
}

func TestADestinationSmallerThanACharacterIsServed(t *testing.T) {
	const text, want = "aé語😀<😀", "aé語😀語😀"
	stream := CompileMapping(Mapping{{"<", "語"}}).Transformer()
	for size := 1; size <= 5; size++ {
		stream.Reset()
		var got []byte
		idleCalls := 0
		for src, err := []byte(text), transform.ErrShortDst; err != nil; {
			dst := make([]byte, size)
			var nDst, nSrc int
			nDst, nSrc, err = stream.Transform(dst, src, true)
			got, src = append(got, dst[:nDst]...), src[nSrc:]

			idleCalls++
			if nDst > 0 {
				idleCalls = 0
			}
			if idleCalls > 1 || size >= 4 && (idleCalls > 0 || !strings.HasPrefix(want, strings.ToValidUTF8(string(got), "?"))) {
				t.Fatalf("with %d bytes, %d calls write nothing after %q", size, idleCalls, got)
			}
		}
		if string(got) != want {
			t.Errorf("with %d bytes: got %q", size, got)
		}
	}
}

func TestTransformerWithLongKeysAndValues(t *testing.T) {
	key, value := strings.Repeat("кey", 3000), strings.Repeat("<valué>", 2000)
	first := CompileMapping(Mapping{{key + "!", value}, {"кe", "-"}, {"\xd0", "stray"}}, NoCase)
	second := CompileMapping(Mapping{{value, key}, {"-", "+"}})
	text := "a" + key + ToUpper(key) + "!" + key + "!" + key[:5001] + "\xd0"
	once := first.Map(text)
	for _, c := range []struct {
		make func() transform.Transformer
		want string
	}{
		{first.Transformer, once},
		{func() transform.Transformer { return transform.Chain(first.Transformer(), second.Transformer()) }, second.Map(once)},
	} {
		results := map[string]func() ([]byte, error){
			"Reader": func() ([]byte, error) { return io.ReadAll(transform.NewReader(strings.NewReader(text), c.make())) },
			"Reader, byte by byte": func() ([]byte, error) {
				return io.ReadAll(transform.NewReader(iotest.OneByteReader(strings.NewReader(text)), c.make()))
			},
			"Writer": func() ([]byte, error) {
				var out bytes.Buffer
				w := transform.NewWriter(&out, c.make())
				_, err := io.WriteString(w, text)
				err = errors.Join(err, w.Close())
				return out.Bytes(), err
			},
			"String": func() ([]byte, error) {
				s, _, err := transform.String(c.make(), text)
				return []byte(s), err
			},
			"Bytes": func() ([]byte, error) {
				b, _, err := transform.Bytes(c.make(), []byte(text))
				return b, err
			},
		}
		for way, result := range results {
			if got, err := result(); string(got) != c.want || err != nil {
				t.Errorf("%s: %d bytes, want %d; error %v", way, len(got), len(c.want), err)
			}
		}
	}
}
