package tclstring_test

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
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
		out := &redirect{&got}
		log := mask(out, "hunter2", "hunter2-prod")
		io.WriteString(log, line[:cut])

		next := mask(&got, "hunter2", "hunter2-prod", "s3cr3t")
		out.Writer = next
		log.Close()
		io.WriteString(next, line[cut:])
		next.Close()

		want := "<***>\n"
		if shorter <= cut && cut < longer {
			want = "<***-prod>\n"
		}
		if got.String() != want {
			t.Errorf("with a change after %q: got %q, want %q", line[:cut], &got, want)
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
