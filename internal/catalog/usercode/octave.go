package usercode

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// Octave and MATLAB share an adapter.
var (
	octave = &language{
		name:     "octave",
		adapter:  "octave",
		variable: "ANTIPODE_OCTAVE",
		programs: []string{"octave-cli", "octave"},
		wiring:   child.Aside,
		split:    splitOctave,
		check:    checkOctave,
		command:  octaveCommand("--quiet", "--no-history", "--no-window-system", "--eval"),
	}
	matlab = &language{
		name:     "matlab",
		adapter:  "octave",
		variable: "ANTIPODE_MATLAB",
		programs: []string{"matlab"},
		wiring:   child.Aside,
		split:    splitOctave,
		check:    checkOctave,
		command:  octaveCommand("-batch"),
	}
)

var octaveSpec = regexp.MustCompile(`(?s)^(.*?\.m)\s*:(.*)$`)

func splitOctave(text string) (file, function, list string) {
	file = strings.TrimSpace(text)
	if match := octaveSpec.FindStringSubmatch(text); match != nil {
		file = match[1]
		list = match[2]
	}
	return file, strings.TrimSuffix(filepath.Base(file), ".m"), list
}

func checkOctave(f *Function) error {
	if !strings.HasSuffix(f.file, ".m") {
		return usage.Errorf("write %[1]s:FILE.m, as in %[1]s:heron.m", f.language.name)
	}
	if !identifier.MatchString(f.name) {
		return usage.Errorf("a function is called by its file's name, and %q cannot be one; "+
			"rename the file", f.name)
	}
	_, _, err := octaveSizes(f)
	return err
}

// octaveSizes returns 0 for the iterations if they follow from the budget.
func octaveSizes(f *Function) (agents, iterations int, err error) {
	agents = 30
	for _, a := range f.arguments {
		var size *int
		switch strings.ToLower(a.Key) {
		case "agents", "pop", "pop_size", "n", "np", "n_agents":
			size = &agents
		case "iterations", "iters", "max_iter", "epochs":
			size = &iterations
		default:
			return 0, 0, usage.Unknown("parameter", a.Key, []string{"agents", "iterations"})
		}
		*size, err = strconv.Atoi(a.Value)
		if err != nil || *size < 1 || *size > limits.Budget {
			return 0, 0, usage.Errorf("%s takes a whole number from 1, not %q", a.Key, a.Value)
		}
	}
	return agents, iterations, nil
}

// octaveCommand takes the interpreter's options, of which the last is followed by code. No text of
// the user's enters that code.
func octaveCommand(options ...string) func(*Function, string, string) (*exec.Cmd, error) {
	const code = "addpath(getenv('ANTIPODE_ADAPTER')); antipode_adapter"
	return func(f *Function, interpreter, adapter string) (*exec.Cmd, error) {
		if runtime.GOOS == "windows" {
			return nil, usage.Errorf("%s: needs Linux, macOS or WSL; "+
				"on Windows itself, exec: runs a script that speaks the protocol", f.language.name)
		}
		agents, iterations, err := octaveSizes(f)
		command := exec.Command(interpreter, options...)
		command.Args = append(command.Args, code)
		command.Dir = f.folder()
		command.Env = append(environment(),
			"ANTIPODE_ADAPTER="+adapter,
			"ANTIPODE_FUNCTION="+f.name,
			"ANTIPODE_AGENTS="+strconv.Itoa(agents),
			"ANTIPODE_ITERATIONS="+strconv.Itoa(iterations),
		)
		return command, err
	}
}
