package usercode

import (
	"embed"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

//go:embed python/*.py python/antipode_adapter/*.py octave/*.m
var adapters embed.FS

// A language is an interpreter, and the adapter that runs in it.
type language struct {
	name     string   // in a SPEC
	adapter  string   // its folder in adapters
	variable string   // of the environment, which may name the interpreter
	programs []string // the interpreter's usual names
	wiring   child.Wiring
	// takesLists says that bounds may be lists, besides arrays and scalars.
	takesLists bool

	// split parts what follows the language's name in a SPEC.
	split func(text string) (file, function, list string)
	check func(*Function) error
	// command makes the interpreter run the adapter, which has been put into a folder.
	command func(f *Function, interpreter, adapter string) (*exec.Cmd, error)
}

var identifier = regexp.MustCompile(`^[\pL_][\pL\pN_]*$`)

func languageNamed(name string) *language {
	for _, l := range []*language{python, octave, matlab} {
		if strings.EqualFold(strings.TrimSpace(name), l.name) {
			return l
		}
	}
	return nil
}

// interpreter returns an absolute path, since the process may run in another folder.
func (l *language) interpreter() (string, error) {
	if named := os.Getenv(l.variable); named != "" {
		path, err := exec.LookPath(named)
		if err != nil {
			return "", usage.Errorf("%s names no program: %w", l.variable, err)
		}
		return filepath.Abs(path)
	}
	for _, program := range l.programs {
		if path, err := exec.LookPath(program); err == nil {
			return filepath.Abs(path)
		}
	}
	return "", usage.Errorf("%s is not on the PATH; install it, or set %s to its path",
		l.programs[0], l.variable)
}

// environment keeps numerical libraries to one thread, unless the user says otherwise. The runs are
// parallel already, and a sum's last bits may depend on the number of threads.
func environment(settings ...string) []string {
	defaults := []string{"OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1", "MKL_NUM_THREADS=1"}
	defaults = append(defaults, settings...)
	return append(defaults, os.Environ()...) // of two values, the later counts
}
