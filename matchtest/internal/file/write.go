package file

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// This file replaces a file in one step. Paths are split and joined as they are, and
// never cleaned: after a symbolic link, ".." does not undo the name before it.

// CheckWritable returns an error if the file at a path is read-only, which Write would not notice.
func CheckWritable(path string) error {
	path = followLinks(path)
	if info, err := os.Stat(path); err == nil && info.Mode()&0o200 == 0 {
		return fmt.Errorf("%s is read-only", path)
	}
	return nil
}

// Write writes a temporary file beside the one at a path, and renames it to that.
// An old file keeps its permissions, and a new one gets those that the umask allows.
func Write(path, content string) error {
	path = followLinks(path)
	mode := fs.FileMode(0o666)
	old, err := os.Stat(path)
	exists := err == nil
	if exists {
		mode = old.Mode().Perm()
	}

	folder, _ := filepath.Split(path)
	if err := os.MkdirAll(folder+".", 0o777); err != nil {
		return err
	}
	temporary := fmt.Sprintf("%s.golden-%x", folder, rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return fmt.Errorf("cannot write %s, since no file can be created in its folder: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(temporary) // unless it has been renamed

	_, err = file.WriteString(content)
	err = errors.Join(err, file.Sync(), file.Close())
	if err == nil && exists {
		err = os.Chmod(temporary, mode) // the umask may have taken some of it
	}
	if err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

// followLinks returns the path that a chain of symbolic links ends at. Unlike with
// filepath.EvalSymlinks, there need be no file there. A loop of links fails when it is read.
func followLinks(path string) string {
	const mostLinks = 255

	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break // it is no link
		}

		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return path
}
