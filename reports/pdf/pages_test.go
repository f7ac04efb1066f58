package pdf

import (
	"slices"
	"testing"
)

// tenths returns strips that each fill a little under a tenth of a page.
func tenths(n int, newPage bool) []strip {
	strips := slices.Repeat([]strip{{height: frameOf(false).height / 10.1, draw: func(_, _ float64) {}}}, n)
	strips[0].newPage = newPage
	return strips
}

func TestNoPageIsNearlyEmpty(t *testing.T) {
	for name, c := range map[string]struct {
		strips []strip
		want   []int
	}{
		"a break after a full page":     {slices.Concat(tenths(7, false), tenths(6, true)), []int{7, 6}},
		"none after a nearly empty one": {slices.Concat(tenths(11, false), tenths(6, true)), []int{10, 7}},
		"none before one":               {slices.Concat(tenths(7, false), tenths(2, true)), []int{9}},
		"a short last page borrows":     {tenths(11, false), []int{6, 5}},
		"a gap opens no page":           {append(tenths(10, false), gap(50)), []int{11}},
	} {
		var got []int
		for _, p := range paginate(c.strips, false) {
			got = append(got, len(p.strips()))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: pages of %v strips, want %v", name, got, c.want)
		}
	}
}
