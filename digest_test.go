package antipode_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// The digest only detects change. Stored runs are reused on the word of the numerical revision, so a change of
// results under one revision would mix old runs with new ones.
func TestDigestBelongsToTheNumericalRevision(t *testing.T) {
	plan := harness.Plan{Seed: 1}
	for _, info := range catalog.Algorithms() {
		for _, suite := range catalog.Suites {
			for _, problem := range testkit.Must(suite.Build(11, nil)) {
				plan.Cells = append(plan.Cells, harness.Cell{
					Algorithm: testkit.Must(catalog.Algorithm(info.Name)), Problem: suites.Translate(problem, 0.1),
					Protocol: optim.Protocol{Budget: 2000, Watch: []string{optim.Convergence, optim.Diversity}}, Runs: 1,
				})
			}
		}
	}
	got := fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, testkit.Must(harness.Execute(t.Context(), plan, harness.Options{})))))
	for _, row := range testkit.ReadCSV(t, "testdata/digests.csv") {
		if row["revision"] == harness.Revision() {
			if row["digest"] != got {
				t.Errorf("results changed under revision %s: raise it in harness/revision.go, and record the digest %s", row["revision"], got)
			}
			return
		}
	}
	testkit.Missing(t, fmt.Sprintf("the row %s,%s in testdata/digests.csv", harness.Revision(), got))
}
