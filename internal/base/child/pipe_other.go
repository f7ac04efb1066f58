//go:build !linux

package child

import (
	"io"
	"os"
)

func newPipe() (reads, writes *os.File, err error) { return os.Pipe() }

// quicken has no use for killed, since closing these files frees whoever waits on them.
func quicken(input, output *os.File, _ func() bool) (io.Writer, io.Reader, error) {
	return input, output, nil
}
