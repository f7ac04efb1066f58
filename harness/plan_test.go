package harness_test

import (
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/suites"
)

func TestEachMoveOfAnUnknownOptimumHasItsOwnKey(t *testing.T) {
	p := suites.Problem{Lower: []float64{0}, Upper: []float64{1}, UnknownMinimum: true}
	revised := p
	revised.Version = "2"
	key := func(p suites.Problem) string { return harness.Cell{Problem: p}.Key(1) }
	seen := map[string]string{}
	for name, problem := range map[string]suites.Problem{
		"original":         p,
		"shifted":          suites.Shift(p, 0.1),
		"shifted further":  suites.Shift(p, 0.2),
		"shifted twice":    suites.Shift(suites.Shift(p, 0.1), 0.1),
		"revised, shifted": suites.Shift(revised, 0.1),
	} {
		if other, taken := seen[key(problem)]; taken {
			t.Errorf("%q and %q share a key", name, other)
		}
		seen[key(problem)] = name
	}
	if seen[key(suites.Shift(p, 0.1))] != "shifted" || seen[key(suites.Shift(p, 0))] != "original" {
		t.Error("the same problem has another key")
	}
}
