package de_test

import (
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

// These are the functions on which xu2019 spends the most.
func BenchmarkCostliest(b *testing.B) {
	for _, name := range []string{"de/F17", "ode-ind:jr=0.2/F17", "de/F22", "de/F24", "ode-ind:jr=0.2/F24", "de/F31", "de/F51", "de/F55", "de/F56"} {
		b.Run(name, func(b *testing.B) {
			cell := harness.Cell{
				Algorithm: testkit.Must(catalog.Algorithm(name[:len(name)-4])),
				Problem:   testkit.Must(catalog.Problem("classic58/"+name[len(name)-3:], 0, nil)),
				Protocol:  optim.Protocol{Budget: 1e6, Target: 1e-8},
			}
			evaluations := 0
			for b.Loop() {
				evaluations += testkit.Must(cell.Perform(b.Context(), 1, 1)).Evaluations
			}
			b.ReportMetric(float64(b.Elapsed())/float64(evaluations), "ns/evaluation")
		})
	}
}
