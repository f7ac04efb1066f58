package external

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
)

// notFinite matches what languages print for the numbers that JSON lacks.
var notFinite = regexp.MustCompile(`(?i)(^|[\[,:\s])[-+]?(nan|na|inf|infinity)\b`)

// unmarshal is json.Unmarshal, but takes those for null.
func unmarshal(line []byte, message any) error {
	if !json.Valid(line) {
		line = notFinite.ReplaceAll(line, []byte("${1}null"))
	}
	return json.Unmarshal(line, message)
}

const adviceStdout = "is it printing to stdout? Anything but messages must go to stderr"

// parse returns the points of an optimiser's line, or nil if it is done. A null becomes NaN.
func parse(line []byte, dim int) (points [][]float64, err error) {
	line = bytes.TrimSpace(line)
	if points, ok := parsePlain(line, dim); ok {
		return points, nil
	}
	return parseAny(line, dim)
}

// parsePlain reads the line that nearly every message is, {"x": [[…], …]}, several times as fast
// as package json. It leaves anything else, and every mistake, to parseAny.
func parsePlain(line []byte, dim int) (points [][]float64, ok bool) {
	take := func(token string) bool {
		rest, found := bytes.CutPrefix(bytes.TrimLeft(line, " "), []byte(token))
		line = rest
		return found
	}
	if !take("{") || !take(`"x"`) || !take(":") || !take("[") {
		return nil, false
	}
	for more := true; more; more = take(",") {
		if !take("[") {
			return nil, false
		}
		x := make([]float64, dim)
		for j := range x {
			separator := byte(',')
			if j == dim-1 {
				separator = ']'
			}
			end := bytes.IndexByte(line, separator)
			if end < 0 {
				return nil, false
			}
			var err error
			x[j], err = strconv.ParseFloat(string(bytes.TrimSpace(line[:end])), 64)
			if err != nil {
				return nil, false
			}
			line = line[end+1:]
		}
		points = append(points, x)
	}
	return points, take("]") && take("}") && len(line) == 0
}

func parseAny(line []byte, dim int) (points [][]float64, err error) {
	var message struct {
		X    [][]*float64
		Done bool
	}
	err = unmarshal(line, &message)
	_, wrongType := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case !bytes.HasPrefix(line, []byte("{")):
		return nil, errors.New("that is no message; " + adviceStdout)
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
			x[j] = orNaN(v)
		}
		points = append(points, x)
	}
	return points, nil
}

// parseValue reads an objective's line: {"f": [0.5]}, {"f": 0.5}, or the number alone.
func parseValue(line []byte) (float64, error) {
	if value, err := strconv.ParseFloat(string(bytes.TrimSpace(line)), 64); err == nil {
		return value, nil
	}
	var message struct{ F json.RawMessage }
	var value *float64
	if unmarshal(line, &message) != nil ||
		json.Unmarshal(bytes.Trim(message.F, "[]"), &value) != nil {
		return 0, errors.New(`that is not one value, such as {"f": [0.5]}; ` + adviceStdout)
	}
	return orNaN(value), nil
}

func orNaN(v *float64) float64 {
	if v == nil {
		return math.NaN()
	}
	return *v
}

// appendReply writes the line that answers an optimiser's points.
func appendReply(line []byte, values []float64, stop bool) []byte {
	line = appendNumbers(append(line, `{"f":`...), values)
	line = strconv.AppendBool(append(line, `,"stop":`...), stop)
	return append(line, "}\n"...)
}

func appendNumbers(line []byte, numbers []float64) []byte {
	line = append(line, '[')
	for i, number := range numbers {
		if i > 0 {
			line = append(line, ',')
		}
		text, err := json.Marshal(number)
		if err != nil { // it is not finite
			text = []byte("null")
		}
		line = append(line, text...)
	}
	return append(line, ']')
}
