package usercode

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

// An adapter begins with the line of greeting. All else is frames of little-endian float64s, which
// every interpreter can read and write:
//
//	to the adapter     dim, budget, seed, form, lower…, upper…    starts a run
//	from an optimiser  n, and the coordinates of n points
//	to it              state, and n values
//	to an objective    1 and a point, or 0 and as many zeros to end the run
//	from it            1, and the value
//	from either        −n, and n bytes of a report
//
// Both ends are in this package, so nothing here is promised to anybody.
const greeting = "antipode adapter\n"

// A form is how an optimiser is given its bounds.
type form int

const (
	arrays form = iota
	scalars
	plainLists
)

func (f form) String() string { return [...]string{"arrays", "scalars", "lists"}[f] }

// The states of a run, after an answer.
const (
	goOn     = iota
	last     // these values were the last
	cutShort // the run ended before all the points had a value
)

// A report says that the function is loaded, or ends a run. Its fields have a zero byte between them.
type report struct {
	status, text string
	notes        []string // what was loaded, and "leaving" if the process ends with the run
}

// The statuses of a report. Any other is a failure, and its text a traceback.
const (
	ready   = "ready"   // the text says how the parameters are filled
	refused = "refused" // the function cannot be called
	done    = "done"
	misfit  = "misfit" // a failure that the form of the bounds may have caused
	died    = "died"   // the run's process has gone, and the adapter's has not
)

func appendNumbers(frame []byte, numbers ...float64) []byte {
	for _, number := range numbers {
		frame = binary.LittleEndian.AppendUint64(frame, math.Float64bits(number))
	}
	return frame
}

func numberAt(frame []byte, i int) float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(frame[8*i:]))
}

// A frameReader reuses its memory, so what it returns is good until the next frame.
type frameReader struct {
	from    io.Reader
	bytes   []byte
	numbers []float64
}

var errGarbled = errors.New("garbled its messages; does it write to a file descriptor of ours?")

// next returns a frame's numbers, which come in groups of a width, or else its report.
func (r *frameReader) next(width int) ([]float64, *report, error) {
	if err := r.fill(8); err != nil {
		return nil, nil, err
	}
	head := numberAt(r.bytes, 0)
	switch {
	case head == 0 || head != math.Trunc(head) || head < -limits.ProgramLine:
		return nil, nil, errGarbled
	case head < 0:
		report, err := r.report(int(-head))
		return nil, report, err
	case head*float64(width) > limits.Coordinates:
		return nil, nil, fmt.Errorf("passed %.0f points at once, which is too many", head)
	}
	count := int(head) * width
	if err := r.fill(8 * count); err != nil {
		return nil, nil, err
	}
	r.numbers = r.numbers[:0]
	for i := range count {
		r.numbers = append(r.numbers, numberAt(r.bytes, i))
	}
	return r.numbers, nil, nil
}

func (r *frameReader) report(size int) (*report, error) {
	if err := r.fill(size); err != nil {
		return nil, err
	}
	fields := strings.Split(string(r.bytes), "\x00")
	if len(fields) < 2 {
		return nil, errGarbled
	}
	return &report{status: fields[0], text: fields[1], notes: fields[2:]}, nil
}

func (r *frameReader) fill(size int) error {
	r.bytes = slices.Grow(r.bytes[:0], size)[:size]
	if _, err := io.ReadFull(r.from, r.bytes); err != nil {
		return io.EOF // whatever broke the pipe, the process will tell more
	}
	return nil
}
