package usercode

import (
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
)

var python = &language{
	name:       "python",
	adapter:    "python",
	variable:   "ANTIPODE_PYTHON",
	programs:   pythonPrograms(),
	wiring:     child.Standard,
	takesLists: true,
	split:      splitPython,
	check:      checkPython,
	command:    pythonCommand,
}

func pythonPrograms() []string {
	if runtime.GOOS == "windows" { // where python3 is mostly a link to a shop
		return []string{"python", "py"}
	}
	return []string{"python3", "python"}
}

// endOfPythonFile finds the end of a path that may have colons in it.
var endOfPythonFile = regexp.MustCompile(`(?i)\.py\s*(:|$)`)

func splitPython(text string) (file, function, list string) {
	file, rest, _ := strings.Cut(text, ":")
	if at := endOfPythonFile.FindStringSubmatchIndex(text); at != nil {
		file = text[:at[2]]
		rest = text[at[3]:]
	}
	function, list, _ = strings.Cut(rest, ":")
	return file, function, list
}

func checkPython(f *Function) error {
	isNoName := func(part string) bool { return !identifier.MatchString(part) }
	if f.file == "" {
		return usage.Errorf("write python:FILE:FUNCTION, as in python:heron.py:optimise")
	}
	if !strings.HasSuffix(strings.ToLower(f.file), ".py") {
		return usage.Errorf("%q is no .py file; write python:FILE:FUNCTION. "+
			"A library's function needs a file that imports it", f.file)
	}
	if slices.ContainsFunc(strings.Split(f.name, "."), isNoName) {
		return usage.Errorf("name the function too, as in %s", words.Shell(PythonSpec(f.file)))
	}
	return nil
}

func pythonCommand(f *Function, interpreter, adapter string) (*exec.Cmd, error) {
	role := "optimiser"
	if f.isObjective {
		role = "objective"
	}
	command := exec.Command(interpreter, append([]string{adapter, role, f.path(), f.name},
		f.pairs()...)...)
	command.Dir = f.Dir
	// The order of a set of strings must not vary, and no plot may wait to be closed.
	command.Env = environment("PYTHONHASHSEED=0", "MPLBACKEND=Agg")
	return command, nil
}

var (
	definition     = regexp.MustCompile(`(?m)^def\s+(\pL\w*)\s*\(([^)]*)`)
	namesObjective = regexp.MustCompile(`\b(f|fun|func|fobj|objf|objective|fitness)\b`)
)

// PythonSpec guesses the SPEC that was meant by a file's name, for advice. It takes the last function
// that has a parameter for the objective, or else the last of all.
func PythonSpec(file string) string {
	var content []byte
	if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() &&
		info.Size() <= limits.StudyFile {
		content, _ = os.ReadFile(file) // a guess can do without
	}
	guess := "FUNCTION"
	isOptimiser := false
	for _, match := range definition.FindAllSubmatch(content, -1) {
		if takesObjective := namesObjective.Match(match[2]); takesObjective || !isOptimiser {
			guess = string(match[1])
			isOptimiser = takesObjective
		}
	}
	return "python:" + file + ":" + guess
}
