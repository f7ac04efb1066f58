package workspace

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"sync"

	"github.com/antipode-bench/antipode/harness"
)

const logFolder = "logs"

// A runLog is the file for what a user's functions print in one run. It is made at the first print.
type runLog struct {
	path  string
	mutex sync.Mutex
	file  *os.File
	err   error
}

var notInFileNames = regexp.MustCompile(`[^A-Za-z0-9]+`)

// newRunLog removes the log of any earlier performance of the run.
func newRunLog(dir string, cell harness.Cell, seed uint64, run int) *runLog {
	plain := func(name string) string {
		const longest = 60
		name = notInFileNames.ReplaceAllString(name, "-")
		return name[:min(len(name), longest)]
	}
	name := fmt.Sprintf("%s_%s_D%d_%s.log", plain(cell.Algorithm.Label), plain(cell.Problem.Name()),
		cell.Problem.Dim(), harness.RunID(cell.Key(seed), run))
	log := &runLog{path: filepath.Join(dir, logFolder, name)}
	_ = os.Remove(log.path) // there is seldom one
	return log
}

// Write implements io.Writer. It keeps its error for close, since a lost print fails no run.
func (l *runLog) Write(text []byte) (int, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.file == nil && l.err == nil {
		l.err = os.MkdirAll(filepath.Dir(l.path), 0o777)
		if l.err == nil {
			l.file, l.err = os.Create(l.path)
		}
	}
	if l.err == nil {
		_, l.err = l.file.Write(text)
	}
	return len(text), nil
}

func (l *runLog) close() (written bool, err error) {
	if l.file == nil {
		return false, l.err
	}
	return true, cmp.Or(l.err, l.file.Close())
}
