package workspace

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/slurm"
)

const shardsFolder = "shards"

// submit hands Slurm the runs that the store lacks. It reports false if the plans are for this
// process to carry out: without --slurm, or if nothing but the reports is left to do.
func (w Workspace) submit(ctx context.Context, plans ...namedPlan) (submitted bool, err error) {
	if w.order != nil {
		return false, w.order.check(plans)
	}
	if w.Slurm == nil {
		return false, nil
	}
	s := slurm.Submission{Options: *w.Slurm, Environment: w.environmentOf(plans)}
	s.WorkDir, err = os.Getwd()
	if err != nil {
		return false, err
	}
	s.Out, err = filepath.Abs(w.Dir)
	if err != nil {
		return false, err
	}
	dir := filepath.Join(s.Out, shardsFolder)
	if !s.DryRun {
		release, err := lockFolder(dir) // against a second submission at the same moment
		if err != nil {
			return false, err
		}
		defer release()
	}
	s.Folder, s.After, err = w.settleEarlier(ctx, dir, plans)
	if err != nil {
		return false, err
	}
	o, err := w.newOrder(ctx, plans)
	if err != nil {
		return false, err
	}

	mostMissing := 0
	for _, plan := range plans {
		mostMissing = max(mostMissing, len(slices.Concat(o.missing(plan.Plan)...)))
	}
	if mostMissing == 0 && s.DryRun {
		_, err := fmt.Fprintln(w.Results, "# Every run is stored, so there is nothing to submit.")
		return true, err
	}
	if mostMissing == 0 {
		return false, nil
	}
	s.Shards = min(s.Shards, mostMissing) // so that no task is idle
	text, err := json.Marshal(o)
	if err != nil {
		return false, err
	}
	s.Order = string(text)
	return true, s.Submit(ctx, w.Results, w.Log)
}

// environmentOf returns the variables by which a shard finds the interpreters and the programs
// that this process would start.
func (w Workspace) environmentOf(plans []namedPlan) map[string]string {
	variables := map[string]string{}
	for _, plan := range plans {
		for _, c := range codeOf(plan.Cells...) {
			if c.program != nil {
				variables["PATH"] = os.Getenv("PATH")
				continue
			}
			variable, path, err := c.function.Interpreter()
			if err != nil {
				w.warnf("the nodes must find the interpreter of %s themselves: %v", c.label, err)
				continue
			}
			variables[variable] = path
		}
	}
	return variables
}

// settleEarlier looks at the submissions in dir that were never merged. It takes in the runs of
// those that have ended, and refuses to double one that is queued. It returns the next Folder, and
// the queued jobs of other plans.
func (w Workspace) settleEarlier(
	ctx context.Context, dir string, plans []namedPlan,
) (next slurm.Folder, others []string, err error) {
	unmerged, next, err := slurm.Folders(dir)
	if err != nil {
		return "", nil, err
	}
	for _, folder := range unmerged {
		queued, err := folder.Queued(ctx)
		switch {
		case err != nil:
		case queued != nil:
			err = refuseDouble(folder, queued, plans)
		case w.Slurm.DryRun:
			w.notef("%s was never merged; without --dry-run, its runs are taken in first", folder)
		default:
			err = w.gather(ctx, folder)
		}
		if err != nil {
			return "", nil, err
		}
		others = append(others, queued...)
	}
	return next, others, nil
}

func refuseDouble(folder slurm.Folder, queued []string, plans []namedPlan) error {
	earlier, err := readOrder(folder.Order())
	if err != nil {
		return err
	}
	for _, plan := range plans {
		if earlier.Plans[plan.name] != "" {
			return fmt.Errorf("an earlier submission of %s to this folder is still in the queue, "+
				"so nothing was submitted; wait for it, or end it with: scancel %s",
				plan.name, strings.Join(queued, " "))
		}
	}
	return nil
}

// gather copies in the runs of a submission that has ended without its merge. A shard that cannot
// be taken in is passed over, and its runs are done again.
func (w Workspace) gather(ctx context.Context, folder slurm.Folder) error {
	stores, err := fs.Glob(os.DirFS(string(folder)), "*/"+database.FileName)
	if err != nil {
		return err
	}
	if len(stores) == 0 {
		return folder.MarkMerged()
	}
	w.notef("%s was never merged, so its runs are taken in now", folder)
	return w.withStore(func(s *database.Store) error {
		w.waitForLocks(ctx, s)
		for _, name := range stores {
			path := filepath.Join(string(folder), name)
			_ = os.Remove(path + database.LockSuffix) // there is one only if the task was killed
			shard, err := database.OpenExisting(path)
			if err != nil {
				w.warnf("a shard is passed over: %v", err)
				continue
			}
			err = errors.Join(s.Merge([]*database.Store{shard}, nil), shard.Close())
			if errors.Is(err, database.ErrConflict) {
				w.warnf("a shard is passed over: %v", err)
			} else if err != nil {
				return err
			}
		}
		return folder.MarkMerged()
	})
}

// newOrder describes the plans, the data that they were made on, and the runs that are stored.
func (w Workspace) newOrder(ctx context.Context, plans []namedPlan) (o *order, err error) {
	o = &order{Plans: map[string]string{}, Stored: map[string][]span{}}
	if w.Data != nil {
		// A relative folder holds, since the shards work where the command was typed.
		o.Data = &catalog.Data{Cache: w.Data.Cache, Named: w.Data.Named}
	}
	for _, plan := range plans {
		o.Plans[plan.name] = fingerprint(plan.Plan)
	}
	s, err := database.OpenExisting(storeIn(w.Dir))
	if errors.Is(err, fs.ErrNotExist) {
		return o, nil
	}
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	w.waitForLocks(ctx, s)
	in := newInspector(s)
	for _, plan := range plans {
		// The merge must not meet the runs that the shards are to do again.
		if !w.Slurm.DryRun {
			if _, err := refresh(s, plan.Plan); err != nil {
				return nil, err
			}
		}
		for _, cell := range plan.Cells {
			key := cell.Key(plan.Seed)
			records, err := in.current(cell, key)
			if err != nil {
				return nil, err
			}
			if len(records) > 0 {
				o.Stored[key] = spansOf(records)
			}
		}
	}
	return o, nil
}
