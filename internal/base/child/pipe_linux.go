package child

import (
	"cmp"
	"errors"
	"io"
	"os"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// An optimiser that sends one point at a time answers within microseconds. Go's poller and
// scheduler would then spend more on parking and waking threads than the dialogue itself costs, so
// these pipes go round them with raw system calls. Such a call keeps its processor from other
// goroutines, so only a process that was prompt the last time is awaited in that way, and not for
// long.
const (
	prompt      = 200 * time.Microsecond
	longestHold = 10 * time.Millisecond
	// lookUpEvery bounds a wait that outlives a kill, because some descendant still has the pipe.
	lookUpEvery = 100 * time.Millisecond
)

// newPipe is os.Pipe without the poller, which would wake a further thread at every message.
func newPipe() (reads, writes *os.File, err error) {
	var ends [2]int
	if err := unix.Pipe2(ends[:], unix.O_CLOEXEC); err != nil {
		return nil, nil, os.NewSyscallError("pipe2", err)
	}
	return os.NewFile(uintptr(ends[0]), "pipe"), os.NewFile(uintptr(ends[1]), "pipe"), nil
}

func quicken(input, output *os.File, killed func() bool) (io.Writer, io.Reader, error) {
	in := &end{call: unix.SYS_WRITE, event: unix.POLLOUT, killed: killed}
	out := &end{call: unix.SYS_READ, event: unix.POLLIN, killed: killed}
	return in, out, errors.Join(in.attach(input), out.attach(output))
}

// An end is our end of a pipe. Its raw calls never block.
type end struct {
	file      syscall.RawConn // keeps the descriptor open during a call
	call      uintptr         // that reads or writes
	event     int16           // of being ready
	killed    func() bool
	wasPrompt bool

	// One transfer's input and results. In a closure, they would be allocated for each message.
	data    []byte
	count   int
	failure error
	step    func(fd uintptr)
}

func (e *end) attach(file *os.File) (err error) {
	e.step = func(fd uintptr) {
		if e.wasPrompt {
			e.hold(fd)
		}
		e.count, e.failure = e.transfer(fd, e.data)
	}
	if err := unix.SetNonblock(int(file.Fd()), true); err != nil {
		return err
	}
	e.file, err = file.SyscallConn()
	return err
}

func (e *end) move(data []byte) (int, error) {
	e.data = data
	if err := e.file.Control(e.step); err != nil {
		return 0, err
	}
	return e.count, e.failure
}

func (e *end) Write(message []byte) (written int, err error) {
	for written < len(message) && err == nil {
		var n int
		n, err = e.move(message[written:])
		written += n
	}
	return written, err
}

func (e *end) Read(buffer []byte) (int, error) {
	if len(buffer) == 0 {
		return 0, nil
	}
	began := time.Now()
	n, err := e.move(buffer)
	e.wasPrompt = time.Since(began) < prompt
	if n == 0 {
		return 0, cmp.Or(err, io.EOF)
	}
	return n, nil
}

// hold waits without telling the scheduler. Any signal ends it, so the garbage collector does not
// have to wait too.
func (e *end) hold(fd uintptr) {
	wanted := unix.PollFd{Fd: int32(fd), Events: e.event}
	limit := unix.NsecToTimespec(int64(longestHold))
	_, _, _ = unix.RawSyscall6(unix.SYS_PPOLL,
		uintptr(unsafe.Pointer(&wanted)), 1, uintptr(unsafe.Pointer(&limit)), 0, 0, 0)
}

// transfer reads or writes once, as soon as the pipe is ready.
func (e *end) transfer(fd uintptr, data []byte) (int, error) {
	for !e.killed() {
		n, _, errno := unix.RawSyscall(e.call,
			fd, uintptr(unsafe.Pointer(&data[0])), uintptr(len(data)))
		if errno == 0 {
			return int(n), nil
		}
		if errno != unix.EAGAIN {
			return 0, errno
		}
		wanted := []unix.PollFd{{Fd: int32(fd), Events: e.event}}
		_, _ = unix.Poll(wanted, int(lookUpEvery.Milliseconds())) // the next try tells the rest
	}
	return 0, os.ErrClosed
}
