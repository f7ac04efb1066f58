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
	in, errIn := newEnd(input, unix.POLLOUT, killed)
	out, errOut := newEnd(output, unix.POLLIN, killed)
	return in, out, errors.Join(errIn, errOut)
}

// An end is our end of a pipe. Its raw calls never block.
type end struct {
	file      syscall.RawConn // keeps the descriptor open during a call
	event     int16           // of being ready
	killed    func() bool
	wasPrompt bool
}

func newEnd(file *os.File, event int16, killed func() bool) (*end, error) {
	if err := unix.SetNonblock(int(file.Fd()), true); err != nil {
		return nil, err
	}
	raw, err := file.SyscallConn()
	return &end{file: raw, event: event, killed: killed}, err
}

func (e *end) Write(message []byte) (written int, failure error) {
	err := e.file.Control(func(fd uintptr) {
		for written < len(message) && failure == nil {
			var n int
			n, failure = e.transfer(unix.SYS_WRITE, fd, message[written:])
			written += n
		}
	})
	return written, cmp.Or(err, failure)
}

func (e *end) Read(buffer []byte) (n int, failure error) {
	if len(buffer) == 0 {
		return 0, nil
	}
	began := time.Now()
	err := e.file.Control(func(fd uintptr) {
		if e.wasPrompt {
			e.hold(fd)
		}
		n, failure = e.transfer(unix.SYS_READ, fd, buffer)
	})
	e.wasPrompt = time.Since(began) < prompt
	if n == 0 {
		return 0, cmp.Or(err, failure, io.EOF)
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
func (e *end) transfer(call, fd uintptr, data []byte) (int, error) {
	for !e.killed() {
		n, _, errno := unix.RawSyscall(call,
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
