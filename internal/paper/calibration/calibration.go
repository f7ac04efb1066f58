// Package calibration measures how often verdicts are wrong.
//
// It prints some of our own runs as a paper's table, and judges that table by other runs. If both
// come from the same algorithms, the table is true by construction and every `differs` is a false
// alarm. If they do not, the share of `differs` is the power.
package calibration

import (
	"context"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A Case is a table and its judge. Each names a pool of runs, which must be twice Runs or more.
type Case struct {
	Printer, Judge paper.Selection
	Runs           int // on each side
	Tables         int // each from another draw out of the pools
}

// A Tally counts the verdicts on the tables of a case.
type Tally struct {
	Kinds   []KindTally
	Answers map[verdict.Answer]int
}

// A KindTally counts the verdicts on one kind of number.
type KindTally struct {
	Name string
	judge.Score
}

// Total adds up the kinds with some names, or all if none is given.
func (t Tally) Total(names ...string) judge.Score {
	total := judge.Score{}
	for _, kind := range t.Kinds {
		if len(names) == 0 || slices.Contains(names, kind.Name) {
			for v, n := range kind.Score {
				total[v] += n
			}
		}
	}
	return total
}

func (t *Tally) add(o *paperreport.Report) {
	t.Answers[o.Grounds().Answer()]++
	for _, kind := range o.Kinds {
		i := slices.IndexFunc(t.Kinds, func(k KindTally) bool { return k.Name == kind.Name })
		if i < 0 {
			i = len(t.Kinds)
			t.Kinds = append(t.Kinds, KindTally{Name: kind.Name, Score: judge.Score{}})
		}
		for v, n := range o.Score(kind) {
			t.Kinds[i].Score[v] += n
		}
	}
}

// Measure performs the runs of a case, and prints and judges its tables.
func (c Case) Measure(ctx context.Context, options harness.Options) (Tally, error) {
	printerPool, err := pool(ctx, c.Printer, options)
	if err != nil {
		return Tally{}, err
	}
	judgePool := printerPool
	sameReadings := maps.Equal(c.Judge.Options.Readings, c.Printer.Options.Readings)
	if c.Judge.Paper != c.Printer.Paper || !sameReadings {
		judgePool, err = pool(ctx, c.Judge, options)
		if err != nil {
			return Tally{}, err
		}
	}
	tally := Tally{Answers: map[verdict.Answer]int{}}
	for table := range c.Tables {
		// The two sides take different places of one order, so they never share a run.
		rows, err := printed(c.Printer, draw(printerPool, table, 0, c.Runs))
		if err != nil {
			return Tally{}, err
		}
		judging := draw(judgePool, table, c.Runs, c.Runs)
		outcome, err := withRows(c.Judge, rows, c.Runs).Assess(judging, "")
		if err != nil {
			return Tally{}, err
		}
		tally.add(outcome)
	}
	return tally, nil
}

// pool performs the runs that some printed number rests on, and adds the simulated ones.
func pool(
	ctx context.Context, s paper.Selection, options harness.Options,
) (recorded.Results, error) {
	plan, err := s.Plan()
	if err != nil {
		return recorded.Results{}, err
	}
	tables, err := s.Paper.Tables()
	if err != nil {
		return recorded.Results{}, err
	}
	type column struct {
		algorithm string
		setting   vocab.Setting
	}
	isPrinted := map[column]bool{}
	for _, entry := range tables.Entries {
		cell := entry.Meaning.Cell
		isPrinted[column{cell.Algorithm, cell.Setting}] = true
	}
	plan.Cells = lists.Where(plan.Cells, func(c harness.Cell) bool {
		return !c.Problem.Variant && isPrinted[column{c.Algorithm.Label, vocab.Setting(c.Setting)}]
	})
	records, err := harness.Execute(ctx, plan, options)
	if err != nil {
		return recorded.Results{}, err
	}
	results := recorded.Outline(plan).With(records)
	if s.Paper.Simulate != nil {
		results.Cells = append(results.Cells, s.Paper.Simulate(s.Options)...)
	}
	for i := range results.Cells {
		// A table that we print is as true of a stand-in as of official data.
		results.Cells[i].Instance = ""
	}
	return results, nil
}

// draw shuffles each cell's runs, in a way that the table's number decides, and takes some of them.
func draw(pool recorded.Results, table, first, runs int) recorded.Results {
	pool.Cells = lists.Each(pool.Cells, func(c recorded.Cell) recorded.Cell {
		seed := rng.Derive(uint64(table), c.Function, c.Algorithm, string(c.Setting))
		random := rand.New(rng.New(seed))
		chosen := random.Perm(len(c.Records))[first : first+runs]
		c.Records = lists.Each(chosen, func(i int) harness.Record { return c.Records[i] })
		c.Runs = runs
		return c
	})
	return pool
}

// printed returns the paper's rows with our values in the place of its own.
func printed(s paper.Selection, results recorded.Results) ([]published.Row, error) {
	tables, err := s.Paper.Tables()
	if err != nil {
		return nil, err
	}
	experiment := withRows(s, nil, 0).Experiment(results)
	var rows []published.Row
	for _, entry := range tables.Entries {
		if entry.Meaning.NotCheckable != "" {
			continue
		}
		var value float64
		coverage := experiment.Trace(func(view measure.View) {
			value = entry.Meaning.Quantity()(view)
		})
		if coverage.NotRun || math.IsNaN(value) {
			continue
		}
		text := strings.ReplaceAll(paperreport.Cell(entry.Meaning.Kind, value).Text, "−", "-")
		row := published.Row{Address: entry.Address, Text: text}
		// A mark has no value, and is read from its text.
		row.Value, _ = strconv.ParseFloat(text, 64)
		rows = append(rows, row)
	}
	return rows, nil
}

// withRows returns the selection of a paper that prints other numbers. It has no claims, since
// those are not true by construction, and no simulation, since the pool holds that.
func withRows(s paper.Selection, rows []published.Row, runs int) paper.Selection {
	p := *s.Paper
	p.Rows = rows
	p.Runs = runs
	p.Published = nil
	p.Stated = nil
	p.Claims = nil
	p.Causes = nil
	p.Simulate = nil
	s.Paper = &p
	s.Options.Runs = runs
	return s
}
