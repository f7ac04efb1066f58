package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"
)

// A Store keeps finished runs. Package store has the SQLite one. Execute calls it from one
// goroutine at a time.
type Store interface {
	// Load returns the stored runs of the cell with the given Key.
	Load(key string) ([]Record, error)
	// Save stores a batch whole, or not at all.
	Save(batch []Finished) error
}

// Finished is a record on its way to a Store.
type Finished struct {
	Key  string
	Cell *Cell
	Record
}

// Options adjust Execute. The zero value uses every processor and stores nothing.
type Options struct {
	Jobs  int
	Store Store
	// Shard limits the runs that are performed. What the Store holds of other shards is returned
	// too.
	Shard Shard
	// Only, if set, limits them further. It is given the index of a cell, and a run from 1.
	Only func(cell, run int) bool
	// Progress is told how many of the missing runs are done: once at the start, then after every
	// run.
	Progress func(done, missing int)
	// Perform, if set, takes the place of Cell.Perform, which it may call. If it sets a record's
	// Seconds, they stay.
	Perform func(ctx context.Context, cell Cell, master uint64, run int) (Record, error)
	// Timed fills in the Seconds of new records, which then differ from one call to the next.
	Timed bool
}

// saveEvery bounds the work that a killed process loses.
const saveEvery = 250 * time.Millisecond

// A job is one run of one of the plan's cells.
type job struct{ cell, run int }

type outcome struct {
	job
	record   Record
	panicked *RunError
}

// Execute performs the plan and returns the records of each cell, in the order of cells and runs. A
// run that returns an error ends the work, as ctx does; after a run that panics, the others go on.
// In each case the finished runs are stored, and are returned beside the error.
func Execute(ctx context.Context, plan Plan, options Options) ([][]Record, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	if options.Perform == nil {
		options.Perform = func(ctx context.Context, c Cell, seed uint64, run int) (Record, error) {
			return c.Perform(ctx, seed, run)
		}
	}
	c := collector{plan: plan, options: options, records: make([][]Record, len(plan.Cells))}
	for _, cell := range plan.Cells {
		c.keys = append(c.keys, cell.Key(plan.Seed))
	}
	if options.Store != nil {
		stored, err := load(plan, c.keys, options.Store)
		if err != nil {
			return nil, err
		}
		c.records = stored
	}
	jobs, err := options.Shard.share(plan, missing(plan, c.records))
	if err != nil {
		return nil, err
	}
	if options.Only != nil {
		jobs = slices.DeleteFunc(jobs, func(j job) bool { return !options.Only(j.cell, j.run) })
	}

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outcomes := make(chan outcome, 1024) // lets the workers go on while a batch is saved
	var runErr error
	go func() {
		defer close(outcomes)
		runErr = c.fanOut(ctx, jobs, outcomes)
	}()
	saveErr := c.collect(outcomes, len(jobs), cancel)
	for _, records := range c.records {
		sortByRun(records)
	}
	return c.records, cmp.Or(saveErr, runErr, c.panics.err())
}

// load returns what the store holds of the plan, in the order of cells and runs.
func load(plan Plan, keys []string, store Store) ([][]Record, error) {
	all := make([][]Record, len(plan.Cells))
	for i, cell := range plan.Cells {
		records, err := store.Load(keys[i])
		if err != nil {
			return nil, err
		}
		all[i] = slices.DeleteFunc(records, func(r Record) bool { return r.Run > cell.Runs })
		sortByRun(all[i])
	}
	return all, nil
}

func sortByRun(records []Record) {
	slices.SortFunc(records, func(a, b Record) int { return a.Run - b.Run })
}

// missing lists the runs still to do, advancing all cells together. An interrupted plan is then
// balanced, and the share of runs done is a fair measure of the time spent, however unequal the
// cells.
func missing(plan Plan, stored [][]Record) (jobs []job) {
	for i, cell := range plan.Cells {
		done := make([]bool, cell.Runs+1)
		for _, record := range stored[i] {
			done[record.Run] = true
		}
		for run := 1; run <= cell.Runs; run++ {
			if !done[run] {
				jobs = append(jobs, job{i, run})
			}
		}
	}
	share := func(j job) float64 {
		return (float64(j.run) - 0.5) / float64(plan.Cells[j.cell].Runs)
	}
	slices.SortFunc(jobs, func(a, b job) int {
		return cmp.Or(cmp.Compare(share(a), share(b)), a.cell-b.cell)
	})
	return jobs
}

// A collector gathers the outcomes of one Execute.
type collector struct {
	plan    Plan
	options Options
	keys    []string
	records [][]Record
	unsaved []Finished
	panics  panics
}

// fanOut performs the jobs on the workers, and returns the first error that ends the work.
func (c *collector) fanOut(ctx context.Context, jobs []job, outcomes chan<- outcome) error {
	queue := make(chan job, len(jobs))
	for _, j := range jobs {
		queue <- j
	}
	close(queue)

	workers := c.options.Jobs
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	group, ctx := errgroup.WithContext(ctx)
	for range min(workers, len(jobs)) {
		group.Go(func() error {
			for j := range queue {
				if err := ctx.Err(); err != nil {
					return err
				}
				o, err := c.perform(ctx, j)
				if err != nil {
					return err
				}
				outcomes <- o
			}
			return nil
		})
	}
	return group.Wait()
}

// perform does one job. A panic is an outcome like any other; any other failure is an error.
func (c *collector) perform(ctx context.Context, j job) (outcome, error) {
	cell := c.plan.Cells[j.cell]
	began := time.Now()
	record, err := c.options.Perform(ctx, cell, c.plan.Seed, j.run)
	if c.options.Timed && record.Seconds == 0 {
		// A coarse clock may not have moved, and 0 would mean that the time is unknown.
		record.Seconds = max(time.Since(began), time.Nanosecond).Seconds()
	}
	if err == nil {
		return outcome{job: j, record: record}, nil
	}
	if errors.Is(err, context.Canceled) {
		return outcome{}, err
	}
	failure := &RunError{
		ID:  RunID(c.keys[j.cell], j.run),
		Err: fmt.Errorf("run %d of %v: %w", j.run, cell, err),
	}
	if errors.As(err, new(panicError)) {
		return outcome{job: j, panicked: failure}, nil
	}
	return outcome{}, failure
}

// collect drains outcomes to their end. If saving fails it stops the workers, whose results would
// be lost.
func (c *collector) collect(outcomes <-chan outcome, total int, stop func()) (err error) {
	progress := c.options.Progress
	if progress == nil {
		progress = func(int, int) {}
	}
	ticker := time.NewTicker(saveEvery)
	defer ticker.Stop()
	progress(0, total)
	done := 0
	for {
		select {
		case o, open := <-outcomes:
			if !open {
				return cmp.Or(err, c.save())
			}
			c.add(o)
			done++
			progress(done, total)
		case <-ticker.C:
			err = cmp.Or(err, c.save())
			if err != nil {
				stop()
			}
		}
	}
}

func (c *collector) add(o outcome) {
	if o.panicked != nil {
		c.panics.add(o.job, o.panicked)
		return
	}
	c.records[o.cell] = append(c.records[o.cell], o.record)
	c.unsaved = append(c.unsaved, Finished{c.keys[o.cell], &c.plan.Cells[o.cell], o.record})
}

func (c *collector) save() error {
	if c.options.Store != nil && len(c.unsaved) > 0 {
		if err := c.options.Store.Save(c.unsaved); err != nil {
			return err
		}
	}
	c.unsaved = nil
	return nil
}
