package harmony_test

import (
	"testing"

	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/harmony"
)

func TestValuesAtAHalf(t *testing.T) {
	problems := harmony.Problems(2)
	for _, c := range []struct {
		index int
		name  string
		want  float64
	}{
		{0, "harmony/S1", 0.25 + 0.25},       // the sphere
		{8, "harmony/S9", 0.25 + 0.125},      // different powers
		{13, "harmony/S14", 2 * (0.25 + 20)}, // Rastrigin
	} {
		p := problems[c.index]
		got := p.NewObjective(suites.NoNoise)([]float64{0.5, -0.5})
		if p.Name() != c.name || got != c.want {
			t.Errorf("%s is %v, want %s with %v", p.Name(), got, c.name, c.want)
		}
	}
}
