package workspace

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
)

// An order is what a submission tells its shards. They run on other machines, so they neither open
// the main store nor trust their environment.
type order struct {
	Plans map[string]string `json:"plans"` // the fingerprint of each, by name
	Data  *catalog.Data     `json:"data"`
	// Stored has, by a cell's key, the runs that no shard need do.
	Stored map[string][]span `json:"stored,omitempty"`
}

// A span is the first and the last of some consecutive runs.
type span [2]int

// A namedPlan is a plan with the name under which it is stored.
type namedPlan struct {
	name string
	harness.Plan
}

// fingerprint digests all that determines a plan's runs.
func fingerprint(plan harness.Plan) string {
	digest := sha256.Sum256(fmt.Append(nil, harness.Revision(), recorded.Outline(plan)))
	return fmt.Sprintf("%x", digest[:16])
}

func readOrder(path string) (*order, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	o := new(order)
	if err := json.Unmarshal(text, o); err != nil {
		return nil, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return o, nil
}

// Follow makes the workspace a shard of the submission whose order is in a file.
func (w *Workspace) Follow(path string) (err error) {
	w.order, err = readOrder(path)
	if err != nil {
		return err
	}
	w.Data = w.order.Data
	return nil
}

// check refuses plans other than the submitted ones.
func (o *order) check(plans []namedPlan) error {
	for _, plan := range plans {
		if o.Plans[plan.name] != fingerprint(plan.Plan) {
			return usage.Errorf("the plan of %s is not the one that was submitted, so nothing was "+
				"run: its study file, code or data, or Antipode itself, have changed since or "+
				"differ on this machine; submit it again", plan.name)
		}
	}
	return nil
}

// spansOf sums up records that are in the order of their numbers.
func spansOf(records []harness.Record) (spans []span) {
	for _, r := range records {
		if last := len(spans) - 1; last >= 0 && spans[last][1] == r.Run-1 {
			spans[last][1] = r.Run
		} else {
			spans = append(spans, span{r.Run, r.Run})
		}
	}
	return spans
}

// missing lists, for each cell, the runs that were not stored at the submission.
func (o *order) missing(plan harness.Plan) [][]int {
	runs := make([][]int, len(plan.Cells))
	for i, cell := range plan.Cells {
		stored := o.Stored[cell.Key(plan.Seed)]
		for run := 1; run <= cell.Runs; run++ {
			holdsRun := func(s span) bool { return s[0] <= run && run <= s[1] }
			if !slices.ContainsFunc(stored, holdsRun) {
				runs[i] = append(runs[i], run)
			}
		}
	}
	return runs
}

// split is Plan.Split for the missing runs alone, so that the shards are even however few those
// are. A stored run belongs to shard 0.
func (o *order) split(plan harness.Plan, count int) [][]int {
	missing := o.missing(plan)
	rest := harness.Plan{Cells: slices.Clone(plan.Cells)}
	for i := range rest.Cells {
		rest.Cells[i].Runs = len(missing[i])
	}
	owners := make([][]int, len(plan.Cells))
	for i, shards := range rest.Split(count) {
		owners[i] = make([]int, plan.Cells[i].Runs)
		for k, run := range missing[i] {
			owners[i][run-1] = shards[k]
		}
	}
	return owners
}
