package store_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/random"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// A plan that grows from three runs to five performs only the two new ones.
func Example() {
	folder, err := os.MkdirTemp("", "runs")
	if err != nil {
		panic(err)
	}
	kept, err := store.Open(filepath.Join(folder, "runs.db"))
	if err != nil {
		panic(err)
	}
	options := harness.Options{
		Store: kept,
		Progress: func(done, missing int) {
			if done == 0 {
				fmt.Println(missing, "runs to do")
			}
		},
	}
	for _, runs := range []int{3, 5} {
		plan := harness.Plan{Seed: 1, Cells: []harness.Cell{{
			Algorithm: harness.Algorithm{Spec: "random", Optimizer: random.Search{}},
			Problem:   yao13.Problems(2)[0],
			Protocol:  optim.Protocol{Budget: 100},
			Runs:      runs,
		}}}
		if _, err := harness.Execute(context.Background(), plan, options); err != nil {
			panic(err)
		}
	}
	if err := errors.Join(kept.Close(), os.RemoveAll(folder)); err != nil {
		panic(err)
	}
	// Output:
	// 3 runs to do
	// 2 runs to do
}
