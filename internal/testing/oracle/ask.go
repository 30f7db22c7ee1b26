package oracle

import (
	"bytes"
	_ "embed"
	"encoding/hex"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf8"
)

//go:embed ask.tcl
var askScript string

// Run runs a Tcl script with the path of a file that holds input as its
// argument, and returns the lines that it prints.
func Run(shell, script string, input []byte) ([]string, error) {
	dir, err := os.MkdirTemp("", "oracle")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	scriptPath, inputPath := filepath.Join(dir, "script.tcl"), filepath.Join(dir, "input")
	if err := os.WriteFile(scriptPath, []byte(script), 0o666); err != nil {
		return nil, err
	}
	if err := os.WriteFile(inputPath, input, 0o666); err != nil {
		return nil, err
	}

	var complaints bytes.Buffer
	cmd := exec.Command(shell, scriptPath, inputPath)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w: %s", shell, err, &complaints)
	}
	return strings.Split(strings.TrimSpace(strings.ReplaceAll(string(out), "\r", "")), "\n"), nil
}

// Version returns the patch level of a shell, such as "8.6.13".
func Version(shell string) (string, error) {
	lines, err := Run(shell, "puts [info patchlevel]", nil)
	if err != nil {
		return "", err
	}
	return lines[0], nil
}

// AppendWords appends a line of words, in the form that the scripts decode.
func AppendWords(dst []byte, words []string) []byte {
	for _, word := range words {
		dst = append(dst, 'x')
		dst = hex.AppendEncode(dst, []byte(word))
		dst = append(dst, ' ')
	}
	return append(dst, '\n')
}

// Ask puts calls to a shell, uncompiled and on fresh strings. It leaves out
// those whose answers UTF-8 cannot hold.
func Ask(shell string, calls [][]string) ([]Case, error) { return ask(shell, "utf-8", calls) }

// AskRaw puts calls to a Tcl 8 shell, with the words and the answers in that Tcl's own bytes.
func AskRaw(shell string, calls [][]string) ([]Case, error) { return ask(shell, "identity", calls) }

func ask(shell, encoding string, calls [][]string) ([]Case, error) {
	input := []byte(encoding + "\n")
	for _, args := range calls {
		input = AppendWords(input, args)
	}
	lines, err := Run(shell, askScript, input)
	if err != nil {
		return nil, err
	}
	if len(lines) != len(calls) {
		return nil, fmt.Errorf("%s gave %d answers to %d calls", shell, len(lines), len(calls))
	}

	var cases []Case
	for i, line := range lines {
		c, valid, err := parseAnswer(calls[i], line)
		if err != nil {
			return nil, fmt.Errorf("%s answered %q: %w", shell, line, err)
		}
		if valid || encoding == "identity" {
			cases = append(cases, c)
		}
	}
	return cases, nil
}

// parseAnswer reads a line that ask.tcl prints. valid is whether all of it is UTF-8.
func parseAnswer(args []string, line string) (c Case, valid bool, err error) {
	status, rest, _ := strings.Cut(line, " ")
	var words []string
	for _, field := range strings.Split(rest, " ") {
		word, err := hex.DecodeString(strings.TrimPrefix(field, "x"))
		if err != nil {
			return c, false, err
		}
		words = append(words, string(word))
	}

	valid = utf8.ValidString(strings.Join(words, " "))
	if status == "error" {
		return Case{Args: args, Error: &words[0], Code: words[1:]}, valid, nil
	}
	c = Case{Args: args, Want: &words[0]}
	if len(words) > 1 {
		c.FailIndex = new(int)
		*c.FailIndex, err = strconv.Atoi(words[1])
	}
	return c, valid, err
}
