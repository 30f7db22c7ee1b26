package tclstring_test

import (
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/runes"
	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

// This file holds docs/streams.md to what it says.

func stars(keys ...string) *tclstring.Mapper {
	var mapping tclstring.Mapping
	for _, key := range keys {
		mapping = append(mapping, [2]string{key, "***"})
	}
	return tclstring.CompileMapping(mapping)
}

// replaced returns what a replacingWriter makes of some writes.
func replaced(mapper *tclstring.Mapper, writes ...string) string {
	var out strings.Builder
	w := newReplacingWriter(&out, mapper)
	for _, text := range writes {
		io.WriteString(w, text)
	}
	w.Close()
	return out.String()
}

// A flakySink fails while down is set.
type flakySink struct {
	strings.Builder
	down bool
}

func (s *flakySink) Write(p []byte) (int, error) {
	if s.down {
		return 0, os.ErrDeadlineExceeded
	}
	return s.Builder.Write(p)
}

// TestTheWriterLosesOnlyTheWriteThatFails has a key across each position at which a bare
// transform.Writer would drop the rest of the write, and one across the write's end.
func TestTheWriterLosesOnlyTheWriteThatFails(t *testing.T) {
	const key = "пароль"
	for size := 4000; size < 4200; size++ {
		sink := &flakySink{down: true}
		log := newReplacingWriter(sink, stars(key))
		_, err := io.WriteString(log, strings.Repeat("я", size)+strings.Repeat(key, 500)+key[:4])
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			t.Fatalf("the error is %v", err)
		}

		sink.down = false
		io.WriteString(log, key[4:]+" and "+key+"\n")
		if got := sink.String(); got != "*** and ***\n" {
			t.Fatalf("after %d characters, got %.40q", size, got)
		}
	}
}

func TestTheLongestKeyWinsIfItComesFirst(t *testing.T) {
	keys := []string{"hunter2-prod-eu", "hunter2-prod", "my-hunter2", "hunter2", "ter2-p", "prod", "h"}
	for _, key := range keys {
		text := "<" + key + ">"
		for cut := range len(text) {
			if got := replaced(stars(keys...), text[:cut], text[cut:]); got != "<***>" {
				t.Errorf("%q and %q become %q", text[:cut], text[cut:], got)
			}
		}
	}
}

func TestWhatExactMatchingMisses(t *testing.T) {
	for name, c := range map[string]struct{ got, want string }{
		"two sources":         {replaced(stars("hunter2"), "hun", "a log line\n", "ter2"), "huna log line\nter2"},
		"a terminal":          {replaced(stars("one\ntwo"), "one\r\ntwo"), "one\r\ntwo"},
		"a last line end":     {replaced(stars("hunter2\n"), "key=hunter2 ok\n"), "key=hunter2 ok\n"},
		"a URL":               {replaced(stars("p@ss"), "//ada:p%40ss@host"), "//ada:p%40ss@host"},
		"JSON":                {replaced(stars("a&b"), `"a\u0026b"`), `"a\u0026b"`},
		"overlapping keys":    {replaced(stars("abcd", "cdef"), "abcdef"), "***ef"},
		"an earlier key":      {replaced(stars("hunter2", "hunter2-prod"), "hunter2-prod"), "***-prod"},
		"a change of keys":    {replaced(stars("hunter2"), "hun") + replaced(stars("hunter2", "s3cr3t"), "ter2"), "hunter2"},
		"part of a character": {replaced(stars("\xa9\xff"), "\xc3\xa9\xff"), "\xc3\xa9\xff"},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %q, want %q", name, c.got, c.want)
		}
	}
}

// The result does not fit in the writer's buffer, so the stream still holds some of it when the digit
// makes runes.If switch.
func TestRunesIfLosesHeldText(t *testing.T) {
	mapper := tclstring.CompileMapping(tclstring.Mapping{{"a", "xy"}})
	text := strings.Repeat("a", 3000) + "1"

	var out strings.Builder
	w := transform.NewWriter(&out, runes.If(tclstring.Alpha, mapper.Transformer(), nil))
	io.WriteString(w, text)
	w.Close()
	if out.Len() >= len(mapper.Map(text)) {
		t.Errorf("%d bytes come out", out.Len())
	}
}
