package gwo

import (
	"testing"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/hunt/hunttest"
)

func TestTheTraceOfTheAuthorsProgram(t *testing.T) {
	hunttest.Trace{
		BestAfter: map[int]float64{0: 11.50890267, 1: 9.385377665, 4: 0.9587696526},
		Best:      0.4222642425494,
		At:        []float64{1.27620838868667, 1.47459948876652, 3.26443802934546},
		State:     1491283054,
	}.Check(t, newPack(hunttest.Dim))
}

func TestADisplacedLeaderIsDroppedAndATieLeadsNobody(t *testing.T) {
	p := newPack(1)
	for _, value := range []float64{5, 6, 7, 1, 1, 6} {
		p.Meet(optim.Member{X: []float64{value}, Value: value})
	}
	if got := [3]float64{p.alpha.X[0], p.beta.X[0], p.delta.X[0]}; got != [3]float64{1, 6, 7} {
		t.Errorf("the leaders are %v, want [1 6 7]", got)
	}
}
