// Package usercode runs a user's own code: a Python, Octave or MATLAB function as an optimiser, and
// a Python function or a program as an objective. docs/functions.md has the conventions.
//
// A function runs in its interpreter, beside an adapter that is embedded here. The adapter calls
// it, passes its points on in binary frames, and reports which of the user's files were loaded.
package usercode

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/optim/external"
)

// A Function is a function in a user's file. Like an external.Program, it starts a process for each
// run that is under way and keeps it for later runs. Close it when the runs are over.
type Function struct {
	Dir     string        // where a relative file is looked for; empty for here
	Timeout time.Duration // 0 for external.DefaultTimeout

	language    *language
	file, name  string
	arguments   []argument // in the order of their keys
	isObjective bool

	idle    child.Pool[*worker]
	sources sources
}

// Version is the state of the function's own file. The files that it loads are its Sources.
func (f *Function) Version() string {
	f.sources.begin()
	// Two files of one content may have different siblings, so the path counts too.
	identity := filepath.ToSlash(filepath.Clean(f.file)) + " " + digestOf(f.path())
	return fmt.Sprintf("%x", sha256.Sum256([]byte(identity)))
}

// Check reports a file that is not there.
func (f *Function) Check() error {
	info, err := os.Stat(f.path())
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return usage.Errorf("%s: there is no file %s", f, f.path())
	case err != nil:
		return usage.Errorf("%s: %w", f, err)
	case !info.Mode().IsRegular():
		return usage.Errorf("%s: %s is not a file", f, f.path())
	}
	return nil
}

// path is the file's absolute path.
func (f *Function) path() string { return filepath.Join(f.folder(), filepath.Base(f.file)) }

// folder is where the file lies, without symbolic links, as an interpreter will see it.
func (f *Function) folder() string {
	folder := filepath.Dir(f.file)
	if !filepath.IsAbs(folder) {
		folder = filepath.Join(resolved(f.Dir), folder)
	}
	return resolved(folder)
}

// resolved does what it can. A folder that does not exist is reported when its file is missed.
func resolved(folder string) string {
	if absolute, err := filepath.Abs(folder); err == nil {
		folder = absolute
	}
	if direct, err := filepath.EvalSymlinks(folder); err == nil {
		folder = direct
	}
	return folder
}

func (f *Function) timeout() time.Duration {
	if f.Timeout == 0 {
		return external.DefaultTimeout
	}
	return f.Timeout
}

// Close ends the function's processes.
func (f *Function) Close() { f.idle.Close() }
