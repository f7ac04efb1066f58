package study

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
)

// A Bound is the range of one coordinate of a user's objective.
type Bound struct {
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

func (b Bound) String() string { return words.Exact(b.Low) + ":" + words.Exact(b.High) }

var errBounds = errors.New("LOW:HIGH with LOW below HIGH, such as -5:5, " +
	"or one such range for each coordinate, with commas between them")

// ParseBounds reads "LOW:HIGH[,...]". Its error completes "It takes …".
func ParseBounds(list string) (bounds []Bound, err error) {
	for text := range strings.SplitSeq(list, ",") {
		lowText, highText, _ := strings.Cut(text, ":")
		low, errLow := strconv.ParseFloat(strings.TrimSpace(lowText), 64)
		high, errHigh := strconv.ParseFloat(strings.TrimSpace(highText), 64)
		if errLow != nil || errHigh != nil || !(low < high) || math.IsInf(high-low, 0) {
			return nil, errBounds
		}
		bounds = append(bounds, Bound{low, high})
	}
	return bounds, nil
}

// bounds is the setter of "-5:5", ["-5:5", "0:1"], [-5, 5] or [[-5, 5], [0, 1]].
func bounds(target *[]Bound) setter {
	asText := func(item any) (string, error) {
		if pair, ok := item.([]any); ok && len(pair) == 2 {
			return fmt.Sprintf("%v:%v", pair[0], pair[1]), nil
		}
		return fmt.Sprint(item), nil
	}
	return func(v any) (err error) {
		var texts []string
		if err := list(&texts, asText)(v); err != nil {
			return err
		}
		if len(texts) == 2 && !strings.Contains(texts[0]+texts[1], ":") {
			texts = []string{texts[0] + ":" + texts[1]}
		}
		*target, err = ParseBounds(strings.Join(texts, ","))
		return err
	}
}
