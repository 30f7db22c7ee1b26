package tclstring_test

import (
	"bytes"
	"io"
	"log/slog"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

// A maskingWriter passes its text on to w, with stars for each secret. It is safe to share.
type maskingWriter struct {
	mu     sync.Mutex
	w      io.Writer
	stream *transform.Writer // writes to masked, which never fails
	masked bytes.Buffer
}

func mask(w io.Writer, secrets ...string) *maskingWriter {
	m := &maskingWriter{w: w}
	m.stream = transform.NewWriter(&m.masked, stars(secrets))
	return m
}

func stars(secrets []string) transform.Transformer {
	var mapping tclstring.Mapping
	for _, secret := range secrets {
		mapping = append(mapping, [2]string{secret, "***"})
	}

	// The earliest key wins, so hunter2-prod has to come before hunter2.
	slices.SortFunc(mapping, func(a, b [2]string) int { return len(b[0]) - len(a[0]) })
	return tclstring.CompileMapping(mapping).Transformer()
}

// Write takes all of p, even if w fails.
func (m *maskingWriter) Write(p []byte) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.stream.Write(p)
	return len(p), m.flush()
}

// Close writes out the text that was held back as the possible start of a secret.
func (m *maskingWriter) Close() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.stream.Close()
	return m.flush()
}

func (m *maskingWriter) flush() error {
	defer m.masked.Reset()
	_, err := m.masked.WriteTo(m.w)
	return err
}

// SetSecrets changes the secrets, and passes on the text that was held back.
func (m *maskingWriter) SetSecrets(secrets ...string) error {
	next := stars(secrets)

	m.mu.Lock()
	defer m.mu.Unlock()
	m.stream.Close()
	held := m.masked.String()
	m.masked.Reset()

	m.stream = transform.NewWriter(&m.masked, next)
	io.WriteString(m.stream, held)
	return m.flush()
}

// This masks a live log. The secrets change between two writes, in the middle of one of them.
func ExampleMapper_Transformer_masking() {
	log := mask(os.Stdout, "hunter2", "hunter2-prod")
	defer log.Close()

	io.WriteString(log, "key hunter2-prod, password hun")
	log.SetSecrets("hunter2", "hunter2-prod", "s3cr3t")
	io.WriteString(log, "ter2, token s3cr3t\n")
	// Output: key ***, password ***, token ***
}

// withEscapes returns the secrets in each form that slog's handlers write, also after a %q.
func withEscapes(secrets ...string) (forms []string) {
	quoted := func(s string) string {
		s = strconv.Quote(s)
		return s[1 : len(s)-1]
	}
	inJSON := func(s string) string {
		var line strings.Builder
		slog.New(slog.NewJSONHandler(&line, nil)).Info(s)
		_, s, _ = strings.Cut(line.String(), `"msg":"`)
		return strings.TrimSuffix(s, "\"}\n")
	}

	for _, s := range secrets {
		forms = append(forms, s, quoted(s), inJSON(s), quoted(quoted(s)), inJSON(quoted(s)))
	}
	return forms
}

// A logger escapes its text before the writer sees it, so the escaped forms are secrets too.
func ExampleMapper_Transformer_slog() {
	const password = `p@ss"w0rd\x`
	log := mask(os.Stdout, withEscapes(password)...)
	defer log.Close()

	noTime := &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey {
			return slog.Attr{}
		}
		return a
	}}
	slog.New(slog.NewTextHandler(log, noTime)).Info("login", "password", password)
	slog.New(slog.NewJSONHandler(log, noTime)).Info("login", "password", password)
	// Output:
	// level=INFO msg=login password="***"
	// {"level":"INFO","msg":"login","password":"***"}
}
