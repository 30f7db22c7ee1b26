package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

// This file measures what importing the library adds to a program's binary.

const sizeRow = "import/size"

// sizeProgram has a place for an import, and one for what it prints.
const sizeProgram = `package main
import ("fmt"; "os"; %s)
func main() { fmt.Println(%s) }
`

func reportSize() (lines [][]string) {
	const library = `"github.com/tclstring/tclstring"`

	without := binarySize(fmt.Sprintf(sizeProgram, "", "os.Args"))
	for _, use := range []struct{ name, call string }{
		{"Match", "tclstring.Match(os.Args[1], os.Args[2])"},
		{"Command", "new(tclstring.Command).Exec(os.Args...)"},
	} {
		with := binarySize(fmt.Sprintf(sizeProgram, library, use.call))
		lines = append(lines, []string{sizeRow, use.name, fmt.Sprintf("%.2f MB", float64(with-without)/1e6)})
	}
	return lines
}

// binarySize builds a program within this module, and returns the bytes in its binary.
func binarySize(source string) int64 {
	folder := must(os.MkdirTemp("", "size"))
	defer os.RemoveAll(folder)

	path := filepath.Join(folder, "main.go")
	if err := os.WriteFile(path, []byte(source), 0o666); err != nil {
		log.Fatal(err)
	}

	binary := filepath.Join(folder, "program")
	if out, err := exec.Command("go", "build", "-o", binary, path).CombinedOutput(); err != nil {
		log.Fatalf("%s: %v\n%s", sizeRow, err, out)
	}
	return must(os.Stat(binary)).Size()
}
