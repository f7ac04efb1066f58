package external

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"testing"
)

// The quick reader must agree with package json on all valid JSON that it accepts.
func FuzzMessage(f *testing.F) {
	for _, line := range []string{
		`{"x": [[1, 2], [3, 4e2]]}`, `{"done": true}`, `{"x": [[NaN, null]]}`, `{"x": [[1e999, 0]]}`,
		`{"x":[[1,2,3]]}`, `{"x":[[1],[2]]}`, `{"x":[[1,2]],"x":[[3,4]]}`, `{"x":[[1,2]],"done":true}`,
	} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		points, _ := parse(line, 2)
		for _, x := range points {
			if len(x) != 2 {
				t.Errorf("%q gave the point %v", line, x)
			}
		}
		if want, _ := parseAny(bytes.TrimSpace(line), 2); json.Valid(line) && fmt.Sprint(points) != fmt.Sprint(want) {
			t.Errorf("%q gave %v, and package json %v", line, points, want)
		}
	})
}

func TestRepliesKeepTheirReleasedForm(t *testing.T) {
	got := string(appendReply(nil, []float64{0.05, 5, 1e-7, 1e21, math.Inf(1)}, true))
	if want := `{"f":[0.05,5,1e-7,1e+21,null],"stop":true}` + "\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnObjectivesLine(t *testing.T) {
	for line, want := range map[string]string{
		`{"f": [0.5]}`: "0.5", `{"f": -2, "note": "x"}`: "-2", " 1e3\r": "1000", `{"f": [null]}`: "NaN", `{"f": [-Infinity]}`: "NaN",
		`{"f": [1, 2]}`: "refused", `{"f": []}`: "refused", `{"value": 1}`: "refused", `step 1`: "refused", `{"f": "1"}`: "refused",
	} {
		value, err := parseValue([]byte(line))
		got := fmt.Sprint(value)
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%s: %s, want %s", line, got, want)
		}
	}
}
