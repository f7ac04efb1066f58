package judge_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// tablesOf prints "mean sd" for a control and a rival, each of 30 runs. A "?" is illegible.
func tablesOf(control, rival string) *judge.Tables {
	text := "table,function,algorithm,setting,metric,value,note\n"
	for algorithm, cell := range map[string]string{"control": control, "rival": rival} {
		mean, sd, _ := strings.Cut(strings.ReplaceAll(cell, "?", ""), " ")
		text += fmt.Sprintf("I,f,%s,,mean,%s,\nI,f,%[1]s,,sd,%[3]s,\n", algorithm, mean, sd)
	}
	kind := &judge.Kind{}
	meaning := func(a published.Address) judge.Meaning {
		cell := recorded.Key{Function: a.Function, Algorithm: a.Algorithm}
		return judge.Meaning{Kind: kind, Cell: cell, Metric: a.Metric}
	}
	return testkit.Must(judge.Numbers{Published: []byte(text), Meaning: meaning}.Tables("toy", 30))
}

// With both sds near 1, means 0.4 apart have p > 0.1, and means 0.6 apart p < 0.04 (SciPy).
func TestPossibleMarks(t *testing.T) {
	const (
		better  = measure.ControlBetter
		worse   = measure.ControlWorse
		similar = measure.Similar
	)
	test := measure.Against(recorded.Key{Function: "f", Algorithm: "rival"}, "control")
	for _, c := range []struct {
		control, rival string
		want           []float64
	}{
		{"10.0 1.0", "12.0 1.0", []float64{better}},
		{"12.0 1.0", "10.0 1.0", []float64{worse}},
		{"10.0 1.0", "10.2 1.0", []float64{similar}},
		{"10.0 1.0", "10.5 1.0", []float64{similar, better}},
		{"1.0e1 1.0e-2", "10.0 1.0e-2", []float64{worse, similar, better}}, // no corner is similar
		{"10.0 ?", "12.0 1.0", nil},
	} {
		if got := tablesOf(c.control, c.rival).PossibleMarks(test); !slices.Equal(got, c.want) {
			t.Errorf("%s against %s: %v, want %v", c.control, c.rival, got, c.want)
		}
	}
}

func TestSharesEndWhereTheirNamesSay(t *testing.T) {
	for name, c := range map[string]struct {
		rule  func(judge.Share) judge.Evidence
		least float64 // of 20
	}{
		"most":         {judge.Share.Most, 11},
		"four in five": {judge.Share.FourInFive, 16},
		"nine in ten":  {judge.Share.NineInTen, 18},
	} {
		enough := c.rule(judge.Share{Count: c.least, Of: 20})
		oneLess := c.rule(judge.Share{Count: c.least - 1, Of: 20})
		if !enough.Holds || oneLess.Holds {
			t.Errorf("%s does not begin at %v of 20", name, c.least)
		}
	}
	share := judge.ShareOf([]float64{2, 0, -1, math.NaN()}, judge.Positive)
	if got := share.Most().Figures.String(); got != "1 of 3" {
		t.Errorf("the positive values are %s", got)
	}
}
