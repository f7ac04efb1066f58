package external

import (
	"context"
	"fmt"
	"strconv"
	"time"
)

// An Evaluator is a program that serves as the objective of one run.
type Evaluator struct {
	program  *Program
	dialogue *dialogue
	endWatch func() (spared bool)
	seed     int
	asked    int
	failed   bool
	message  []byte
}

// Evaluator begins a run in which the program is the objective. The seed goes with the first point.
// If ctx ends, so does the child.
func (p *Program) Evaluator(ctx context.Context, seed int) (*Evaluator, error) {
	d, err := p.take()
	if err != nil {
		return nil, err
	}
	endWatch := d.Watch(d.timeout, func(time.Duration) bool { return ctx.Err() != nil })
	return &Evaluator{program: p, dialogue: d, endWatch: endWatch, seed: seed}, nil
}

// Value returns the objective at x. After an error, only Close may be called.
func (e *Evaluator) Value(x []float64) (float64, error) {
	e.message = append(e.message[:0], `{"x":[`...)
	e.message = append(appendNumbers(e.message, x), ']')
	if e.asked == 0 {
		e.message = append(e.message, `,"seed":`+strconv.Itoa(e.seed)...)
	}
	e.message = append(e.message, "}\n"...)
	e.asked++
	value, err := e.answer()
	if err != nil {
		e.failed = true
		return 0, fmt.Errorf("`%s` %w", e.program.Command, err)
	}
	return value, nil
}

func (e *Evaluator) answer() (float64, error) {
	line, answered := e.dialogue.exchange(e.message)
	if !answered {
		return 0, e.dialogue.unanswered(adviceFlush,
			`an objective answers each line with one such as {"f": [0.5]}, until its stdin closes`)
	}
	value, err := parseValue(line)
	if err != nil {
		return 0, fmt.Errorf("sent %.200q: %w", line, err)
	}
	return value, nil
}

// Close ends the run, and leaves a sound child to the Program.
func (e *Evaluator) Close() {
	if e.endWatch() && !e.failed {
		e.program.idle.Put(e.dialogue)
	} else {
		e.dialogue.Kill()
	}
}
