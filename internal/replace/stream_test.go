package replace

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring/internal/chars"
)

// streamed cuts input and output at random.
func streamed(t *testing.T, r *Replacer, s string) string {
	random := rand.New(rand.NewPCG(uint64(len(s)), 0))
	most := 1 << random.IntN(14)
	stream := r.Transformer()
	stream.Transform(make([]byte, 1), []byte(s), false)
	stream.Reset()
	var out []byte
	idleCalls := 0 // in a row; one is allowed, where dst is smaller than a character
	for dst := make([]byte, most); ; {
		src := s[:min(len(s), random.IntN(most+1))]
		atEOF := len(src) == len(s)
		nDst, nSrc, err := stream.Transform(dst[:1+random.IntN(most)], []byte(src), atEOF)
		out, s = append(out, dst[:nDst]...), s[nSrc:]

		idleCalls++
		if nDst > 0 || err == nil {
			idleCalls = 0
		}
		switch {
		case errors.Is(err, transform.ErrShortDst) && idleCalls <= 1:
		case err != nil || nSrc < len(src):
			t.Fatalf("Transform took %d of %d bytes, wrote %d: %v", nSrc, len(src), nDst, err)
		case atEOF:
			return string(out)
		}
	}
}

// openSource gives its text and then stays open, as an idle pipe does. It fails
// where the pipe would block.
func openSource(text string) io.Reader {
	return io.MultiReader(strings.NewReader(text), iotest.ErrReader(io.ErrNoProgress))
}

func TestOpenStreamsDeliver(t *testing.T) {
	long, key := strings.Repeat("<valué>", 2000), strings.Repeat("кey", 10)
	for _, c := range []struct {
		pairs      []pair
		fold       bool
		text, want string
	}{
		{[]pair{{"<", "&lt;"}}, false, strings.Repeat("<", 4000) + "\n", strings.Repeat("&lt;", 4000) + "\n"},
		{[]pair{{"<", long}}, false, "a<", "a" + long},
		{[]pair{{key, "-"}}, false, "hello, world\n", "hello, world\n"},
		{[]pair{{"é", long}, {"ka", "-"}}, true, "É K", long + " "},
		{[]pair{{"a", "1"}, {"ab", "2"}}, false, "a", "1"},
		{[]pair{{"ab", "2"}, {"a", "1"}}, false, "aba", "2"},
		{[]pair{{strings.Repeat("a", 9000), "-"}}, false, strings.Repeat("a", 5000) + "\n", strings.Repeat("a", 5000) + "\n"},
	} {
		r := compile(c.pairs, chars.Unicode18.Fold(c.fold))
		latin1, _ := charmap.ISO8859_1.NewEncoder().String(c.text)

		source, sink := io.Pipe()
		go io.WriteString(sink, c.text)
		var reads countingReader
		reads.Reader, reads.left = source, len(c.text)
		got := make([]byte, len(c.want))
		if _, err := io.ReadFull(transform.NewReader(&reads, r.Transformer()), got); string(got) != c.want {
			t.Errorf("%.40q through a pipe: %v", c.text, err)
		}
		source.Close()

		var plain, chained bytes.Buffer
		io.WriteString(transform.NewWriter(&plain, r.Transformer()), c.text)
		io.WriteString(transform.NewWriter(&chained, transform.Chain(charmap.ISO8859_1.NewDecoder(), r.Transformer())), latin1)
		failed, _ := io.ReadAll(transform.NewReader(openSource(c.text), r.Transformer()))
		for way, got := range map[string]string{"a writer": plain.String(), "a chain": chained.String(), "a failing source": string(failed)} {
			if got != c.want {
				t.Errorf("%.40q through %s: %d bytes, want %d", c.text, way, len(got), len(c.want))
			}
		}
	}
}

// A countingReader fails where a read would wait for more than was written.
type countingReader struct {
	io.Reader
	left int
}

