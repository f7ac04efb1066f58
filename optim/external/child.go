package external

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/optim"
)

// grace is how long a child has to leave by itself.
const grace = 2 * time.Second

// A child is one running program. Reads and writes go through a goroutine, so that neither can
// block a run for ever.
type child struct {
	process  *exec.Cmd
	input    io.WriteCloser
	output   *os.File
	lines    *bufio.Scanner
	timeout  time.Duration
	served   int           // runs begun
	exited   chan struct{} // closed once exitErr is set
	exitErr  error
	lastLine []byte
}

func start(p *Program) (*child, error) {
	c := &child{
		process: shell(p.Command),
		timeout: cmp.Or(p.Timeout, DefaultTimeout),
		exited:  make(chan struct{}),
	}
	output, childsEnd, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	c.process.Dir = p.Dir
	c.process.Stdout = childsEnd
	c.process.Stderr = p.Stderr
	c.process.WaitDelay = grace
	c.input, err = c.process.StdinPipe()
	if err == nil {
		err = c.process.Start()
	}
	// The child has its own copy of this end. Ours would keep the output from ever ending.
	err = errors.Join(err, childsEnd.Close())
	if err != nil {
		return nil, errors.Join(err, output.Close())
	}
	c.output = output
	c.lines = bufio.NewScanner(output)
	c.lines.Buffer(nil, limits.ProgramLine)
	go func() {
		c.exitErr = c.process.Wait()
		close(c.exited)
	}()
	return c, nil
}

// exchange sends a message, and returns the next line that is not blank.
func (c *child) exchange(message any, gate *optim.Gate) ([]byte, error) {
	answered := make(chan bool, 1)
	go func() {
		// A write fails if the child has gone. What it printed before that says more, so read in
		// any case.
		_ = json.NewEncoder(c.input).Encode(message)
		for c.lines.Scan() {
			if len(bytes.TrimSpace(c.lines.Bytes())) > 0 {
				answered <- true
				return
			}
		}
		answered <- false
	}()
	poll := time.NewTicker(min(c.timeout, 100*time.Millisecond))
	defer poll.Stop()
	deadline := time.Now().Add(c.timeout)
	for {
		select {
		case ok := <-answered:
			if !ok {
				return nil, c.departure()
			}
			c.lastLine = append(c.lastLine[:0], c.lines.Bytes()...)
			return c.lastLine, nil
		case now := <-poll.C:
			if gate.Interrupted() || now.After(deadline) {
				return nil, fmt.Errorf("sent no line for %v%s; does it flush stdout "+
					"after each line? --timeout allows longer", c.timeout, c.after())
			}
		}
	}
}

func (c *child) after() string {
	if c.lastLine == nil {
		return ""
	}
	return fmt.Sprintf(" after %.200q", c.lastLine)
}

// departure explains why the output ended.
func (c *child) departure() error {
	if errors.Is(c.lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("sent a line of more than %d MB; send fewer points at a time",
			limits.ProgramLine>>20)
	}
	select {
	case <-c.exited:
	case <-time.After(grace):
		return fmt.Errorf("closed its stdout%s", c.after())
	}
	switch {
	case c.exitErr != nil:
		return fmt.Errorf("ended (%w)%s; its stderr, above, may say why", c.exitErr, c.after())
	case c.served > 1:
		return fmt.Errorf("exited%s; one child must serve many runs, until its stdin closes",
			c.after())
	}
	return fmt.Errorf(`exited in the middle of a run%s; a run ends with {"done": true}`, c.after())
}

// dismiss closes the child's input, and kills what is left after the grace.
func (c *child) dismiss() {
	_ = c.input.Close() // closed already if the child has gone
	select {
	case <-c.exited:
	case <-time.After(grace):
	}
	c.kill()
}

// kill ends the child and all that it started.
func (c *child) kill() {
	killTree(c.process)
	<-c.exited
	_ = c.output.Close() // only read from
}
