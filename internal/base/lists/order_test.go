package lists_test

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
)

func TestOrder(t *testing.T) {
	for name, c := range map[string]struct {
		values []float64
		want   []int
	}{
		"empty":     {nil, nil},
		"distinct":  {[]float64{3, 1, 2}, []int{1, 2, 0}},
		"NaN first": {[]float64{1, math.Inf(-1), math.NaN()}, []int{2, 1, 0}},
		// Long enough that the library's sort is not stable by itself.
		"ties": {
			slices.Repeat([]float64{1, 0}, 8),
			[]int{1, 3, 5, 7, 9, 11, 13, 15, 0, 2, 4, 6, 8, 10, 12, 14},
		},
	} {
		if got := lists.Order(c.values); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
