package woa

import (
	"testing"

	"github.com/antipode-bench/antipode/optim/internal/hunt/hunttest"
)

func TestTheTraceOfTheAuthorsProgram(t *testing.T) {
	hunttest.Trace{
		BestAfter: map[int]float64{0: 11.50890267, 1: 5.39472979, 4: 2.645392475},
		Best:      1.37757680546585,
		At:        []float64{1.3807900404544, 2.73402204719126, 2.16706099575435},
		State:     1276470974,
	}.Check(t, newPod(hunttest.Dim))
}
