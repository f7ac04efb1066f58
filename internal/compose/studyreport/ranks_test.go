package studyreport

import (
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/judge/measure"
)

// The critical difference is 2.343·√(2/6) = 1.35 for three algorithms on 6 problems, and
// 2.850·√(7/100) = 0.75 for six on 100 (Demšar 2006).
func TestWhoDiffers(t *testing.T) {
	for _, c := range []struct {
		ranks    []float64
		problems int
		want     string
	}{
		{[]float64{1, 2, 3}, 2, "so no two are shown to differ."},
		{[]float64{1, 2, 3}, 6, "1.35, A is ahead of C."},
		{
			[]float64{1.5, 1.5, 3, 5, 5, 5}, 100,
			"0.75, A and B are ahead of the 4 from C on; C is ahead of D, E and F.",
		},
	} {
		text := whoDiffers(contest.StandingsOf(measure.Ranking{
			Algorithms: strings.Fields("A B C D E F")[:len(c.ranks)],
			Ranks:      c.ranks,
			Means:      slices.Repeat([][]float64{c.ranks}, c.problems),
		}))
		if !strings.HasSuffix(text, c.want) {
			t.Errorf("%q does not end in %q", text, c.want)
		}
	}
}
