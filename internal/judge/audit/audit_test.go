package audit

import (
	"cmp"
	"math"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// meaning serves a paper of one function, which tests "rival" against "control".
func meaning(a published.Address) judge.Meaning {
	cell := recorded.Key{Function: a.Function, Algorithm: a.Algorithm}
	test := measure.Against(cell, "control")
	switch a.Metric {
	case vocab.Mark:
		return judge.MarkOf(test)
	case vocab.CountPlus:
		return judge.CountOf([]measure.TTest{test}, measure.ControlBetter)
	}
	return judge.Meaning{Kind: &judge.Kind{}, Cell: cell, Metric: a.Metric}
}

// The control has 10.0 ± 1.0, and the rival an sd of 1.0, on 30 runs each. By SciPy, a rival's mean
// of 12.0 gives t = 7.746, and one of 10.5 a p on either side of 0.05, as rounding has it.
func TestMarksAndTheirCounts(t *testing.T) {
	for _, c := range []struct {
		rival      string // rows of "metric,value"; the last is checked
		want       Answer
		recomputed float64
		remark     string
	}{
		{"mean,12.0 mark,+", Consistent, measure.ControlBetter, "t = 7.75"},
		{"mean,12.0 mark,-", Inconsistent, measure.ControlBetter, "t = 7.75"},
		{"mean,10.5 mark,+", Undecidable, measure.Similar, roundingDecides},
		{"mean, mark,+", Undecidable, math.NaN(), LostCells},
		{"mean,12.0 count_plus,1", Consistent, 1, ""},
		{"mean,10.5 count_plus,1", Undecidable, 0, roundingDecides},
		{"mean,10.5 count_plus,2", Inconsistent, 0, "rounding decides 1 more"},
		{"mean,12.0 mark,- count_plus,0", Consistent, 0, ""}, // a printed mark goes first
	} {
		text := "table,function,algorithm,setting,metric,value,note\n" +
			"I,f,control,,mean,10.0,\nI,f,control,,sd,1.0,\nI,f,rival,,sd,1.0,\n"
		for row := range strings.FieldsSeq(c.rival) {
			text += "I,f,rival,," + row + ",\n"
		}
		numbers := judge.Numbers{Published: []byte(text), Meaning: meaning}
		rows := Run(testkit.Must(numbers.Tables("toy", 30)))
		got := rows[len(rows)-1]
		sameValue := cmp.Compare(got.Recomputed, c.recomputed) == 0
		if got.Answer != c.want || !sameValue || got.Remark != c.remark {
			t.Errorf("%+v: %s, %v, %q", c, got.Answer, got.Recomputed, got.Remark)
		}
	}
}
