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
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// New makes the paper that a study file describes. It starts no program.
func New(file study.File) (*paper.Paper, error) {
	p, cells, err := designed(file)
	if err != nil {
		return nil, err
	}
	in, err := interpret(p, file, cells)
	if err != nil {
		return nil, err
	}
	if file.Paper.Values == "" {
		if err := in.checkErrors(cells); err != nil {
			return nil, fmt.Errorf("%s: %w", file.Paper.Published, err)
		}
	}
	return p, nil
}

// Reopen is New for a study file from a store. Its runs have been made, so it is reported on even
// if its means do not look like errors.
func Reopen(file study.File) (*paper.Paper, error) {
	p, cells, err := designed(file)
	if err != nil {
		return nil, err
	}
	_, err = interpret(p, file, cells)
	return p, err
}

// designed returns the paper without its numbers, and its cells under the default readings.
func designed(file study.File) (*paper.Paper, []harness.Cell, error) {
	if file.Paper == nil {
		return nil, nil, usage.Errorf("the study file has no [paper] table, which names the " +
			"printed numbers; without one, use `antipode run`")
	}
	about := file.Paper
	p := &paper.Paper{
		Design: design.Design{
			Name:      cmp.Or(reports.Slug(about.Name), "paper"),
			Source:    words.Shell(about.Source),
			Seed:      file.Study.Seed,
			Runs:      file.Study.Runs,
			QuickRuns: min(5, file.Study.Runs),
			Plan: func(o design.Options) ([]harness.Cell, error) {
				return plan(file, o)
			},
		},
		Story: paperreport.Story{
			Short:    cmp.Or(about.Short, file.Study.Title, about.Name),
			Citation: about.Citation,
			Sections: sections,
		},
	}
	for _, r := range about.Readings {
		hasPlace := func(spec string) bool { return strings.Contains(spec, "{"+r.Key+"}") }
		if !slices.ContainsFunc(file.Study.Algorithms, hasPlace) {
			return nil, nil, usage.Errorf("%s: no algorithm has the place {%s}, so that reading "+
				"would change nothing", about.Source, r.Key)
		}
		p.Readings = append(p.Readings, design.Reading{
			Key:      r.Key,
			Question: r.Question,
			Choices:  r.Choices,
			Basis:    r.Basis,
			Fitted:   r.Fitted,
		})
	}
	cells, err := p.Plan(p.WithDefaults(design.Options{Runs: 1}))
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", about.Source, err)
	}
	names := naming(about.Functions)
	p.Functions = lists.Distinct(cells, func(c harness.Cell) string { return names.of(c.Problem) })
	if err := cmp.Or(names.check(cells), checkBudgets(about.Budgets, p.Functions)); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", about.Source, err)
	}
	ids := lists.Distinct(cells, func(c harness.Cell) string { return c.Problem.ID })
	problems := lists.Distinct(cells, func(c harness.Cell) string { return c.Problem.Name() })
	if len(ids) != len(problems) {
		return nil, nil, usage.Errorf("%s: two of its suites have functions of one name, which "+
			"printed numbers could not tell apart", about.Source)
	}

	suites := map[string]string{}
	for _, c := range cells {
		suites[names.of(c.Problem)] = c.Problem.Suite
	}
	p.SuiteOf = func(function string) string { return suites[function] }
	return p, cells, nil
}

// interpret gives a paper its printed numbers, and their meaning.
func interpret(p *paper.Paper, file study.File, cells []harness.Cell) (_ *interpreter, err error) {
	about := file.Paper
	floor := floorOf(file, cells)

	// Runs that stop at the target end anywhere below it, so it is a floor for the comparison too.
	in := interpreter{
		kinds: kindsFor(max(floor, file.Study.Target), about.Decades),
		key:   keyFinder(cells, about.Functions),
		test:  about.Test,

		unjudged: about.Unjudged,
	}
	in.rows, _, err = published.Parse(about.Published, about.Numbers, published.Options{})
	if err != nil {
		return nil, err
	}
	in.rows = withParametersInLabels(in.rows, cells)
	if err := in.unjudged.check(in.rows); err != nil {
		return nil, fmt.Errorf("%s: %w", about.Source, err)
	}
	control, err := findControl(in.rows, file.Study.Control)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", about.Published, err)
	}
	in.control = in.key(published.Address{Algorithm: control}).Algorithm
	planned := lists.Each(recorded.Outline(harness.Plan{Cells: cells}).Cells, recorded.Cell.Key)
	isPlanned := func(r published.Row) bool { return slices.Contains(planned, in.key(r.Address)) }
	if !slices.ContainsFunc(in.rows, isPlanned) {
		return nil, usage.Errorf("%s names no cell that %s runs: it has %+v, and the study %+v",
			about.Published, about.Source, in.key(in.rows[0].Address), planned[0])
	}
	if about.Values == stated.Raw {
		in.takeRawValues(cells)
		p.Terms = valueTerms
	}
	p.Premises = &audit.Premises{
		Runs:    file.Study.Runs,
		Control: control,
		Plus:    about.Plus,
		Test:    about.Test,
		Values:  about.Values,
		Better:  vocab.Lower,
		Floor:   floor,
	}
	in.plusIsRival = audit.PlusOf(in.rows, *p.Premises) == stated.Marked
	in.winsAreMinus = audit.CountsWinsAsMinus(in.rows, *p.Premises)
	p.Metrics = in.metrics(floor)
	p.Rows = in.rows
	p.Meaning = in.meaning
	p.Kinds = in.usedKinds()
	p.Thesis = cmp.Or(about.Claim, thesis(in.rows))
	caveats := []string{about.Caveat, naming(about.Functions).sentence()}
	p.Caveat = words.Sentences(append(caveats, in.unjudged.sentences(in.rows)...)...)
	p.Finding = finding
	p.Agreement = func(o *paperreport.Report) string { return agreement(o, in.kinds[vocab.NFE]) }
	return &in, nil
}
