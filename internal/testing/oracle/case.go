// Package oracle serves the tests: it generates calls of the string command,
// puts them to a real tclsh, and reads and writes the answers.
package oracle

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
)

// A Case is a call and its answer, as one line of a .jsonl file.
type Case struct {
	Args      []string `json:"args"`                // the words after "string"
	Want      *string  `json:"want,omitempty"`      // the result, unless the call fails
	Error     *string  `json:"error,omitempty"`     // the message; "" stands for any
	Code      []string `json:"code,omitempty"`      // the words of errorCode
	FailIndex *int     `json:"failindex,omitempty"` // the value of the variable v, if set
}

// Read returns the cases in a file.
func Read(path string) ([]Case, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var cases []Case
	for decoder := json.NewDecoder(file); decoder.More(); {
		var c Case
		if err := decoder.Decode(&c); err != nil {
			return nil, fmt.Errorf("%s: case %d: %w", path, len(cases)+1, err)
		}
		cases = append(cases, c)
	}
	return cases, nil
}

// Write writes cases as Read takes them.
func Write(w io.Writer, cases []Case) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	for _, c := range cases {
		if err := encoder.Encode(c); err != nil {
			return err
		}
	}
	return nil
}

// Convert returns c with a function applied to each of its strings.
func (c Case) Convert(convert func(string) string) Case {
	each := func(words []string) (converted []string) {
		for _, word := range words {
			converted = append(converted, convert(word))
		}
		return converted
	}
	optional := func(s *string) *string {
		if s == nil {
			return nil
		}
		return &each([]string{*s})[0]
	}
	return Case{each(c.Args), optional(c.Want), optional(c.Error), each(c.Code), c.FailIndex}
}
