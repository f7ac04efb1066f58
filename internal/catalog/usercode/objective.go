package usercode

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/external"
	"github.com/antipode-bench/antipode/suites"
)

// Suite is the suite of the problems that an Objective makes. Their ID is its label.
const Suite = "own"

// An Objective is a user's own. It has either a Function or a Program.
type Objective struct {
	Label     string
	Function  *Function
	Program   *external.Program
	Maximised bool
}

var objectiveSpec = regexp.MustCompile(`(?is)^(?:([^:,]*)=)?\s*(python|exec|octave|matlab)\s*:(.*)$`)

// IsObjective reports whether the name of a problem is meant for ParseObjective.
func IsObjective(name string) bool { return objectiveSpec.MatchString(name) }

// ParseObjective reads "LABEL=python:FILE:FUNCTION" or "LABEL=exec:COMMAND". It opens no file.
func ParseObjective(typed string) (o *Objective, err error) {
	match := objectiveSpec.FindStringSubmatch(typed)
	o = &Objective{Label: strings.TrimSpace(match[1])}
	fallbackLabel := "objective"
	switch kind := strings.ToLower(match[2]); kind {
	case "exec":
		o.Program = &external.Program{Command: strings.TrimSpace(match[3])}
		if err := o.Program.Validate(); err != nil {
			return nil, usage.Errorf("%w", err)
		}
	case python.name:
		o.Function, err = Parse(kind + ":" + match[3])
		if err != nil {
			return nil, fmt.Errorf("%q: %w", typed, err)
		}
		o.Function.isObjective = true
		fallbackLabel = o.Function.name
	default:
		return nil, usage.Errorf("%q: an objective is LABEL=python:FILE:FUNCTION, "+
			"or LABEL=exec:COMMAND for a program in any language", typed)
	}
	if o.Label == "" {
		o.Label = fallbackLabel
	}
	if strings.Contains(o.Label, "/") {
		return nil, usage.Errorf("the label %q has a slash, like a suite's function", o.Label)
	}
	if err := limits.Check(len(o.Label), limits.Field, "bytes"); err != nil {
		return nil, fmt.Errorf("the label %.40q has %w", o.Label, err)
	}
	return o, nil
}

// Problem returns the objective on a box. version is the state of its code. A cell with this problem
// needs a Pairing, and Perform.
func (o *Objective) Problem(box optim.Box, version string) suites.Problem {
	var spec string
	if o.Function != nil {
		spec = o.Function.Spec()
	} else {
		spec = "exec:" + o.Program.Command
	}
	return suites.Problem{
		Suite:          Suite,
		ID:             o.Label,
		Title:          spec,
		Version:        fmt.Sprintf("%q %s maximised=%t", spec, version, o.Maximised),
		Lower:          box.Lower,
		Upper:          box.Upper,
		UnknownMinimum: true,
		NewObjective: func(suites.Noise) suites.Objective {
			panic("a user's objective is reached only through usercode.Perform")
		},
	}
}

// A Pairing is the optimiser of a cell whose problem is a user's own. It is how Perform finds the
// Objective, which needs more than a suite's function does: a process, a seed and a way to fail.
type Pairing struct {
	optim.Optimizer
	Objective *Objective
	// Move does to a problem what the cell's setting has done to the objective's.
	Move func(suites.Problem) suites.Problem
}

// An evaluator is an Objective in one run.
type evaluator interface {
	Value(x []float64) (float64, error)
	// Close may only be called once.
	Close()
}

func (o *Objective) open(
	ctx context.Context, box optim.Box, seed int, log io.Writer,
) (evaluator, error) {
	if o.Program != nil {
		return o.Program.Evaluator(ctx, seed)
	}
	s, err := o.Function.open(ctx, log)
	if err != nil {
		return nil, err
	}
	return &pythonEvaluator{session: s, dim: box.Dim(), frame: taskFrame(box, 0, seed, arrays)}, nil
}

type pythonEvaluator struct {
	*session
	dim    int
	frame  []byte // what is still to be sent
	failed bool
}

func (e *pythonEvaluator) Value(x []float64) (float64, error) {
	e.frame = appendNumbers(appendNumbers(e.frame, 1), x...)
	values, err := e.ask(e.frame, 1)
	e.frame = e.frame[:0]
	if err == nil && len(values) != 1 {
		err = errors.New(e.function.String() + " " + errGarbled.Error())
	}
	if err != nil {
		e.failed = true
		return 0, err
	}
	return values[0], nil
}

// Close ends the run, at which the adapter reports what it has loaded.
func (e *pythonEvaluator) Close() {
	if !e.failed {
		_, err := e.ask(appendNumbers(e.frame, make([]float64, 1+e.dim)...), 1)
		if err != nil {
			e.function.noteUnknownSources()
		}
	}
	e.close()
}
