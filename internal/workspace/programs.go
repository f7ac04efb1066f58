package workspace

import (
	"context"
	"fmt"
	"sync"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/optim/external"
)

// What a user's code is to a cell.
const (
	ownerAlgorithm = "algorithm"
	ownerProblem   = "problem"
)

// A code is an optimiser or an objective of the user's. It has either a function or a program.
type code struct {
	owner, label string
	function     *usercode.Function
	program      *external.Program
}

func (c code) String() string {
	if c.function != nil {
		return c.function.String()
	}
	return c.program.Command
}

// codeOf lists the user's code in some cells, each once.
func codeOf(cells ...harness.Cell) (all []code) {
	for _, cell := range cells {
		optimizer, o := usercode.Parts(cell)
		algorithm := code{owner: ownerAlgorithm, label: cell.Algorithm.Label}
		algorithm.function, _ = optimizer.(*usercode.Function)
		algorithm.program, _ = optimizer.(*external.Program)
		if algorithm.function != nil || algorithm.program != nil {
			all = append(all, algorithm)
		}
		if o != nil {
			all = append(all, code{ownerProblem, o.Label, o.Function, o.Program})
		}
	}
	return lists.Unique(all)
}

// functionsOf lists the user's functions in some cells, each once.
func functionsOf(cells ...harness.Cell) []code {
	return lists.Where(codeOf(cells...), func(c code) bool { return c.function != nil })
}

func hasFunction(cell harness.Cell) bool { return len(functionsOf(cell)) > 0 }

func hasCode(cell harness.Cell) bool { return len(codeOf(cell)) > 0 }

// askConsent shows the code that some cells would start, if there is any that the user has not
// typed and the workspace asks. A file that is missing is reported first.
func (w Workspace) askConsent(cells []harness.Cell) error {
	var commands []string
	for _, c := range codeOf(cells...) {
		if c.function != nil {
			if err := c.function.Check(); err != nil {
				return err
			}
		}
		isTyped := w.TypedAlgorithms
		if c.owner == ownerProblem {
			isTyped = w.TypedProblems
		}
		if !isTyped {
			commands = append(commands, c.String())
		}
	}
	if len(commands) == 0 || w.Consent == nil {
		return nil
	}
	return w.Consent(lists.Unique(commands))
}

// lend gives the cells' programs the user's stderr, and returns the function that ends all their
// children.
func (w Workspace) lend(cells []harness.Cell) (end func()) {
	var closers []func()
	for _, c := range codeOf(cells...) {
		if c.program != nil {
			c.program.Stderr = w.Log
			closers = append(closers, c.program.Close)
		} else {
			closers = append(closers, c.function.Close)
		}
	}
	return func() {
		var all sync.WaitGroup
		for _, end := range closers {
			all.Go(end)
		}
		all.Wait()
	}
}

// prepare loads the functions of some cells, and prints the names by which they will be called.
func (w Workspace) prepare(ctx context.Context, cells []harness.Cell) error {
	for _, c := range functionsOf(cells...) {
		filling, err := c.function.Prepare(ctx)
		if err != nil {
			return err
		}
		if filling != "" {
			w.notef("%s is called with %s", c.label, filling)
		}
	}
	return nil
}

func (w Workspace) notef(format string, args ...any) {
	fmt.Fprintln(w.Log, "note:", words.Visible(fmt.Sprintf(format, args...)))
}
