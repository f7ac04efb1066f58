// Command library shows the public packages together. It runs an optimiser of its own against ODE,
// keeps the runs in runs.db, tests the difference, and writes comparison.pdf.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/de"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/pdf"
	"github.com/antipode-bench/antipode/stats"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// climber takes normal steps from the best point so far.
type climber struct{ step float64 }

func (c climber) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	best := optim.RandomPopulation(1, box, gate, random)[0]
	trial := make([]float64, box.Dim())
	for !gate.Done() {
		for j, x := range best.X {
			trial[j] = x + c.step*random.Normal()
		}
		optim.Repair(optim.Clamp).Apply(trial, best.X, box, random)
		value := gate.Evaluate(trial)
		if value < best.Value {
			copy(best.X, trial)
			best.Value = value
		}
	}
	return nil
}

func main() {
	if err := compare(); err != nil {
		log.Fatal(err)
	}
}

func compare() (err error) {
	rastrigin := suites.Shift(yao13.Problems(10)[8], 0.5)
	plan := harness.Plan{Seed: 1}
	for _, algorithm := range []harness.Algorithm{
		{Label: "ODE", Spec: "ode", Optimizer: de.ODE(0.3)},
		{Label: "climber", Spec: "climber:step=0.3", Optimizer: climber{0.3}},
	} {
		plan.Cells = append(plan.Cells, harness.Cell{
			Algorithm: algorithm,
			Problem:   rastrigin,
			Setting:   "shift=0.5",
			Protocol:  optim.Protocol{Budget: 20_000},
			Runs:      20,
		})
	}

	kept, err := store.Open("runs.db")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, kept.Close()) }()
	records, err := harness.Execute(context.Background(), plan, harness.Options{Store: kept})
	if err != nil {
		return err
	}

	table := &reports.Table{
		Label:   "Table 1",
		Caption: "Final errors.",
		Keys:    1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Numbers, "Median"),
		},
	}
	samples := make([][]float64, len(records))
	for i, cell := range plan.Cells {
		for _, record := range records[i] {
			samples[i] = append(samples[i], record.Error)
		}
		median, err := stats.Median(samples[i])
		if err != nil {
			return err
		}
		table.Add(reports.Body,
			reports.Text(cell.Algorithm.Label), reports.Number(median, reports.Scientific(2)))
	}
	test, err := stats.RankSum(samples[0], samples[1])
	if err != nil {
		return err
	}
	title := fmt.Sprintf("ODE against the climber: p = %.2g", test.P)
	fmt.Println(title)

	file, err := os.Create("comparison.pdf")
	if err != nil {
		return err
	}
	section := reports.Section{Title: "Shifted Rastrigin", Blocks: []reports.Block{table}}
	doc := &reports.Document{Title: title, Sections: []reports.Section{section}}
	return errors.Join(pdf.Render(file, doc), file.Close())
}