func (r *countingReader) Read(p []byte) (int, error) {
	if r.left == 0 {
		return 0, io.ErrNoProgress
	}
	n, err := r.Reader.Read(p)
	r.left -= n
	return n, err
}

// feed writes s in chunks of some size, and returns the output and the bytes that
// the rounds have searched. after is called with the input so far.
func feed(s *stream, text string, size int, after func(written, delivered int)) (out string, searched int) {
	var b strings.Builder
	dst := make([]byte, 1<<17)
	for at := 0; at < len(text); at += size {
		chunk := text[at:min(at+size, len(text))]
		held, budget := len(s.held), s.budget
		n, _, _ := s.Transform(dst, []byte(chunk), false)
		b.Write(dst[:n])

		if s.budget != budget+budgetPerByte*int64(len(chunk)) { // there was a round
			searched += held + len(chunk)
		}
		if after != nil {
			after(at+len(chunk), b.Len())
		}
	}
	return b.String(), searched
}

func newStream(pairs []pair, nocase bool) *stream {
	return compile(pairs, chars.Unicode15.Fold(nocase)).Transformer().(*stream)
}

func TestLongHoldsLagLittleAndTakeFewRounds(t *testing.T) {
	const size = 20_000
	s := newStream([]pair{{strings.Repeat("a", size) + "b", ""}}, false)
	_, searched := feed(s, strings.Repeat("a", 5*size), 1, func(written, delivered int) {
		if written-delivered > size+size/4 {
			t.Fatalf("%d bytes are held", written-delivered)
		}
	})
	if searched > (budgetPerByte+1)*5*size {
		t.Errorf("%d bytes are searched for %d", searched, 5*size)
	}
}

// base64Lines returns a key as a certificate has it.
func base64Lines(size int) string {
	random := rand.NewChaCha8([32]byte{})
	var key strings.Builder
	for line := make([]byte, 48); key.Len() < size; {
		random.Read(line)
		key.WriteString(base64.StdEncoding.EncodeToString(line) + "\n")
	}
	return key.String()
}

func TestALongKeyStallsNothingThatIsDecided(t *testing.T) {
	const prompt = "Go" // which no closing byte follows
	for _, size := range []int{300, 3000, 30_000} {
		key := "-----BEGIN KEY-----\n" + base64Lines(size) + "-----END KEY-----\n"
		nearly := key[:len(key)-3] + "x"
		for _, chunk := range []int{1, 7, 65, 5000} {
			for _, nocase := range []bool{false, true} {
				s := newStream([]pair{{key, "***"}}, nocase)
				for text, want := range map[string]string{key: "***", nearly: nearly, key[:size/2] + key: key[:size/2] + "***"} {
					got, searched := feed(s, text, chunk, nil)
					more, _ := feed(s, prompt, chunk, nil)
					if got != want || more != prompt || searched > 3*len(text) {
						t.Errorf("%d bytes in chunks of %d, nocase %v: %d of %d come out, and %q; %d are searched",
							len(text), chunk, nocase, len(got), len(want), more, searched)
					}
				}
			}
		}
	}
}

func TestWhatFollowsARepetitionComesOutWithItsLine(t *testing.T) {
	text := strings.Repeat("=", 5000) + "\nGo on? "
	if got, _ := feed(newStream([]pair{{strings.Repeat("=", 2000) + "x", ""}}, false), text, 1, nil); got != text {
		t.Errorf("%d of %d bytes come out", len(got), len(text))
	}
}

func TestAnUnfinishedCharacterCostsFewComparisons(t *testing.T) {
	var pairs []pair
	for r := range rune(20_000) {
		pairs = append(pairs, pair{"a" + string('一'+r), ""})
	}
	for _, fold := range []chars.Fold{chars.Exact, chars.Unicode15.Fold(true)} {
		p := prefix{pairs: compile(pairs, fold).pairs}
		if p.narrow("a"); p.goesOn("\xc3", fold) || p.compared > 2000 {
			t.Errorf("fold %v: %d bytes are compared", fold, p.compared)
		}
	}
}
