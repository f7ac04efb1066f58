package paper

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

// An Outcome is a paper, judged.
type Outcome struct {
	Selection
	Revision   string // the numerical revision of the runs
	Results    measure.Results
	Experiment *measure.Experiment
	Audit      []AuditRow
	Tables     *Tables
	Findings   []Finding // one for each printed number, in the order of the published file
	Rulings    []Ruling

	findings          map[published.Address]*Finding
	rareRunsAreLikely bool
}

// Plan returns the runs that the selection calls for.
func (s Selection) Plan() (harness.Plan, error) {
	cells, err := s.Paper.Plan(s.Options)
	if err != nil {
		return harness.Plan{}, err
	}
	plan := harness.Plan{Seed: s.Options.Seed, Cells: cells}
	if err := limits.Check(plan.Runs(), limits.PlannedRuns, "runs in all"); err != nil {
		return harness.Plan{}, fmt.Errorf("%s would have %w", s.Paper.Name, err)
	}
	return plan, nil
}

// Assess judges every printed number and claim by the results of the selection's plan, finished or not.
func (s Selection) Assess(results measure.Results, revision string) (*Outcome, error) {
	tables, err := s.Paper.Tables()
	if err != nil {
		return nil, err
	}
	results.Cells = lists.Each(results.Cells, func(c measure.Cell) measure.Cell {
		c.Unranked = c.Unranked || slices.Contains(s.Paper.Controls, c.Algorithm)
		return c
	})
	o := &Outcome{
		Selection: s, Results: results, Revision: revision, Tables: tables, Audit: tables.Audit(), Experiment: s.Experiment(results),
		Findings: make([]Finding, len(tables.Entries)), findings: map[published.Address]*Finding{},
	}
	o.rareRunsAreLikely = o.couldRareRunsExplain()
	for i, entry := range tables.Entries {
		o.Findings[i] = o.Judge(entry)
		o.Findings[i].Cause = o.causeOf(o.Findings[i])
		o.findings[entry.Address] = &o.Findings[i]
	}
	for _, claim := range s.Paper.Claims {
		o.Rulings = append(o.Rulings, o.rule(claim))
	}
	return o, nil
}

// causeOf returns the first cause that covers a number which differs. Causes are about the default
// readings, so under others none applies.
func (o *Outcome) causeOf(f Finding) *Cause {
	if f.Verdict != verdict.Differs || o.ChangedReadings() != nil {
		return nil
	}
	for i := range o.Paper.Causes {
		if cause := &o.Paper.Causes[i]; cause.Covers(o, f) {
			return cause
		}
	}
	return nil
}

// Experiment returns the results as the paper measures them.
func (s Selection) Experiment(results measure.Results) *measure.Experiment {
	var aliases map[string]string
	if s.Paper.Aliases != nil {
		aliases = s.Paper.Aliases(s.Options)
	}
	if s.Paper.Simulate != nil {
		results.Cells = slices.Concat(results.Cells, s.Paper.Simulate(s.Options))
	}
	return measure.NewExperiment(results, s.Paper.Metrics(s.Options), aliases)
}

// Find returns the finding at an address, or nil if the paper prints nothing there.
func (o *Outcome) Find(address published.Address) *Finding { return o.findings[address] }

// Counted returns the findings that meet a condition, with each number once however often it is printed.
func (o *Outcome) Counted(condition func(Finding) bool) (findings []Finding) {
	for _, f := range o.Findings {
		if f.Repeats == nil && condition(f) {
			findings = append(findings, f)
		}
	}
	return findings
}

// A Score counts verdicts.
type Score map[verdict.Verdict]int

// Checked is the number of verdicts other than not-checkable.
func (s Score) Checked() (n int) {
	for v, count := range s {
		if v != verdict.NotCheckable {
			n += count
		}
	}
	return n
}

// Agreeing is the number of verdicts that are within tolerance.
func (s Score) Agreeing() int { return s[verdict.Reproduced] + s[verdict.Close] }

