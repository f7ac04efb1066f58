// Package points evaluates a problem at points given as lines of text.
package points

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"

	xunicode "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/suites"
)

// Evaluate writes a value for each point, as soon as its line is read. Blank lines are passed over.
// choose is told the length of the first point, and returns the problem.
func Evaluate(
	values io.Writer,
	points io.Reader,
	choose func(coordinates int) (suites.Problem, error),
	noise suites.Noise,
) error {
	var problem suites.Problem
	var objective suites.Objective
	lines := bufio.NewScanner(transform.NewReader(points, xunicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, limits.Line)
	lines.Split(anyLineEnd())
	number := 1
	for ; lines.Scan(); number++ {
		x, err := parse(lines.Text())
		switch {
		case err != nil:
			return usage.Errorf("line %d: %w", number, err)
		case len(x) == 0:
			continue
		case len(x) > limits.Dim:
			tooMany := limits.Check(len(x), limits.Dim, "coordinates")
			return fmt.Errorf("line %d: %w", number, tooMany)
		case objective == nil:
			problem, err = choose(len(x))
			if err != nil {
				return err
			}
			objective = problem.NewObjective(noise)
		}
		if len(x) != problem.Dim() {
			return usage.Errorf("line %d: %s takes %d coordinates, not %d",
				number, problem.Name(), problem.Dim(), len(x))
		}
		value := objective(x)
		if math.IsNaN(value) || math.IsInf(value, 0) {
			value = math.Inf(1) // as an optimiser would see it
		}
		if _, err := fmt.Fprintln(values, words.Exact(value)); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return limits.TooLarge(fmt.Sprint("line ", number), limits.Line)
	}
	return lines.Err()
}

// anyLineEnd splits at LF, CRLF and a bare CR. It does not wait to see what follows a CR.
func anyLineEnd() bufio.SplitFunc {
	afterCR := false
	return func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if afterCR && bytes.HasPrefix(data, []byte("\n")) {
			start = 1
		}
		if end := bytes.IndexAny(data[start:], "\r\n"); end >= 0 {
			afterCR = data[start+end] == '\r'
			return start + end + 1, data[start : start+end], nil
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	}
}

func isSeparator(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

// parse reads one point. Its numbers may be quoted, and may have a typeset minus sign.
func parse(line string) (x []float64, err error) {
	for field := range strings.FieldsFuncSeq(line, isSeparator) {
		number := strings.ReplaceAll(strings.Trim(field, `"`), "−", "-")
		v, err := strconv.ParseFloat(number, 64)
		if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
			return nil, fmt.Errorf("%.40q is not a finite number", field)
		}
		x = append(x, v)
	}
	return x, nil
}
