package main

import (
	"errors"
	"strings"

	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/calibration"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/papers/guo2016"
	"github.com/antipode-bench/antipode/papers/salehinejad2014"
	"github.com/antipode-bench/antipode/papers/ventresca2007"
	"github.com/antipode-bench/antipode/papers/xu2019"
)

// filePool is the number of runs a cell that the tables of a file paper are drawn from.
const filePool = 150

var (
	three   = []string{"de=de:np=30", "jde=jde:np=30", "shade=shade:np=30"}
	altered = []string{"de=de:np=30,cr=0.5", "jde=jde:np=60", "shade=shade:np=60"}

	// cheap are those of xu2019's functions on which hardly any run spends its budget.
	cheap = strings.Fields(`F1 F2 F7 F9 F10 F11 F12 F14 F16 F20 F23 F26 F27 F28 F30 F32 F33 F34
		F35 F36 F37 F38 F39 F40 F41 F42 F44 F45 F46 F47 F48 F52 F53 F54 F57 F58`)
)

type namedCase struct {
	name  string
	wrong bool // the table comes from other algorithms than its judge
	calibration.Case
}

// A builder gathers cases, and the errors in making them.
type builder struct {
	data  *catalog.Data
	cases []namedCase
	err   error
}

func allCases() ([]namedCase, error) {
	b := &builder{data: catalog.LocateData("")}
	cec := study.Study{Problems: []string{"cec2013"}, Dims: []int{5}, Budget: 12_000}
	yao := study.Study{Problems: []string{"yao13"}, Dims: []int{10}, Budget: 12_000}
	toTarget := study.Study{
		Problems: []string{"yao13"},
		Dims:     []int{10},
		Budget:   30_000,
		Target:   1e-8,
	}
	cecFive := b.file(cec, three, calibration.FiveStatistics...)
	yaoFive := b.file(yao, three, calibration.FiveStatistics...)
	cecMarks := b.file(cec, three, calibration.MarksAndRanks...)
	yaoCosts := b.file(toTarget, three, vocab.NFE, vocab.SuccessRate)
	cecAltered := b.file(cec, altered, calibration.FiveStatistics...)

	const tables = 20
	for _, runs := range []int{15, 30, 51} {
		b.trueTables("cec2013, five statistics", cecFive, runs, tables)
		b.trueTables("yao13, five statistics", yaoFive, runs, tables)
	}
	const runs = 30
	b.trueTables("cec2013, means alone", b.file(cec, three, vocab.Mean), runs, tables)
	b.trueTables("yao13, means alone", b.file(yao, three, vocab.Mean), runs, tables)
	b.trueTables("cec2013, marks and ranks", cecMarks, runs, tables)
	b.trueTables("yao13, evaluations to a target", yaoCosts, runs, tables)
	b.wrongTables("cec2013, other parameters", cecFive, cecAltered, runs)

	b.builtIn(paper.Unseal(salehinejad2014.Paper), 50, "span=box", nil)
	b.builtIn(paper.Unseal(ventresca2007.Paper), 250, "step=width/30", nil)
	b.builtIn(paper.Unseal(guo2016.Paper), 30, "gojde-ranges=jde", nil)
	// Half the paper's runs a side, so that the runs of a full reproduction serve.
	b.builtIn(paper.Unseal(xu2019.Paper), 50, "update=synchronous", cheap)
	return b.cases, b.err
}

func (b *builder) file(
	s study.Study, algorithms []string, metrics ...vocab.Metric,
) paper.Selection {
	s.Algorithms = algorithms
	s.Runs = filePool
	s.Seed = design.DefaultSeed
	selection, err := calibration.FilePaper(s, b.data, metrics...)
	b.err = errors.Join(b.err, err)
	return selection
}

func (b *builder) trueTables(name string, s paper.Selection, runs, tables int) {
	c := calibration.Case{Printer: s, Judge: s, Runs: runs, Tables: tables}
	b.cases = append(b.cases, namedCase{name: "true: " + name, Case: c})
}

func (b *builder) wrongTables(name string, printer, judge paper.Selection, runs int) {
	c := calibration.Case{Printer: printer, Judge: judge, Runs: runs, Tables: 5}
	b.cases = append(b.cases, namedCase{name: "wrong: " + name, wrong: true, Case: c})
}

// builtIn adds a paper's true tables, and wrong ones that another reading prints on some functions.
func (b *builder) builtIn(p *paper.Paper, runs int, reading string, functions []string) {
	resolve := func(functions []string, readings ...string) paper.Selection {
		request := design.Request{
			Seed:      design.DefaultSeed,
			Runs:      2 * runs,
			Functions: functions,
			Readings:  readings,
			Data:      b.data,
		}
		selections, err := paper.Select(request, p)
		if err != nil {
			b.err = errors.Join(b.err, err)
			return paper.Selection{}
		}
		return selections[0]
	}
	b.trueTables(p.Name, resolve(nil), runs, 10)
	b.wrongTables(p.Name+" with "+reading, resolve(functions, reading), resolve(functions), runs)
}
