//go:build !linux

package child

import (
	"io"
	"os"
)

func quicken(input, output *os.File) (io.Writer, io.Reader) { return input, output }
