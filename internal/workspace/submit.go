package workspace

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/slurm"
)

// submit hands Slurm the shards that have runs which the store lacks. It reports false if there is
// no need to.
func (w Workspace) submit(ctx context.Context, plans ...harness.Plan) (submitted bool, err error) {
	if w.Slurm == nil {
		return false, nil
	}
	tasks, err := w.unfinishedShards(plans)
	if err != nil || len(tasks) == 0 && !w.Slurm.DryRun {
		return false, err
	}
	if len(tasks) == 0 {
		_, err := fmt.Fprintln(w.Results, "# Every run is stored, so there is nothing to submit.")
		return true, err
	}
	s := slurm.Submission{Options: *w.Slurm, Tasks: tasks}
	s.WorkDir, err = os.Getwd()
	if err != nil {
		return false, err
	}
	s.Out, err = filepath.Abs(w.Dir)
	if err != nil {
		return false, err
	}
	// A folder for each plan, so that the shards of an earlier one are never merged with these.
	outlines := lists.Each(plans, recorded.Outline)
	identity := sha256.Sum256(fmt.Append(nil, harness.Revision(), outlines))
	s.ShardDir = filepath.Join(s.Out, "shards", fmt.Sprintf("%x-in-%d", identity[:4], s.Shards))
	return true, s.Submit(ctx, w.Results, w.Log)
}

func (w Workspace) unfinishedShards(plans []harness.Plan) (shards []int, err error) {
	s, err := database.OpenExisting(filepath.Join(w.Dir, storeFile))
	if err == nil {
		defer func() { err = errors.Join(err, s.Close()) }()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	unfinished := map[int]bool{}
	for _, plan := range plans {
		owners := plan.Split(w.Slurm.Shards)
		// The merge must not meet the runs that the shards are to do again.
		if s != nil && !w.Slurm.DryRun {
			if _, err := refresh(s, plan); err != nil {
				return nil, err
			}
		}
		in := newInspector(s)
		for i, cell := range recorded.Outline(plan).Cells {
			if s != nil {
				cell.Records, err = in.current(plan.Cells[i], cell.Digest)
				if err != nil {
					return nil, err
				}
			}
			for _, run := range absent(cell) {
				unfinished[owners[i][run-1]] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(unfinished)), nil
}
