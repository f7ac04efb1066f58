package workspace

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"sync"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// A performer performs the runs of a plan, and looks after those that have a user's code.
type performer struct {
	dir string

	mutex  sync.Mutex
	logs   int
	logErr error
	// forms has, by label, the form of the bounds that an optimiser needed, if not the usual one.
	forms map[string]string
	// samples has one run of each of the user's optimisers, by label, for the check of its seeding.
	samples map[string]usercode.Run
}

func newPerformer(dir string) *performer {
	return &performer{dir: dir, forms: map[string]string{}, samples: map[string]usercode.Run{}}
}

// perform is a harness.Options.Perform.
func (p *performer) perform(
	ctx context.Context, cell harness.Cell, seed uint64, number int,
) (harness.Record, error) {
	all := codeOf(cell)
	if len(all) == 0 {
		return cell.Perform(ctx, seed, number)
	}
	log := newRunLog(p.dir, cell, seed, number)
	run := usercode.Run{Cell: cell, Seed: seed, Number: number, Log: log}
	run.Adapted = func(form string) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.forms[cell.Algorithm.Label] = form
	}
	if all[0].owner == ownerAlgorithm {
		p.sample(&run)
	}
	record, err := run.Perform(ctx)
	written, logErr := log.close()

	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.logErr = cmp.Or(p.logErr, logErr)
	if written {
		p.logs++
	}
	if written && err != nil && ctx.Err() == nil {
		err = fmt.Errorf("%w\nThe run's log is %s", err, log.path)
	}
	return record, err
}

// sample gives the first run of each optimiser an Opening.
func (p *performer) sample(run *usercode.Run) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	label := run.Cell.Algorithm.Label
	if _, has := p.samples[label]; !has {
		run.Opening = new(usercode.Opening)
		p.samples[label] = *run
	}
}

// checkSeeding begins each sample again. One that takes another course is marked, in the records and
// in the store, so that every report on it warns.
func (p *performer) checkSeeding(
	ctx context.Context, s *database.Store, plan harness.Plan, records [][]harness.Record,
) error {
	for _, run := range p.samples {
		strays := run.Strays(ctx)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if !strays {
			continue
		}
		key := run.Cell.Key(plan.Seed)
		i := slices.IndexFunc(plan.Cells, func(c harness.Cell) bool {
			return c.Algorithm.Label == run.Cell.Algorithm.Label && c.Key(plan.Seed) == key
		})
		j := slices.IndexFunc(records[i], func(r harness.Record) bool { return r.Run == run.Number })
		record := &records[i][j]
		if record.Tallies == nil {
			record.Tallies = map[string]int{}
		}
		record.Tallies[usercode.Unseeded] = 1
		marked := []harness.Finished{{Key: key, Cell: &plan.Cells[i], Record: *record}}
		if err := s.Write(database.Batch{Runs: marked, Replace: true}); err != nil {
			return err
		}
	}
	return nil
}

// sumUp says what the user would otherwise find only in the logs.
func (w Workspace) sumUp(p *performer) {
	for _, label := range slices.Sorted(maps.Keys(p.forms)) {
		w.notef("%s failed with its bounds as arrays, so such runs began again with %s",
			label, p.forms[label])
	}
	if p.logErr != nil {
		w.warnf("some prints are lost: %v", p.logErr)
	}
	if p.logs > 0 {
		w.notef("the prints of %s are in %s",
			words.Count(p.logs, "run"), filepath.Join(w.Dir, logFolder))
	}
}
