package usercode

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// slowestStart is what an interpreter has to reach the adapter, however short the timeout.
const slowestStart = 2 * time.Minute

// A worker is one interpreter, with the adapter and the function loaded.
type worker struct {
	function *Function
	process  *child.Process
	frames   frameReader
	scratch  string // the folder of the adapter and the prints
	prints   prints

	filling string // how the function's parameters are filled
	banner  []byte // what it printed as it was loaded
}

// Prepare loads the function, so that a mistake shows before any run. It returns how the parameters
// are filled, where that goes by their names.
func (f *Function) Prepare(ctx context.Context) (filling string, err error) {
	w, err := f.take(ctx)
	if err != nil {
		return "", err
	}
	f.idle.Put(w)
	return w.filling, nil
}

func (f *Function) take(ctx context.Context) (*worker, error) {
	return f.idle.Take(func() (*worker, error) {
		if err := f.Check(); err != nil {
			return nil, err
		}
		f.sources.begin()
		w := &worker{function: f}
		err := w.start()
		if err == nil {
			err = w.awaitReady(ctx)
		}
		if err == nil {
			return w, nil
		}
		w.discard()
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, err
	})
}

func (w *worker) start() error {
	l := w.function.language
	interpreter, err := l.interpreter()
	if err != nil {
		return err
	}
	adapter, err := w.unpack()
	if err != nil {
		return fmt.Errorf("cannot set up the adapter in the temporary folder: %w", err)
	}
	command, err := l.command(w.function, interpreter, adapter)
	if err != nil {
		return err
	}
	command.Stdout = w.prints.file // unless the wiring takes it
	command.Stderr = w.prints.file
	w.process, err = child.Start(command, l.wiring)
	return err
}

// unpack makes the scratch folder, and returns that of the adapter within it.
func (w *worker) unpack() (adapter string, err error) {
	w.scratch, err = os.MkdirTemp("", "antipode-")
	if err != nil {
		return "", err
	}
	const flags = os.O_RDWR | os.O_CREATE | os.O_APPEND
	w.prints.file, err = os.OpenFile(filepath.Join(w.scratch, "prints"), flags, 0o600)
	if err != nil {
		return "", err
	}
	files, err := fs.Sub(adapters, w.function.language.adapter)
	if err != nil {
		return "", err
	}
	adapter = filepath.Join(resolved(w.scratch), "adapter")
	return adapter, os.CopyFS(adapter, files)
}

func (w *worker) awaitReady(ctx context.Context) error {
	var banner bytes.Buffer
	pipe := bufio.NewReaderSize(w.process, 1<<16)
	w.frames.from = pipe
	endWatch := w.watch(ctx, max(w.function.timeout(), slowestStart), &banner)
	err := w.awaitGreeting(pipe)
	endWatch()
	if err != nil {
		return fmt.Errorf("the interpreter of %w", w.explain(err, &banner))
	}

	endWatch = w.watch(ctx, w.function.timeout(), &banner)
	_, report, err := w.exchange(nil, 1)
	if !endWatch() && err == nil {
		err = io.EOF
	}
	switch {
	case err != nil:
		return fmt.Errorf("as it was loaded, %w", w.explain(err, &banner))
	case report == nil:
		return w.explain(errGarbled, &banner)
	case report.status == refused:
		return usage.Errorf("%s: %s", w.function, report.text)
	case report.status != ready:
		return fmt.Errorf("%s cannot be loaded:\n%s", w.function, report.text)
	}
	w.prints.passOn(&banner)
	w.filling = report.text
	if w.function.language == python { // the others load nothing before a run
		w.banner = banner.Bytes()
	}
	return nil
}

// awaitGreeting passes over whatever a wrapper of the interpreter prints.
func (w *worker) awaitGreeting(pipe *bufio.Reader) error {
	w.process.Ask(nil)
	defer w.process.Answered()
	for {
		line, err := pipe.ReadString('\n')
		if err != nil {
			return io.EOF
		}
		if strings.HasSuffix(line, greeting) {
			return nil
		}
	}
}

// watch guards the process, and keeps its log up to date.
func (w *worker) watch(ctx context.Context, timeout time.Duration, log io.Writer) (end func() bool) {
	return w.process.Watch(timeout, func(time.Duration) bool {
		w.prints.passOn(log)
		return ctx.Err() != nil
	})
}

func (w *worker) exchange(frame []byte, width int) ([]float64, *report, error) {
	w.process.Ask(frame)
	defer w.process.Answered()
	return w.frames.next(width)
}

// explain says why an exchange failed.
func (w *worker) explain(err error, log io.Writer) error {
	cause := err.Error()
	if w.process.TimedOut() {
		cause = fmt.Sprintf("was silent for %v, and was ended; --timeout allows longer",
			w.function.timeout())
	} else if errors.Is(err, io.EOF) {
		cause = "ended abruptly"
		if _, status := w.process.Exit(); status != nil {
			cause += fmt.Sprintf(" (%v)", status)
		}
	}
	w.prints.passOn(log)
	return fmt.Errorf("%s %s%s", w.function, cause, w.prints.lastWords())
}

// Close lets the process leave by itself.
func (w *worker) Close() {
	w.process.Close()
	w.discard()
}

// discard ends whatever there is of the worker.
func (w *worker) discard() {
	if w.process != nil {
		w.process.Kill()
	}
	// Nothing in the scratch folder matters any more.
	_ = w.prints.file.Close()
	_ = os.RemoveAll(w.scratch)
}
