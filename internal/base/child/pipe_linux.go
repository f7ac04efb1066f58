package child

import (
	"cmp"
	"io"
	"os"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// An optimiser that sends one point at a time answers within microseconds. Go's scheduler would
// then spend more on parking and waking threads than the dialogue itself costs, so these pipes go
// round it with raw system calls. Such a call keeps its processor from other goroutines, so only
// a process that was prompt the last time is awaited in that way, and not for long.
const (
	prompt      = 200 * time.Microsecond
	longestHold = 10 * time.Millisecond
)

// quicken takes the ends of os.Pipe, which never block.
func quicken(input, output *os.File) (io.Writer, io.Reader) {
	in, errIn := input.SyscallConn()
	out, errOut := output.SyscallConn()
	if errIn != nil || errOut != nil {
		return input, output
	}
	return quickWriter{in}, &quickReader{pipe: out}
}

type quickWriter struct{ pipe syscall.RawConn }

func (w quickWriter) Write(message []byte) (written int, failure error) {
	err := w.pipe.Write(func(fd uintptr) (finished bool) {
		for written < len(message) && failure == nil {
			var n int
			n, failure = transfer(unix.SYS_WRITE, fd, message[written:])
			written += n
		}
		if failure == unix.EAGAIN { //nolint:errorlint // transfer wraps nothing
			failure = nil
			return false
		}
		return true
	})
	return written, cmp.Or(err, failure)
}

type quickReader struct {
	pipe      syscall.RawConn
	wasPrompt bool
}

func (r *quickReader) Read(buffer []byte) (n int, failure error) {
	if len(buffer) == 0 {
		return 0, nil
	}
	began := time.Now()
	err := r.pipe.Read(func(fd uintptr) (finished bool) {
		if r.wasPrompt {
			r.wasPrompt = false
			awaitInput(fd)
		}
		n, failure = transfer(unix.SYS_READ, fd, buffer)
		return failure != unix.EAGAIN //nolint:errorlint // transfer wraps nothing
	})
	r.wasPrompt = time.Since(began) < prompt
	if n == 0 {
		return 0, cmp.Or(err, failure, io.EOF)
	}
	return n, nil
}

// awaitInput also returns at any signal, so it never holds up the garbage collector.
func awaitInput(fd uintptr) {
	wanted := unix.PollFd{Fd: int32(fd), Events: unix.POLLIN}
	limit := unix.NsecToTimespec(int64(longestHold))
	_, _, _ = unix.RawSyscall6(unix.SYS_PPOLL,
		uintptr(unsafe.Pointer(&wanted)), 1, uintptr(unsafe.Pointer(&limit)), 0, 0, 0)
}

// transfer reads or writes what it can without waiting.
func transfer(call, fd uintptr, data []byte) (int, error) {
	n, _, errno := unix.RawSyscall(call, fd, uintptr(unsafe.Pointer(&data[0])), uintptr(len(data)))
	if errno != 0 {
		return 0, errno
	}
	return int(n), nil
}
