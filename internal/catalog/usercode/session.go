package usercode

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/antipode-bench/antipode/optim"
)

// A session is one run's use of a worker.
type session struct {
	*worker
	log      io.Writer
	endWatch func() (spared bool)
	ending   *report // nil until the adapter has reported
}

// open begins a session, which must be closed. Its prints go to the log.
func (f *Function) open(ctx context.Context, log io.Writer) (*session, error) {
	w, err := f.take(ctx)
	if err != nil {
		return nil, err
	}
	w.prints.reset()
	if len(w.banner) > 0 {
		_, _ = log.Write(w.banner) // see passOn
	}
	return &session{worker: w, log: log, endWatch: w.watch(ctx, f.timeout(), log)}, nil
}

// taskFrame starts a run.
func taskFrame(box optim.Box, budget, seed int, bounds form) []byte {
	head := []float64{float64(box.Dim()), float64(budget), float64(seed), float64(bounds)}
	return appendNumbers(nil, slices.Concat(head, box.Lower, box.Upper)...)
}

// A failure is an exception in the user's code.
type failure struct {
	function *Function
	report   *report
}

func (f failure) Error() string { return fmt.Sprintf("%s failed:\n%s", f.function, f.report.text) }

// ask sends a frame, and returns the numbers of the next. There are none if the run is done.
func (s *session) ask(frame []byte, width int) ([]float64, error) {
	numbers, report, err := s.exchange(frame, width)
	switch {
	case err != nil:
		return nil, s.explain(err, s.log)
	case report == nil:
		return numbers, nil
	case report.status == died:
		return nil, s.explain(fmt.Errorf("ended abruptly (%s)", report.text), s.log)
	}
	s.ending = report
	s.function.noteSources(report.notes)
	s.prints.passOn(s.log)
	if report.status == done {
		return nil, nil
	}
	fmt.Fprintln(s.log, report.text)
	return nil, failure{s.function, report}
}

// close keeps the worker for another run, if it is fit for one.
func (s *session) close() {
	spared := s.endWatch()
	s.prints.passOn(s.log)
	switch {
	case !spared || s.ending == nil:
		s.discard()
	case slices.Contains(s.ending.notes, "leaving"):
		s.Close()
	default:
		s.function.idle.Put(s.worker)
	}
}
