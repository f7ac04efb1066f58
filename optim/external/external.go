// Package external runs an optimiser that is another program, in any language. They exchange one
// JSON object a line; docs/protocol.md has the protocol. The gate does the counting, so a child
// cannot overspend.
//
// The child is told the box, the budget and a seed. It then sends points, and is answered with
// their values, until it is told to stop or says that it is done.
package external

import (
	"errors"
	"fmt"
	"io"
	"math"
	"sync"
	"time"

	"github.com/antipode-bench/antipode/optim"
)

// Clamped is the tally of the points that lay outside the box, and were moved onto it before they
// were evaluated.
const Clamped = "points clamped"

// DefaultTimeout is how long a child may stay silent.
const DefaultTimeout = time.Minute

// A Program is an optim.Optimizer. It starts a child for each run that is under way, and keeps it
// for later runs. Close it when the runs are over.
type Program struct {
	Command string        // for the system's shell
	Dir     string        // where it runs; empty for here
	Timeout time.Duration // 0 for DefaultTimeout
	Stderr  io.Writer

	mutex sync.Mutex
	idle  []*child
}

// Validate reports an empty command.
func (p *Program) Validate() error {
	if p.Command == "" {
		return errors.New("exec: needs a command, as in exec:python3 mine.py")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (p *Program) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	c, err := p.take()
	if err != nil {
		return fmt.Errorf("starting `%s`: %w", p.Command, err)
	}
	seed := random.IntN(1 << 31)
	if err := serve(c, gate, box, seed); err != nil {
		c.kill()
		if gate.Interrupted() {
			return nil
		}
		return fmt.Errorf("`%s` %w", p.Command, err)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.idle = append(p.idle, c)
	return nil
}

func (p *Program) take() (*child, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	last := len(p.idle) - 1
	if last >= 0 {
		c := p.idle[last]
		p.idle = p.idle[:last]
		return c, nil
	}
	return start(p)
}

// Close ends the children, by closing their input and, if that does not do it, by force.
func (p *Program) Close() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var all sync.WaitGroup
	for _, c := range p.idle {
		all.Go(c.dismiss)
	}
	all.Wait()
	p.idle = nil
}

// serve leads a child through one run.
func serve(c *child, gate *optim.Gate, box optim.Box, seed int) error {
	c.served++
	var message any = map[string]any{
		"dim":    box.Dim(),
		"lower":  box.Lower,
		"upper":  box.Upper,
		"budget": gate.Budget(),
		"seed":   seed,
	}
	stopped := false
	for {
		line, err := c.exchange(message, gate)
		if err != nil {
			return err
		}
		points, err := parse(line, box.Dim())
		switch {
		case err != nil:
			return fmt.Errorf("sent %.200q: %w", line, err)
		case points == nil && gate.Evaluations() == 0:
			return fmt.Errorf(
				`sent %.200q before any point; did it send "done" twice in the run before?`, line)
		case points == nil:
			return nil
		case stopped:
			return fmt.Errorf(`sent %.200q after "stop": true; it must answer {"done": true}`, line)
		}
		values := []any{}
		for _, x := range points {
			if !gate.Done() {
				values = append(values, evaluate(x, gate, box))
			}
		}
		stopped = gate.Done()
		message = map[string]any{"f": values, "stop": stopped}
	}
}

// evaluate clamps x to the box, and returns its value for JSON: nil if it is not finite.
func evaluate(x []float64, gate *optim.Gate, box optim.Box) any {
	outside := false
	var clamp optim.Repair = func(v, parent, lower, upper float64, random *optim.Rand) float64 {
		outside = true
		return optim.Clamp(v, parent, lower, upper, random)
	}
	clamp.Apply(x, x, box, nil)
	if outside {
		gate.Tally(Clamped, 1)
	}
	value := gate.Evaluate(x)
	if math.IsInf(value, 0) {
		return nil
	}
	return value
}
