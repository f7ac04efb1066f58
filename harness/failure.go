package harness

import (
	"cmp"
	"fmt"
	"path"
	"runtime"
	"strings"
)

// A RunError is the failure of one run.
type RunError struct {
	ID  string // see RunID
	Err error
}

func (e *RunError) Error() string { return fmt.Sprintf("%v (run %s)", e.Err, e.ID) }

func (e *RunError) Unwrap() error { return e.Err }

// A panicError is a panic in one run. It is a fault of one optimiser or objective, so the other
// runs go on.
type panicError struct {
	cause any
	place string
}

func (p panicError) Error() string { return fmt.Sprintf("panic%s: %v", p.place, p.cause) }

// recovered describes the panic that a deferred function of its caller has just stopped.
func recovered(cause any) error {
	const ownFrames = 3 // Callers, recovered and the deferred function
	stack := make([]uintptr, 16)
	depth := runtime.Callers(ownFrames, stack)
	frames := runtime.CallersFrames(stack[:depth])
	for frame, more := frames.Next(); more; frame, more = frames.Next() {
		if !strings.HasPrefix(frame.Function, "runtime.") {
			return panicError{cause, fmt.Sprintf(" at %s:%d", path.Base(frame.File), frame.Line)}
		}
	}
	return panicError{cause: cause}
}

// panics gathers the runs that panicked, and keeps the earliest in the plan, whichever worker met
// it.
type panics struct {
	count int
	at    job
	first *RunError
}

func (p *panics) add(at job, err *RunError) {
	p.count++
	isEarlier := cmp.Or(at.cell-p.at.cell, at.run-p.at.run) < 0
	if p.first == nil || isEarlier {
		p.at = at
		p.first = err
	}
}

func (p *panics) err() error {
	switch p.count {
	case 0:
		return nil
	case 1:
		return p.first
	}
	err := fmt.Errorf("%w; %d runs panicked in all", p.first.Err, p.count)
	return &RunError{ID: p.first.ID, Err: err}
}
