package external

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
)

var notFinite = regexp.MustCompile(`(?i)[\[, ]-?(nan|inf|infinity)\b`)

// parse returns the points of a child's line, or nil if it is done.
func parse(line []byte, dim int) (points [][]float64, err error) {
	var message struct {
		X    [][]*float64
		Done bool
	}
	line = bytes.TrimSpace(line)
	err = json.Unmarshal(line, &message)
	_, wrongType := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case !bytes.HasPrefix(line, []byte("{")):
		return nil, errors.New("that is no message; is it printing to stdout? " +
			"Anything but messages must go to stderr")
	case err != nil && notFinite.Match(line):
		return nil, errors.New("a coordinate is NaN or infinite; has the optimiser diverged?")
	case wrongType:
		return nil, errors.New(`"x" must be a list of points, each a list of finite numbers, ` +
			`such as {"x": [[0.1, 0.2]]}`)
	case err != nil:
		return nil, fmt.Errorf("that is not one JSON object on one line: %w", err)
	case message.Done && len(message.X) == 0:
		return nil, nil
	case message.Done || len(message.X) == 0:
		return nil, errors.New(`a message has either "x", with one point or more, or "done": true`)
	}
	for i, coordinates := range message.X {
		if len(coordinates) != dim {
			return nil, fmt.Errorf("point %d has %d coordinates, and the run has %d; "+
				"is the list transposed, or the dimension fixed?", i+1, len(coordinates), dim)
		}
		x := make([]float64, dim)
		for j, v := range coordinates {
			if v == nil {
				return nil, fmt.Errorf("coordinate %d of point %d is null; "+
					"is it NaN, because the optimiser has diverged?", j+1, i+1)
			}
			x[j] = *v
		}
		points = append(points, x)
	}
	return points, nil
}
