// Package usercode runs a user's own code: a Python, Octave or MATLAB function as an optimiser, and
// a Python function or a program as an objective. docs/functions.md has the conventions.
//
// A function runs in its interpreter, beside an adapter that is embedded here. The adapter calls it,
// passes its points on in binary frames, and reports which of the user's files were loaded.
package usercode

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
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
	arguments   []Argument // in the order of their keys
	isObjective bool

	idle    child.Pool[*worker]
	sources sources
}

// An Argument is one KEY=VALUE of a SPEC.
type Argument struct{ Key, Value string }

func (a Argument) String() string { return a.Key + "=" + a.Value }

// IsLanguage reports whether a SPEC that begins with a name and a colon is a Function.
func IsLanguage(name string) bool { return languageNamed(name) != nil }

// Split parts the SPEC of a Function from its list of arguments.
func Split(spec string) (function, list string) {
	name, rest, _ := strings.Cut(spec, ":")
	_, _, list = languageNamed(name).split(rest)
	if list == "" {
		return spec, ""
	}
	return strings.TrimSuffix(spec, ":"+list), list
}

// Parse reads a SPEC such as "python:heron.py:optimise:alpha=0.5". It opens no file.
func Parse(spec string) (*Function, error) {
	languageName, rest, _ := strings.Cut(spec, ":")
	l := languageNamed(languageName)
	file, name, list := l.split(rest)
	f := &Function{language: l, file: strings.TrimSpace(file), name: strings.TrimSpace(name)}
	for _, pair := range Fields(list, ',') {
		key, value, _ := strings.Cut(pair, "=")
		a := Argument{Key: strings.TrimSpace(key), Value: strings.TrimSpace(value)}
		if !identifier.MatchString(a.Key) || a.Value == "" {
			return nil, usage.Errorf("%q is not KEY=VALUE", pair)
		}
		if slices.ContainsFunc(f.arguments, func(other Argument) bool { return other.Key == a.Key }) {
			return nil, usage.Errorf("%s is set twice", a.Key)
		}
		f.arguments = append(f.arguments, a)
	}
	slices.SortFunc(f.arguments, func(a, b Argument) int { return strings.Compare(a.Key, b.Key) })
	return f, l.check(f)
}

// Fields splits a list at each separator that is outside brackets and quotes, so that a value may be
// such as (0.5, 1).
func Fields(list string, separator rune) (fields []string) {
	if strings.TrimSpace(list) == "" {
		return nil
	}
	var quote rune
	depth := 0
	start := 0
	for i, r := range list {
		switch {
		case quote != 0:
			if r == quote {
				quote = 0
			}
		case r == '"' || r == '\'':
			quote = r
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == separator && depth == 0:
			fields = append(fields, list[start:i])
			start = i + 1
		}
	}
	return append(fields, list[start:])
}

// Spec is the canonical SPEC. It leaves out the file's folder, so that no seed depends on where the
// file lies, or on how its path is written.
func (f *Function) Spec() string { return f.specWith(filepath.Base(f.file)) }

// String is the SPEC with the file as it was given.
func (f *Function) String() string { return f.specWith(f.file) }

func (f *Function) specWith(file string) string {
	spec := f.language.name + ":" + file
	if f.language == python {
		spec += ":" + f.name
	}
	if f.arguments != nil {
		spec += ":" + strings.Join(f.pairs(), ",")
	}
	return spec
}

func (f *Function) pairs() (pairs []string) {
	for _, a := range f.arguments {
		pairs = append(pairs, a.String())
	}
	return pairs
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
