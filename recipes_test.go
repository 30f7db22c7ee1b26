package tclstring_test

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/tclstring/tclstring"
)

// This file holds the recipes of docs/calls.md to what that page says of them.

// masked returns what mask makes of some writes.
func masked(secrets []string, writes ...string) string {
	var out strings.Builder
	log := mask(&out, secrets...)
	for _, text := range writes {
		io.WriteString(log, text)
	}
	log.Close()
	return out.String()
}

func TestMaskHidesASecretThatHoldsAnother(t *testing.T) {
	secrets := []string{"hunter2", "hunter2-prod", "hunter2-prod-eu", "prod", "ter2-p", "my-hunter2", "h"}
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		random.Shuffle(len(secrets), func(i, j int) { secrets[i], secrets[j] = secrets[j], secrets[i] })
		text := "<" + secrets[random.IntN(len(secrets))] + ">"
		cut := random.IntN(len(text))

		if got := masked(secrets, text[:cut], text[cut:]); got != "<***>" {
			t.Fatalf("with the secrets %q, %q and %q become %q", secrets, text[:cut], text[cut:], got)
		}
	}
}

func TestMaskLeavesAPartOfSecretsThatOverlap(t *testing.T) {
	if got := masked([]string{"abcd", "cdef"}, "abcdef"); got != "***ef" {
		t.Errorf("got %q", got)
	}
}

// TestChangingTheSecrets makes the change at each position of a line.
func TestChangingTheSecrets(t *testing.T) {
	const (
		line    = "<hunter2-prod>\n"
		shorter = len("<hunter2")
		longer  = len("<hunter2-prod")
	)
	for cut := range len(line) + 1 {
		var got strings.Builder
		log := mask(&got, "hunter2", "hunter2-prod")
		io.WriteString(log, line[:cut])
		log.SetSecrets("hunter2", "hunter2-prod", "s3cr3t")
		io.WriteString(log, line[cut:])
		log.Close()

		want := "<***>\n"
		if shorter <= cut && cut < longer {
			want = "<***-prod>\n"
		}
		if got.String() != want {
			t.Errorf("with a change after %q: got %q, want %q", line[:cut], &got, want)
		}
	}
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

// TestMaskLosesOnlyTheWriteThatFails has a secret across each position at which a bare
// transform.Writer would drop the rest of the write, and one across the write's end.
func TestMaskLosesOnlyTheWriteThatFails(t *testing.T) {
	const secret = "пароль"
	for size := 4000; size < 4200; size++ {
		sink := &flakySink{down: true}
		log := mask(sink, secret)
		_, err := io.WriteString(log, strings.Repeat("я", size)+strings.Repeat(secret, 500)+secret[:4])
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			t.Fatalf("the error is %v", err)
		}

		sink.down = false
		io.WriteString(log, secret[4:]+" and "+secret+"\n")
		if got := sink.String(); got != "*** and ***\n" {
			t.Fatalf("after %d characters, got %.40q", size, got)
		}
	}
}

func TestMaskSharedBetweenLoggers(t *testing.T) {
	const loggers, lines = 4, 2000
	var out strings.Builder
	log := mask(&out, "hunter2")

	var group sync.WaitGroup
	for range loggers {
		group.Add(1)
		go func() {
			defer group.Done()
			logger := slog.New(slog.NewTextHandler(log, nil))
			for range lines {
				logger.Info("login", "password", "hunter2")
			}
		}()
	}
	log.SetSecrets("hunter2", "s3cr3t")
	group.Wait()

	whole := tclstring.CompilePattern("time=* level=INFO msg=login password=\\*\\*\\*")
	got := strings.Split(strings.TrimSuffix(out.String(), "\n"), "\n")
	if len(got) != loggers*lines || slices.ContainsFunc(got, func(line string) bool { return !whole.Match(line) }) {
		t.Errorf("%d lines come out, or some are garbled", len(got))
	}
}

func TestMaskHidesWhatSlogEscapes(t *testing.T) {
	secrets := []string{
		`p@ss"w0rd\x`,
		"-----BEGIN KEY-----\nw0rd+/AA\nBBw0rd==\n-----END KEY-----\n",
		"w0rd\n",
	}
	random := rand.New(rand.NewPCG(2, 2))
	awkward := []string{`"`, `\`, "\n", "\r", "\t", "\x00", "\x1b", "\x7f", "<", "&", " ", "=", "é", "\u00a0", "\u2028", "😀", "\xff"}
	for range 200 {
		secrets = append(secrets, awkward[random.IntN(len(awkward))]+"w0rd"+awkward[random.IntN(len(awkward))])
	}

	for _, secret := range secrets {
		var out strings.Builder
		log := mask(&out, withEscapes(secret)...)
		for _, handler := range []slog.Handler{slog.NewTextHandler(log, nil), slog.NewJSONHandler(log, nil)} {
			slog.New(handler).Info("got "+secret, "string", secret, "struct", struct{ Key string }{secret},
				"error", fmt.Errorf("bad key %q", secret))
		}

		if got := out.String(); strings.Contains(got, "w0rd") || strings.Count(got, "***") != 8 {
			t.Errorf("%q comes out as\n%s", secret, got)
		}
	}
}

func TestAMatchHidesOneThatOverlapsIt(t *testing.T) {
	mapper := tclstring.CompileMapping(tclstring.Mapping{{"a note", ""}, {"notebook", ""}})
	got := slices.Collect(mapper.Matches("buy a notebook"))

	want := []tclstring.Occurrence{{Pair: 0, Start: len("buy "), End: len("buy a note")}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
