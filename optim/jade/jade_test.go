package jade

import (
	"math"
	"testing"

	"github.com/antipode-bench/antipode/optim/internal/adaptive"
)

// Whatever the gains, the Lehmer mean of F is (0.25 + 1)/(0.5 + 1), and the mean of CR is 0.4.
func TestLearn(t *testing.T) {
	s := search{settings: Original(), centre: adaptive.Control{F: 0.5, CR: 0.5}}
	s.learn(nil)
	s.learn([]adaptive.Success{
		{Control: adaptive.Control{F: 0.5, CR: 0.2}, Gain: 1},
		{Control: adaptive.Control{F: 1, CR: 0.6}, Gain: 3},
	})
	if !(math.Abs(s.centre.F-(0.45+0.125/1.5)) < 1e-12 && math.Abs(s.centre.CR-0.49) < 1e-12) {
		t.Errorf("the centres are %v", s.centre)
	}
}
