// Package child holds a dialogue with another process over two pipes, and sees to it that a
// process which hangs is ended, with all that it started.
package child

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"sync"
	"sync/atomic"
	"time"
)

// grace is how long a process has to leave by itself.
const grace = 2 * time.Second

// A Process is one running program. One goroutine at a time may Ask it and Read its answer.
type Process struct {
	killTree      func()
	input, output *os.File
	writer        io.Writer
	reader        io.Reader

	// turn counts questions and answers, so it is odd while an answer is awaited.
	turn     atomic.Uint64
	timedOut atomic.Bool

	exited  chan struct{} // closed once exitErr is set
	exitErr error
	killing sync.Once
	killed  atomic.Bool
}

// A Wiring connects a command to the ends of the pipes that it reads and writes.
type Wiring func(command *exec.Cmd, reads, writes *os.File)

// Standard is the Wiring of stdin and stdout.
func Standard(command *exec.Cmd, reads, writes *os.File) {
	command.Stdin = reads
	command.Stdout = writes
}

// Aside is the Wiring of the descriptors 3 and 4, which Windows does not have.
func Aside(command *exec.Cmd, reads, writes *os.File) {
	command.ExtraFiles = []*os.File{reads, writes}
}

// Start starts a command.
func Start(command *exec.Cmd, wire Wiring) (*Process, error) {
	reads, input, err := newPipe()
	if err != nil {
		return nil, err
	}
	output, writes, err := newPipe()
	if err != nil {
		return nil, errors.Join(err, reads.Close(), input.Close())
	}
	wire(command, reads, writes)
	command.WaitDelay = grace
	killTree, err := startTree(command)
	// The child has its own copies of its ends. Ours would keep the output from ever ending.
	if err := errors.Join(err, reads.Close(), writes.Close()); err != nil {
		return nil, errors.Join(err, input.Close(), output.Close())
	}
	p := &Process{killTree: killTree, input: input, output: output, exited: make(chan struct{})}
	go func() {
		p.exitErr = command.Wait()
		close(p.exited)
	}()
	p.writer, p.reader, err = quicken(input, output, p.killed.Load)
	if err != nil {
		p.Kill()
		return nil, err
	}
	return p, nil
}

// Ask sends a message, which may be empty. The process counts as silent from now until Answered.
func (p *Process) Ask(message []byte) {
	p.turn.Add(1)
	// A write fails if the child has gone. What it sent before that says more, and is still read.
	_, _ = p.writer.Write(message)
}

// Read implements io.Reader.
func (p *Process) Read(buffer []byte) (int, error) { return p.reader.Read(buffer) }

// Answered says that the answer has been read.
func (p *Process) Answered() { p.turn.Add(1) }

// Exit waits a little for the process to end. It reports whether it did, and how.
func (p *Process) Exit() (ended bool, status error) {
	select {
	case <-p.exited:
		return true, p.exitErr
	case <-time.After(grace):
		return false, nil
	}
}

// Close ends the process, by closing its input and, if that does not do it, by force.
func (p *Process) Close() {
	_ = p.input.Close() // closed already if it was killed
	_, _ = p.Exit()
	p.Kill()
}

// Kill ends the process and all that it started. Any goroutine may call it.
func (p *Process) Kill() {
	p.killing.Do(func() {
		p.killTree()
		// This frees a reader or a writer, even if some descendant has got away with the pipes.
		p.killed.Store(true)
		_ = p.input.Close()
		_ = p.output.Close()
		<-p.exited
	})
}
