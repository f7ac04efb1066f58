package fromfiles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// New makes the paper that a study file describes. It starts no program.
func New(file study.File) (*paper.Paper, error) {
	if file.Paper == nil {
		return nil, usage.Errorf("the study file has no [paper] table, which names the printed numbers; without one, use `antipode run`")
	}
	about := file.Paper
	p := &paper.Paper{
		Design: design.Design{
			Name:      cmp.Or(reports.Slug(about.Name), "paper"),
			Source:    words.Shell(about.Source),
			Seed:      file.Study.Seed,
			Runs:      file.Study.Runs,
			QuickRuns: min(5, file.Study.Runs),
			Plan:      func(o design.Options) ([]harness.Cell, error) { return plan(file.Study, o) },
		},
		Story: paperreport.Story{
			Short:    cmp.Or(about.Short, file.Study.Title, about.Name),
			Citation: about.Citation,
			Sections: sections,
		},
	}
	for _, r := range about.Readings {
		if !slices.ContainsFunc(file.Study.Algorithms, func(spec string) bool { return strings.Contains(spec, "{"+r.Key+"}") }) {
			return nil, usage.Errorf("%s: no algorithm has the place {%s}, so that reading would change nothing", about.Source, r.Key)
		}
		p.Readings = append(p.Readings, design.Reading{Key: r.Key, Question: r.Question, Choices: r.Choices, Basis: r.Basis, Fitted: r.Fitted})
	}
	cells, err := p.Plan(p.WithDefaults(design.Options{Runs: 1}))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", about.Source, err)
	}
	p.Functions = lists.Distinct(cells, func(c harness.Cell) string { return c.Problem.ID })
	if len(p.Functions) != len(lists.Distinct(cells, func(c harness.Cell) string { return c.Problem.Name() })) {
		return nil, usage.Errorf("%s: two of its suites have functions of one name, which printed numbers could not tell apart", about.Source)
	}

	suites := map[string]string{}
	for _, c := range cells {
		suites[c.Problem.ID] = c.Problem.Suite
	}
	p.SuiteOf = func(function string) string { return suites[function] }
	floor := floorOf(file, cells)
	p.Metrics = metrics(floor)

	// Runs that stop at the target end anywhere below it, so it is a floor for the comparison too.
	in := interpreter{kinds: kindsFor(max(floor, file.Study.Target), about.Decades), key: keyFinder(cells)}
	if in.rows, _, err = published.Parse(about.Published, about.Numbers, tabular.Options{}); err != nil {
		return nil, err
	}
	if in.control, err = findControl(in.rows, file.Study.Control); err != nil {
		return nil, fmt.Errorf("%s: %w", about.Published, err)
	}
	in.control = in.key(published.Address{Algorithm: in.control}).Algorithm
	planned := lists.Each(recorded.Outline(harness.Plan{Cells: cells}).Cells, recorded.Cell.Key)
	if !slices.ContainsFunc(in.rows, func(r published.Row) bool { return slices.Contains(planned, in.key(r.Address)) }) {
		return nil, usage.Errorf("%s names no cell that %s runs: it has %+v, and the study %+v", about.Published, about.Source, in.key(in.rows[0].Address), planned[0])
	}
	p.Rows = in.rows
	p.Meaning = in.meaning
	p.Kinds = in.usedKinds()
	p.Thesis = cmp.Or(about.Claim, thesis(in.rows))
	p.Finding = finding
	p.Agreement = func(o *paperreport.Report) string { return agreement(o, in.kinds["nfe"]) }
	return p, nil
}

// floorOf returns the paper's own floor, or else the one that its study has on every problem.
func floorOf(file study.File, cells []harness.Cell) float64 {
	if file.Paper.Floor != nil {
		return *file.Paper.Floor
	}
	return slices.Min(lists.Each(cells, func(c harness.Cell) float64 {
		return file.Study.FloorOf(c.Problem.Name())
	}))
}

// plan names each setting as printed numbers do: "dim=10", or "dim=10;shift=0.5".
func plan(s study.Study, o design.Options) (cells []harness.Cell, err error) {
	s.Runs, s.Algorithms = o.Runs, slices.Clone(s.Algorithms)
	for i := range s.Algorithms {
		for key, value := range o.Readings {
			s.Algorithms[i] = strings.ReplaceAll(s.Algorithms[i], "{"+key+"}", value)
		}
	}
	whole, _, err := s.Plan(o.Data)
	for _, cell := range whole.Cells {
		setting := vocab.Set("dim", cell.Problem.Dim()).And(vocab.Setting(cell.Setting))
		cell.Setting = string(setting)
		cell.Protocol.Watch = nil
		if o.Includes(cell.Problem.ID) {
			cells = append(cells, cell)
		}
	}
	return cells, err
}

// keyFinder matches names whatever their case, takes 5 and cec2013/f5 for f5, and needs no setting where a function has only one.
func keyFinder(cells []harness.Cell) func(published.Address) recorded.Key {
	functions, algorithms, settings := map[string]string{}, map[string]string{}, map[string][]string{}
	for _, c := range cells {
		id := c.Problem.ID
		for _, name := range []string{id, c.Problem.Name(), strings.TrimLeft(id, "fFS")} {
			functions[strings.ToLower(name)] = id
		}
		algorithms[strings.ToLower(c.Algorithm.Label)] = c.Algorithm.Label
		for _, of := range []string{id, ""} {
			if !slices.Contains(settings[of], c.Setting) {
				settings[of] = append(settings[of], c.Setting)
			}
		}
	}
	return func(a published.Address) recorded.Key {
		function := functions[strings.ToLower(a.Function)]
		key := recorded.Key{
			Function: cmp.Or(function, a.Function), Algorithm: cmp.Or(algorithms[strings.ToLower(a.Algorithm)], a.Algorithm),
			Setting: a.Setting.Normal(),
		}
		if key.Setting == "" && len(settings[function]) == 1 {
			key.Setting = vocab.Setting(settings[function][0])
		}
		return key
	}
}

// metrics counts errors, and their spread, as 0 up to the floor.
func metrics(floor float64) func(design.Options) map[vocab.Metric]measure.Formula {
	floored := func(v float64) float64 {
		if floor > 0 && v <= floor {
			return 0
		}
		return v
	}
	final := func(r harness.Record) float64 { return floored(r.Error) }
	quantile := func(p float64) measure.Formula {
		return measure.Formula{PerRun: final, Reduce: func(x []float64) (float64, error) { return stats.Quantile(x, p) }}
	}
	return func(design.Options) map[vocab.Metric]measure.Formula {
		return map[vocab.Metric]measure.Formula{
			vocab.Mean: {PerRun: final}, "median": quantile(0.5), "best": quantile(0), "worst": quantile(1),
			vocab.SD: {PerRun: final, Reduce: func(x []float64) (float64, error) {
				sd, err := stats.SD(x)
				return floored(sd), err
			}},
			vocab.SuccessRate: {PerRun: recorded.Success}, "nfe": measure.OverSuccesses(recorded.Evaluations),
		}
	}
}
