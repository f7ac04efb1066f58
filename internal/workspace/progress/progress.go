// Package progress shows how far a plan has got: a bar on a terminal, and otherwise a plain line
// now and then.
package progress

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"

	"github.com/antipode-bench/antipode/internal/base/words"
)

const (
	lineEvery = 30 * time.Second
	// settle is how long the first runs take to give a fair estimate of the rest.
	settle = 3 * time.Second
)

// A Meter follows one plan. Its Update is a harness.Options.Progress.
type Meter struct {
	out      io.Writer
	name     string
	planned  int
	now      func() time.Time
	start    time.Time
	lastLine time.Time
	bars     *mpb.Progress
	bar      *mpb.Bar
}

// New returns a meter for a plan of so many runs.
func New(out io.Writer, name string, planned int) *Meter {
	return &Meter{out: out, name: name, planned: planned, now: time.Now}
}

// Update reports that so many of the missing runs are done.
func (m *Meter) Update(done, missing int) {
	switch {
	case done == 0:
		m.begin(missing)
	case m.bar != nil:
		m.bar.SetCurrent(int64(done))
	case m.now().Sub(m.lastLine) >= lineEvery:
		m.lastLine = m.now()
		fmt.Fprintf(m.out, "%s: %s\n", m.name, m.status(done, missing))
	}
}

func (m *Meter) begin(missing int) {
	m.start = m.now()
	m.lastLine = m.now()
	stored := m.planned - missing
	if missing == 0 {
		fmt.Fprintf(m.out, "%s: nothing to run; %s already stored\n",
			m.name, words.Count(stored, "run"))
		return
	}
	plan := words.Count(missing, "run") + " to do"
	if stored > 0 {
		plan += ", " + words.Number(stored) + " already stored"
	}
	fmt.Fprintf(m.out, "%s: %s\n", m.name, plan)

	if canRedraw(m.out) {
		status := decor.Any(func(s decor.Statistics) string {
			return m.status(int(s.Current), missing)
		})
		m.bars = mpb.New(mpb.WithOutput(m.out), mpb.WithWidth(40))
		m.bar = m.bars.AddBar(int64(missing),
			mpb.BarRemoveOnComplete(), mpb.AppendDecorators(status))
	}
}

// canRedraw reports whether out is a terminal that can move its cursor.
func canRedraw(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

func (m *Meter) status(done, missing int) string {
	percent := 100 * done / missing
	status := fmt.Sprintf("%d%%, %s of %s", percent, words.Number(done), words.Number(missing))
	if elapsed := m.now().Sub(m.start); done > 0 && elapsed >= settle {
		left := time.Duration(float64(elapsed) * float64(missing-done) / float64(done))
		status += fmt.Sprintf(", %v left", left.Round(time.Second))
	}
	return status
}

// Close takes the bar off the terminal.
func (m *Meter) Close() {
	if m.bar != nil {
		m.bar.Abort(true)
		m.bars.Wait()
	}
}
