package workspace

import (
	"sync"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/optim/external"
)

func programsOf(cells []harness.Cell) []*external.Program {
	all := lists.Distinct(cells, func(c harness.Cell) *external.Program {
		program, _ := c.Algorithm.Optimizer.(*external.Program)
		return program
	})
	return lists.Where(all, func(p *external.Program) bool { return p != nil })
}

// askConsent shows the programs that some cells would start, if there are any and the workspace
// asks.
func (w Workspace) askConsent(cells []harness.Cell) error {
	commandOf := func(p *external.Program) string { return p.Command }
	commands := lists.Distinct(programsOf(cells), commandOf)
	if len(commands) == 0 || w.Consent == nil {
		return nil
	}
	return w.Consent(commands)
}

// lend gives the cells' programs the user's stderr, and returns the function that ends their
// children.
func (w Workspace) lend(cells []harness.Cell) (end func()) {
	programs := programsOf(cells)
	for _, program := range programs {
		program.Stderr = w.Log
	}
	return func() {
		var all sync.WaitGroup
		for _, program := range programs {
			all.Go(program.Close)
		}
		all.Wait()
	}
}
