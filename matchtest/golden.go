package matchtest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Golden holds got to the want in a file, and fails t with the report of [Diff] if
// it does not fit. With update, it mends the file by [Update] instead, or creates it
// and its folders.
//
// The file may be UTF-8 or UTF-16, with or without a byte order mark, and with LF or
// CRLF. Bytes that are not UTF-8 count as themselves if got has such bytes too. For
// any other file, t fails with the cause and the remedy.
//
// An update writes only if got does not fit. It keeps the file's encoding, line ends
// and permissions, and replaces it in one step, so that it cannot leave half a file.
func Golden(t testing.TB, path, got string, update bool) {
	t.Helper()
	if err := golden(path, got, update); err != nil {
		t.Errorf("golden file %s: %v", path, err)
	}
}

func golden(path, got string, update bool) error {
	content, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && update:
		return writeFile(path, Update("", got))
	case errors.Is(err, fs.ErrNotExist):
		return errors.New("it does not exist; run the test with update set to create it")
	case err != nil:
		return err
	}

	// This comes first, so that whatever an update has written is read back as it is.
	if newTexts(string(content), got).fit() {
		return nil
	}
	want, code, err := decode(string(content), got)
	if err != nil {
		return fmt.Errorf("%w; save it as UTF-8 with LF or CRLF, or delete it and update", err)
	}

	if !update {
		if report := Diff(want, got); report != "" {
			const remedy = "if it is right, run the test with update set"
			return fmt.Errorf("the output does not fit; %s\n%s", remedy, report)
		}
		return nil
	}

	mended := Update(want, got)
	if mended == want {
		return nil
	}
	if mended, err = code.encode(mended); err != nil {
		return err
	}
	return writeFile(path, mended)
}

// writeFile writes a file beside the one at a path, and renames it to that.
func writeFile(path, content string) error {
	mode := fs.FileMode(0o644)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
	}

	folder := filepath.Dir(path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	file, err := os.CreateTemp(folder, ".golden-*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name()) // unless it has been renamed

	_, err = file.WriteString(content)
	err = errors.Join(err, file.Sync(), file.Close(), os.Chmod(file.Name(), mode))
	if err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
