package external

import (
	"math"
	"testing"
)

func FuzzMessage(f *testing.F) {
	for _, line := range []string{`{"x": [[1, 2], [3, 4e2]]}`, `{"done": true}`, `{"x": [[NaN, null]]}`, `{"x": [[1e999, 0]]}`} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		points, _ := parse(line, 2)
		for _, x := range points {
			if len(x) != 2 || !(math.Abs(x[0]) <= math.MaxFloat64 && math.Abs(x[1]) <= math.MaxFloat64) {
				t.Errorf("%q gave the point %v", line, x)
			}
		}
	})
}
