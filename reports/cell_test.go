package reports_test

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/reports"
)

func TestFormats(t *testing.T) {
	for _, c := range []struct {
		format reports.Format
		value  float64
		want   string
	}{
		{reports.Fixed(2), -1.5, "−1.50"},
		{reports.Format{Decimals: 1, Signed: true}, -0.01, "0.0"},
		{reports.Format{Signed: true}, 2, "+2"},
		{reports.Scientific(2), 1e-200, "1.00E−200"},
		{reports.Fixed(1), 1e200, "1.0E+200"},
		{reports.Format{}, math.NaN(), reports.Dash},
	} {
		if got := c.format.Text(c.value); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
