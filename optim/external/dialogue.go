package external

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/limits"
)

// A dialogue is one running program, and the lines that it sends.
type dialogue struct {
	*child.Process
	lines    *bufio.Scanner
	timeout  time.Duration
	served   int // runs begun
	lastLine []byte
}

// take returns a child for one run.
func (p *Program) take() (*dialogue, error) {
	d, err := p.idle.Take(p.start)
	if err != nil {
		return nil, fmt.Errorf("starting `%s`: %w", p.Command, err)
	}
	d.served++
	return d, nil
}

func (p *Program) start() (*dialogue, error) {
	command := child.Shell(p.Command)
	command.Dir = p.Dir
	command.Stderr = p.Stderr
	process, err := child.Start(command, child.Standard)
	if err != nil {
		return nil, err
	}
	lines := bufio.NewScanner(process)
	lines.Buffer(nil, limits.ProgramLine)
	return &dialogue{Process: process, lines: lines, timeout: cmp.Or(p.Timeout, DefaultTimeout)}, nil
}

// exchange sends a message, and returns the next line that is not blank, if there is one.
func (d *dialogue) exchange(message []byte) (line []byte, answered bool) {
	d.Ask(message)
	defer d.Answered()
	for d.lines.Scan() && !d.TimedOut() {
		if len(bytes.TrimSpace(d.lines.Bytes())) > 0 {
			d.lastLine = append(d.lastLine[:0], d.lines.Bytes()...)
			return d.lastLine, true
		}
	}
	return nil, false
}

// unanswered explains why no line came. The advice is for a program that falls silent, and for one
// that exits as if all were well.
func (d *dialogue) unanswered(ifSilent, ifExited string) error {
	after := ""
	if d.lastLine != nil {
		after = fmt.Sprintf(" after %.200q", d.lastLine)
	}
	if d.TimedOut() {
		return fmt.Errorf("sent no line for %v%s; %s --timeout allows longer",
			d.timeout, after, ifSilent)
	}
	if errors.Is(d.lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("sent a line of more than %d MB; send fewer points at a time",
			limits.ProgramLine>>20)
	}
	ended, status := d.Exit()
	switch {
	case !ended:
		return fmt.Errorf("closed its stdout%s", after)
	case status != nil:
		return fmt.Errorf("ended (%w)%s; its stderr, above, may say why", status, after)
	}
	return fmt.Errorf("exited%s; %s", after, ifExited)
}