// Score counts the verdicts on the numbers of one kind, or of all if kind is nil.
func (o *Outcome) Score(kind *Kind) Score {
	score := Score{}
	for _, f := range o.Counted(func(f Finding) bool { return kind == nil || f.Meaning.Kind == kind }) {
		score[f.Verdict]++
	}
	return score
}

// ClaimScore counts the verdicts on the paper's own claims.
func (o *Outcome) ClaimScore() Score {
	score := Score{}
	for _, r := range o.Rulings {
		if !r.Ours {
			score[r.Verdict]++
		}
	}
	return score
}

// Within counts the checked numbers of a kind, and those of them that ours is within a share of.
func (o *Outcome) Within(kind *Kind, share float64) (within, checked int) {
	for _, f := range o.Counted(func(f Finding) bool { return f.Meaning.Kind == kind && f.Verdict != verdict.NotCheckable }) {
		checked++
		if math.Abs(f.Measured-f.Value) <= share*math.Abs(f.Value) {
			within++
		}
	}
	return within, checked
}

// Nearness words how many of the numbers of a kind lie within two shares of the printed values.
func (o *Outcome) Nearness(kind *Kind, noun string, wide, narrow float64) string {
	withinWide, checked := o.Within(kind, wide)
	withinNarrow, _ := o.Within(kind, narrow)
	if checked == 0 {
		return ""
	}
	return fmt.Sprintf("Of %s, ours is within %v%% for %d and within %v%% for %d.",
		words.Count(checked, noun), 100*wide, withinWide, 100*narrow, withinNarrow)
}

// field returns a value of this kind as a dataset holds it.
func (k *Kind) field(value float64) any {
	if k.Statistic == Mark && !math.IsNaN(value) {
		return markSymbols[value]
	}
	return measure.Field(value)
}

func (e Entry) printedField() any { return e.Meaning.Kind.field(e.Value) }

// Notes joins all that is known about a finding beyond its numbers.
func (f Finding) Notes() string {
	var notes []string
	if f.Remark != "" {
		notes = append(notes, f.Remark)
	}
	if f.Cause != nil {
		notes = append(notes, "likely cause: "+f.Cause.Subject)
	}
	if f.Repeats != nil {
		notes = append(notes, "counted in "+f.Repeats.Place())
	}
	if !strings.Contains(f.Remark, f.Note) {
		notes = append(notes, f.Note)
	}
	return strings.Join(notes, "; ")
}

// Datasets returns the CSV files of a reproduction.
func (o *Outcome) Datasets() []reports.Dataset {
	return append([]reports.Dataset{o.cellsDataset(), o.claimsDataset(), o.answerDataset(), auditDataset(o.Audit)}, o.Results.Datasets()...)
}

func (o *Outcome) cellsDataset() reports.Dataset {
	var rows [][]any
	for _, f := range o.Findings {
		rows = append(rows, []any{
			f.Table, f.Function, f.Algorithm, f.Setting, f.Metric, f.printedField(), f.Meaning.Kind.field(f.Measured),
			measure.Field(f.Interval.Low), measure.Field(f.Interval.High), f.Runs, string(f.Verdict), f.Notes(),
			int(measure.Indicator(f.Repeats == nil)),
		})
	}
	return measure.Dataset("cells", []string{
		"table", "function", "algorithm", "setting", "metric", "published", "measured", "low", "high", "runs", "verdict", "note", "counted",
	}, rows)
}

func (o *Outcome) claimsDataset() reports.Dataset {
	var rows [][]any
	for _, r := range o.Rulings {
		rows = append(rows, []any{r.ID, r.Title(), r.Published, r.Measured, string(r.Verdict), r.Rule, measure.Field(r.Support)})
	}
	return measure.Dataset("claims", []string{"id", "claim", "published", "measured", "verdict", "rule", "support"}, rows)
}
