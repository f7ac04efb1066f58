package guo2016

import (
	"math"
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

func TestAuditFindsThreeMarks(t *testing.T) {
	want := []string{"Table 1, f4, ode, dim=30, mark = ~", "Table 1, f12, gojde, dim=30, mark = ~", "Table 1, f13, gojde, dim=30, mark = ~"}
	if got := papertest.Inconsistent(description); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// The expected values come from a separately written prototype, with 30 runs a cell.
func TestAgainstThePrototype(t *testing.T) {
	for _, c := range []struct {
		reading       string
		cell          recorded.Key
		metric        vocab.Metric
		want, decades float64
	}{
		{"update=in-place", plain.cell("f1", jde), median, 1.5e-31, 1},
		{"update=in-place", plain.cell("f1", eojde), median, 2.3e-68, 2.5},
		{"update=in-place", plain.cell("f8", jde), vocab.Mean, 0.013382, 0.001},
		{"update=in-place", shifted.cell("f3", eojde), median, 150, 0.6},
		{"update=synchronous", plain.cell("f1", gojde), vocab.Mean, 8.3e-51, 2.5},
		{"k=per-coordinate", plain.cell("f9", gojde), vocab.Mean, 19, 1},
		{"inherit=source", plain.cell("f3", gojde), vocab.Mean, 6.4e-54, 4},
		{"inherit=start", plain.cell("f1", gojde), vocab.Mean, 7.8e-51, 3},
		{"gojde-ranges=jde", plain.cell("f1", gojde), vocab.Mean, 1.4e-32, 1.5},
		{"jde-adapts-on=gain", plain.cell("f4", jde), vocab.Mean, 0.49, 1},
	} {
		if got := papertest.Measure(t, description, c.reading, 12, c.cell, c.metric); !(math.Abs(math.Log10(got/c.want)) <= c.decades) {
			t.Errorf("%s: %s of %v is %v, want %v within %v decades", c.reading, c.metric, c.cell, got, c.want, c.decades)
		}
	}
}
