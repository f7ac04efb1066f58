package external

import (
	"encoding/json"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/antipode-bench/antipode/optim"
)

// A run leads an optimiser's child from its first line to its "done".
type run struct {
	*dialogue
	program  *Program
	gate     *optim.Gate
	box      optim.Box
	stopped  atomic.Bool // it has been told to stop
	reminded bool
}

func (r *run) serve(seed int) error {
	message, err := json.Marshal(map[string]any{
		"dim":    r.box.Dim(),
		"lower":  r.box.Lower,
		"upper":  r.box.Upper,
		"budget": r.gate.Budget(),
		"seed":   seed,
	})
	if err != nil {
		return fmt.Errorf("cannot be told the box: %w", err)
	}
	message = append(message, '\n')
	var values []float64
	for {
		line, answered := r.exchange(message)
		if !answered {
			return r.explainSilence()
		}
		points, err := parse(line, r.box.Dim())
		switch {
		case err != nil:
			return fmt.Errorf("sent %.200q: %w", line, err)
		case points == nil && r.gate.Evaluations() == 0:
			return fmt.Errorf(
				`sent %.200q before any point; did it send "done" twice in the run before?`, line)
		case points == nil:
			return nil
		case r.stopped.Load():
			return fmt.Errorf(`sent %.200q after "stop": true; it must answer {"done": true}`, line)
		}
		values = values[:0]
		for _, x := range points {
			if !r.gate.Done() {
				values = append(values, Evaluate(r.gate, r.box, x))
			}
		}
		r.stopped.Store(r.gate.Done())
		message = appendReply(message[:0], values, r.stopped.Load())
	}
}

const (
	adviceFlush = "does it flush stdout after each line?"
	adviceDone  = `a run ends with the line {"done": true}`
	adviceServe = "one child must serve many runs, until its stdin closes"
)

func (r *run) explainSilence() error {
	switch {
	case r.stopped.Load():
		const advice = `it was sent "stop": true, and must answer {"done": true}`
		return r.unanswered(advice+", and flush it.", advice)
	case r.gate.Evaluations() > 0:
		return r.unanswered(adviceFlush+" Or has it finished? Then "+adviceDone+".", adviceDone)
	case r.served > 1:
		return r.unanswered(adviceFlush, adviceServe)
	}
	return r.unanswered(adviceFlush, adviceDone)
}

// giveUp also speaks up long before the timeout, if all that is missing is the "done".
func (r *run) giveUp(silence time.Duration) bool {
	const patience = 5 * time.Second
	if silence > patience && r.stopped.Load() && !r.reminded && r.program.Stderr != nil {
		r.reminded = true
		fmt.Fprintf(r.program.Stderr, "waiting for %q, which was told to stop; %s\n",
			r.program.Command, adviceDone)
	}
	return r.gate.Interrupted()
}
