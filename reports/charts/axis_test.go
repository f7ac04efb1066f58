package charts

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/plot"
)

func TestTicks(t *testing.T) {
	for _, c := range []struct {
		name  string
		ticks []plot.Tick
		want  string
	}{
		{"steps of two", linearTicks(-0.5, 10), "0 2 4 6 8 10"},
		{"no rounding noise", linearTicks(0.05, 0.55), "0.1 0.2 0.3 0.4 0.5"},
		{"negative", linearTicks(-11, 11), "−10 −5 0 5 10"},
		{"decades", decadeTicks(-2.1, 1.1), "1e−2 1e−1 1e0 1e1"},
		{"less than a decade", decadeTicks(0.1, 0.7), "2 3 4 5"},
	} {
		var labels []string
		for _, tick := range c.ticks {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAnAxisSpansItsDataWithAMargin(t *testing.T) {
	for _, c := range []struct {
		name      string
		axis      Axis
		low, high float64
	}{
		{"4% on each side", Axis{Include: []float64{0, 100}}, -4, 104},
		{"no data", Axis{Include: []float64{math.NaN(), math.Inf(1)}}, -0.04, 1.04},
		{"constant", Axis{Include: []float64{50}}, 45, 55},
		{"zero at the floor", Axis{Log: true, Floor: 1e-8, Include: []float64{0, 100}}, -8.4, 2.4},
		{"categories", Axis{Categories: []string{"a", "b"}}, -0.6, 1.6},
	} {
		got := plot.New().Y
		c.axis.apply(&got)
		if !(math.Abs(got.Min-c.low) < 1e-9 && math.Abs(got.Max-c.high) < 1e-9) {
			t.Errorf("%s: from %g to %g, want %g to %g", c.name, got.Min, got.Max, c.low, c.high)
		}
	}
}

func TestALongNameLosesItsMiddle(t *testing.T) {
	got := shortened(strings.Repeat("a", 30) + strings.Repeat("z", 30))
	if want := strings.Repeat("a", 18) + "…" + strings.Repeat("z", 17); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
