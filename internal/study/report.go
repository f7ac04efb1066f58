package study

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/version"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/stats"
)

// Document returns the report of a study's results, finished or not.
func (s Study) Document(results analysis.Results, revision string) *reports.Document {
	algorithms := analysis.Distinct(results.Cells, analysis.AlgorithmOf)
	doc := &reports.Document{
		Title: "A study of " + words.Count(len(algorithms), "algorithm"),
		Subtitle: fmt.Sprintf("%s, on %s; %s each.", words.List(algorithms),
			words.Count(len(analysis.Distinct(results.Cells, analysis.CaseOf)), "case"), words.Count(s.Runs, "run")),
		Footer:   fmt.Sprintf("Antipode %s · seed %d", version.String(), s.Seed),
		Notices:  results.Notices(),
		Datasets: []reports.Dataset{results.RunsDataset()},
	}
	rankings := analysis.Rankings(results.Cells)
	for i, cells := range analysis.GroupBy(results.Cells, analysis.Cell.Scope) {
		scope := cells[0].Scope()
		blocks := []reports.Block{errorTable(fmt.Sprint("Table ", i+1), cells, s.Target)}
		if r := slices.IndexFunc(rankings, func(r analysis.Ranking) bool { return r.Scope == scope }); r >= 0 {
			blocks = append([]reports.Block{reports.Paragraph{Lead: "Average ranks.", Text: describeRanking(rankings[r])}}, blocks...)
		}
		panels := analysis.Each(analysis.GroupBy(cells, analysis.CaseOf), func(rivals []analysis.Cell) charts.Panel {
			return analysis.BoxPanel(rivals[0].Problem, rivals, algorithms, nil)
		})
		blocks = append(blocks, analysis.Figures(fmt.Sprint("Fig. ", i+1), analysis.BoxCaption, panels)...)
		doc.Sections = append(doc.Sections, reports.Section{Title: scopeTitle(scope), Blocks: blocks})
	}
	doc.Sections = slices.Concat(doc.Sections, results.MissingRuns(), []reports.Section{results.Provenance(revision, s.Command())})
	return doc
}

func scopeTitle(scope analysis.Scope) string {
	title := "Each function's own dimension"
	if scope.Dim != 0 {
		title = fmt.Sprint("D = ", scope.Dim)
	}
	if scope.Setting != "" {
		title += ", " + scope.Setting
	}
	return title
}

func describeRanking(r analysis.Ranking) string {
	var parts []string
	for i, algorithm := range r.Algorithms {
		parts = append(parts, fmt.Sprintf("%s %.2f", algorithm, r.Ranks[i]))
	}
	return fmt.Sprintf("%s (of the mean error, over %s; 1 is the best)", strings.Join(parts, ", "), words.Count(len(r.Means), "problem"))
}

func errorTable(label string, cells []analysis.Cell, target float64) *reports.Table {
	t := &reports.Table{
		Label: label, Keys: 2, Caption: "Final errors, with the lowest mean in bold. tests.csv has the tests between every two algorithms.",
		Columns: slices.Concat(reports.Cols(reports.Words, "", "Problem", "Algorithm"), reports.Cols(reports.Numbers, "", "D", "Runs", "Evaluations"),
			reports.Cols(reports.Numbers, "Error", "mean", "sd", "median", "best", "worst")),
	}
	if target > 0 {
		t.Columns = append(t.Columns, reports.Col(reports.Numbers, "SR"))
		t.Caption += fmt.Sprintf(" A run stops as a success once its error is below %v; SR is the share that do.", target)
	}
	for _, rivals := range analysis.GroupBy(cells, analysis.CaseOf) {
		means := analysis.Each(rivals, func(c analysis.Cell) float64 { return analysis.OrNaN(stats.Mean(c.Errors())) })
		kind := reports.Opening
		for i, won := range stats.Winners(means) {
			c, errors := rivals[i], rivals[i].Errors()
			quantile := func(p float64) float64 { return analysis.OrNaN(stats.Quantile(errors, p)) }
			values := reports.Values(reports.Scientific, means[i], analysis.OrNaN(stats.SD(errors)), quantile(0.5), quantile(0), quantile(1))
			values[0].Bold = won && len(rivals) > 1
			if target > 0 {
				values = append(values, reports.Number(analysis.MeanOfDefined(analysis.Each(c.Records, analysis.Success)), reports.Fixed(2)))
			}
			cost := analysis.MeanOfDefined(analysis.Each(c.Records, analysis.Evaluations))
			t.Add(kind, slices.Concat(reports.Texts(c.Problem, c.Algorithm), reports.Values(reports.Fixed(0), float64(c.Dim), float64(len(errors)), cost), values)...)
			kind = reports.Body
		}
	}
	return t
}

// Scorecard sums the results up for a terminal.
func Scorecard(results analysis.Results) string {
	_, runs, evaluations := results.Totals()
	card := fmt.Sprintf("%s, %s.\n", words.Count(runs, "run"), words.Count(evaluations, "evaluation"))
	for _, notice := range results.Notices() {
		card += words.Labelled("Note", notice)
	}
	for _, r := range analysis.Rankings(results.Cells) {
		card += words.Labelled("Ranks", scopeTitle(r.Scope)+": "+describeRanking(r))
	}
	return card
}

// Command returns the command line that makes this study.
func (s Study) Command() string {
	command := "antipode run"
	add := func(flag string, values ...any) {
		for _, value := range values {
			command += " --" + flag + " " + quoted(fmt.Sprint(value))
		}
	}
	add("algorithm", boxed(s.Algorithms)...)
	add("problem", boxed(s.Problems)...)
	add("dim", boxed(s.Dims)...)
	add("runs", s.Runs)
	if s.Budget != 0 {
		add("budget", s.Budget)
	}
	if s.Target != 0 {
		add("target", s.Target)
	}
	add("shift", boxed(s.Shifts)...)
	add("translate", boxed(s.Translations)...)
	add("seed", s.Seed)
	return command
}

func boxed[T any](values []T) []any { return analysis.Each(values, func(v T) any { return v }) }

var shellSafe = regexp.MustCompile(`^[\w./:,+-][\w./:,+=-]*$`)

// quoted keeps a word one word, and inert, for a POSIX shell.
func quoted(word string) string {
	if shellSafe.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
