package replace

import (
	"bytes"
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
	for dst := make([]byte, most); ; {
		src := s[:min(len(s), random.IntN(most+1))]
		atEOF := len(src) == len(s)
		nDst, nSrc, err := stream.Transform(dst[:1+random.IntN(most)], []byte(src), atEOF)
		out, s = append(out, dst[:nDst]...), s[nSrc:]
		switch {
		case errors.Is(err, transform.ErrShortDst) && nDst > 0:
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

func TestLongHoldsLagLittleAndTakeFewRounds(t *testing.T) {
	const size = 20_000
	s := compile([]pair{{strings.Repeat("a", size) + "b", ""}}, chars.Exact).Transformer().(*stream)
	dst, rounds := make([]byte, size), 0
	for range 5 * size {
		s.Transform(dst, []byte("a"), false)
		if len(s.held) == s.waiting {
			rounds++
		}
		if len(s.held) > size+size/8 {
			t.Fatalf("%d bytes are held", len(s.held))
		}
	}
	if rounds > shortHold+100 {
		t.Errorf("%d rounds for %d bytes", rounds, 5*size)
	}
}
