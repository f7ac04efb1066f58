package usercode

import (
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// prints is the file that a process has for its stdout and stderr. With a file and not a pipe, all
// that a run has printed is there once its report is, and so is the last word of one that crashed.
type prints struct {
	mutex  sync.Mutex
	file   *os.File
	passed int64
	tail   []byte // the end of what was passed on
}

// Write implements io.Writer, for the tail.
func (p *prints) Write(text []byte) (int, error) {
	const kept = 4000
	p.tail = append(p.tail, text[max(0, len(text)-kept):]...)
	p.tail = p.tail[max(0, len(p.tail)-kept):]
	return len(text), nil
}

// passOn copies what is new to a log. A log that cannot be written says so itself, and fails no run.
func (p *prints) passOn(log io.Writer) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	info, err := p.file.Stat()
	if err != nil || info.Size() <= p.passed {
		return
	}
	_, _ = io.Copy(io.MultiWriter(p, log), io.NewSectionReader(p.file, p.passed, info.Size()-p.passed))
	p.passed = info.Size()
}

// reset starts afresh, between runs.
func (p *prints) reset() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.tail = nil
	if p.passed > 0 && p.file.Truncate(0) == nil { // Windows refuses, and the file then grows
		p.passed = 0
	}
}

// ownFrame matches what Python's dump of a crash says of the adapter.
var ownFrame = regexp.MustCompile(`adapter.(antipode_|__main__)|<frozen runpy>|^Extension modules`)

// lastWords returns the end of an error's text: what was printed last, if anything.
func (p *prints) lastWords() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	const most = 12
	text := strings.TrimSpace(strings.ToValidUTF8(string(p.tail), "?"))
	if text == "" {
		return ""
	}
	lines := slices.DeleteFunc(strings.Split(text, "\n"), ownFrame.MatchString)
	return ". It last printed:\n" + strings.Join(lines[max(0, len(lines)-most):], "\n")
}
