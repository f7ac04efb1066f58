package ventresca2007

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

func TestAudit(t *testing.T) {
	want := []string{
		"Table II, rosenbrock, osa, dim=100;m=1, sd = 60.877", "Table III, rosenbrock, osa, dim=100;m=1, sd = 60.877",
		"Table I, all, sa:osa, significant = 15", "Table II, all, sa:osa, significant = 14", "Table III, all, rsa:osa, significant = 8",
	}
	if got := papertest.Inconsistent(description); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	printed := testkit.Must(description.Tables())
	for i, want := range []int{5, 1, 2} {
		open := slices.DeleteFunc(tables[i].tests(), func(test measure.TTest) bool { return len(printed.PossibleMarks(test)) == 1 })
		if len(open) != want {
			t.Errorf("Table %s: rounding decides %v, want %d rows", tables[i].number, open, want)
		}
	}
}

// The expected values come from a separately written prototype, with 250 runs a cell.
func TestAgainstThePrototype(t *testing.T) {
	for _, c := range []struct {
		function, algorithm string
		setting             setting
		metric              vocab.Metric
		want, within        float64
	}{
		{withProduct, sa, setting{100, 1}, vocab.Mean, 38.3, 6},
		{withProduct, osa, setting{100, 1}, vocab.Mean, 26.2, 5},
		{sumOnly, osa, setting{100, 1}, at1000, 169, 10},
		{"dejong", sa, setting{25, 1}, evaluations, 5001, 0},
		{"dejong", osa, setting{25, 1}, evaluations, 5501.5, 8},
		{"dejong", equalCost, setting{25, 1}, evaluations, 5001, 0},
	} {
		cell := c.setting.cell(c.function, c.algorithm)
		if got := papertest.Measure(t, description, "bounds=clamp", 50, cell, c.metric); !(math.Abs(got-c.want) <= c.within) {
			t.Errorf("%s of %v is %v, want %v ± %v", c.metric, cell, got, c.want, c.within)
		}
	}
}
