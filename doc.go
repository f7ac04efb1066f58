// Package antipode is the root of a harness that runs papers on opposition-based optimisation
// again.
//
// The program is cmd/antipode. For Go users, suites has the benchmark problems, optim the
// algorithms, harness the seeded runs, stats the tests, and reports the documents. This package
// holds only the regression of the published numbers: go test -run Repro.
package antipode
