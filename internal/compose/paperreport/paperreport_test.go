package paperreport

import (
	"testing"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func TestAPapersPlusIsForTheControl(t *testing.T) {
	for mark, want := range map[float64]string{
		measure.ControlBetter: "+",
		measure.ControlWorse:  "−",
		measure.Similar:       "~",
	} {
		if got := MarkCell(mark).Text; got != want {
			t.Errorf("the mark %v is shown as %q, want %q", mark, got, want)
		}
	}
}

func TestTallyAgreesInNumber(t *testing.T) {
	for want, score := range map[string]judge.Score{
		"2 reproduced, 1 differs":   {verdict.Differs: 1, verdict.Reproduced: 2},
		"3 differ, 1 not checkable": {verdict.Differs: 3, verdict.NotCheckable: 1},
	} {
		if got := tally(score, verdict.OfNumbers); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestGlossaryDescribesANumber(t *testing.T) {
	entries := make([]judge.Entry, 2)
	entries[1].Setting = "dim=10"
	g := NewGlossary(map[string]string{"ode": "ODE", "sd": "spread of %s"}, entries)
	for want, address := range map[string]published.Address{
		"the success rate of ODE on f4": {Function: "f4", Metric: vocab.SuccessRate},
		"the spread of ODE (D = 10)":    {Function: "all", Metric: vocab.SD, Setting: "dim=10"},
		"the “gain” of ODE":             {Metric: "gain"},
	} {
		address.Algorithm = "ode"
		if got := g.describe(address); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
