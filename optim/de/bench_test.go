package de_test

import (
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
)

// BenchmarkEvaluation is for profiling: the functions of `make bench`, then those on which xu2019
// spends the most.
func BenchmarkEvaluation(b *testing.B) {
	for name := range strings.FieldsSeq(`yao13/f1 yao13/f5 yao13/f9 yao13/f10 yao13/f11
		cec2013/f2 cec2013/f9 cec2013/f12 cec2013/f15 cec2013/f21 cec2013/f28
		classic58/F17 classic58/F18 classic58/F22 classic58/F24 classic58/F31 classic58/F50 classic58/F51 classic58/F55 classic58/F56`) {
		b.Run(name, func(b *testing.B) {
			cell := harness.Cell{
				Algorithm: testkit.Must(catalog.Algorithm("de")), Problem: testkit.Must(catalog.Problem(name, 0, nil)),
				Protocol: optim.Protocol{Budget: 150_000},
			}
			evaluations := 0
			for b.Loop() {
				evaluations += testkit.Must(cell.Perform(b.Context(), 1, 1)).Evaluations
			}
			b.ReportMetric(float64(b.Elapsed())/float64(evaluations), "ns/evaluation")
		})
	}
}
