package usercode

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/external"
)

// Minimize implements optim.Optimizer, with the bounds as arrays and no log. Perform does better.
func (f *Function) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	s, err := f.open(context.Background(), io.Discard)
	if err != nil {
		return err
	}
	defer s.close()
	return optimiser{s, arrays}.Minimize(gate, box, random)
}

// An optimiser is a Function in one run.
type optimiser struct {
	*session
	bounds form
}

func (o optimiser) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	frame := taskFrame(box, gate.Budget(), random.IntN(1<<31), o.bounds)
	var values []float64
	for {
		coordinates, err := o.ask(frame, box.Dim())
		switch {
		case err != nil:
			return err
		case coordinates == nil && gate.Evaluations() == 0 && !gate.Interrupted():
			return fmt.Errorf("%s returned without calling the objective", o.function)
		case coordinates == nil:
			return nil
		}
		state := goOn
		values = values[:0]
		for x := range slices.Chunk(coordinates, box.Dim()) {
			if gate.Done() {
				state = cutShort
				values = append(values, math.Inf(1))
			} else {
				values = append(values, external.Evaluate(gate, box, x))
			}
		}
		if state == goOn && gate.Done() {
			state = last
		}
		frame = appendNumbers(frame[:0], float64(state))
		frame = appendNumbers(frame, values...)
	}
}

// formsFor lists the forms in which a function may want a box, the documented one first.
func (f *Function) formsFor(box optim.Box) []form {
	isConstant := func(bound []float64) bool { return slices.Min(bound) == slices.Max(bound) }
	forms := []form{arrays}
	if isConstant(box.Lower) && isConstant(box.Upper) {
		forms = append(forms, scalars)
	}
	if f.language.takesLists {
		forms = append(forms, plainLists)
	}
	return forms
}

// isMisfit reports whether another form of the bounds may mend an error.
func isMisfit(err error) bool {
	failed, ok := errors.AsType[failure](err)
	return ok && failed.report.status == misfit
}
