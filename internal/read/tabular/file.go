package tabular

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// ReadFile reads a user's file, or pipe, of at most so many bytes.
func ReadFile(path string, most int) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	return readAll(file, path, most)
}

// ReadWithin reads the file that another one names, by a path with either kind of slash. Neither
// the path nor a link on it may lead out of dir. It also returns the whole path.
func ReadWithin(dir, named string) (content []byte, path string, err error) {
	relative := filepath.FromSlash(strings.ReplaceAll(named, `\`, "/"))
	file, err := os.OpenInRoot(dir, relative)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, "", usage.Errorf("the file %q is missing", named)
	case errors.Is(err, fs.ErrPermission):
		return nil, "", usage.Errorf("%w", err)
	case err != nil:
		return nil, "", usage.Errorf("the path %q must stay inside its folder: %w", named, err)
	}
	path = filepath.Join(dir, relative)
	content, err = readAll(file, path, limits.File)
	return content, path, err
}

func readAll(file *os.File, path string, most int) (_ []byte, err error) {
	defer func() { err = errors.Join(err, file.Close()) }()
	if info, err := file.Stat(); err == nil && info.Size() > int64(most) {
		return nil, limits.TooLarge(path, most)
	}
	content, err := io.ReadAll(io.LimitReader(file, int64(most)+1))
	if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	if len(content) > most { // a pipe has no size to ask for
		return nil, limits.TooLarge(path, most)
	}
	return content, nil
}

// CheckLines refuses text with a line that is too long.
func CheckLines(name, text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		if len(line) > limits.Line {
			return limits.TooLarge(fmt.Sprintf("%s, line %d,", name, number), limits.Line)
		}
	}
	return nil
}
