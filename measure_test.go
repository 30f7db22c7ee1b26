//go:build !race

package tclstring

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"
)

// This file has what the tests of memory share.

const (
	kib = 1 << 10
	mib = 1 << 20
)

var large = flag.Bool("large", false, "test the bounds on memory at the largest sizes too")

func needLarge(t *testing.T) {
	if !*large {
		t.Skip("this fills the default bounds, and runs with -large")
	}
}

func within(t *testing.T, what string, bytes, most int) {
	t.Helper()
	if bytes > most {
		t.Errorf("%s takes %d bytes, want at most %d", what, bytes, most)
	}
}

func randomWords(n, size int, letters string) []string {
	random, alphabet := rand.New(rand.NewPCG(uint64(n), 1)), strings.Split(letters, "")
	words := make([]string, n)
	for i := range words {
		var word []byte
		for range size {
			word = append(word, alphabet[random.IntN(len(alphabet))]...)
		}
		words[i] = string(word)
	}
	return words
}

const lowerCase = "abcdefghijklmnopqrstuvwxyz"
