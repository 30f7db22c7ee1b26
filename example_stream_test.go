package tclstring_test

import (
	"bytes"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

func ExampleMapper_Transformer() {
	// A UTF-16 file with a byte-order mark. An *os.File would do as well.
	file := bytes.NewReader([]byte("\xff\xfec\x00a\x00f\x00\xe9\x00"))

	decoder := unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder()
	mapper := tclstring.CompileMapping(tclstring.Mapping{{"é", "&eacute;"}})
	reader := transform.NewReader(file, transform.Chain(decoder, mapper.Transformer()))
	if _, err := io.Copy(os.Stdout, reader); err != nil {
		fmt.Println(err)
	}
	// Output: caf&eacute;
}

// A replacingWriter passes the text of one source on to w, with the keys replaced.
type replacingWriter struct {
	w        io.Writer
	stream   *transform.Writer // writes to replaced, which never fails
	replaced bytes.Buffer
}

func newReplacingWriter(w io.Writer, mapper *tclstring.Mapper) *replacingWriter {
	r := &replacingWriter{w: w}
	r.stream = transform.NewWriter(&r.replaced, mapper.Transformer())
	return r
}

// Write takes all of p, even if w fails.
func (r *replacingWriter) Write(p []byte) (int, error) {
	r.stream.Write(p)
	return len(p), r.flush()
}

// Close writes out the text that was held back as the possible start of a key.
func (r *replacingWriter) Close() error {
	r.stream.Close()
	return r.flush()
}

func (r *replacingWriter) flush() error {
	defer r.replaced.Reset()
	_, err := r.replaced.WriteTo(r.w)
	return err
}

// This writer goes on correctly after its sink has failed. A key may be cut between two writes.
func ExampleMapper_Transformer_writer() {
	log := newReplacingWriter(os.Stdout, tclstring.CompileMapping(tclstring.Mapping{{"/home/ada", "~"}}))
	defer log.Close()

	io.WriteString(log, "saved /home/ada/a.txt and /ho")
	io.WriteString(log, "me/ada/b.txt\n")
	// Output: saved ~/a.txt and ~/b.txt
}

// A key that is not UTF-8 is replaced wherever its bytes stand, also inside a character.
func ExampleMapper_Transformer_binaryKeys() {
	latin1 := charmap.ISO8859_1
	key, _ := latin1.NewDecoder().String("\xa9\xff\x01")
	mapper := tclstring.CompileMapping(tclstring.Mapping{{key, "***"}})
	chain := transform.Chain(latin1.NewDecoder(), mapper.Transformer(), latin1.NewEncoder())
	log := transform.NewWriter(os.Stdout, chain)

	io.WriteString(log, "café: \xa9\xff\x01\n")
	log.Close()
	// Output: café: ***
}
