package paper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/internal/version"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// Document returns the report.
func (o *Outcome) Document() *reports.Document {
	return &reports.Document{
		Title:    o.Paper.Short + ": a reproduction",
		Subtitle: o.Paper.Citation,
		Footer:   fmt.Sprintf("%s · Antipode %s · seed %d", o.Paper.Short, version.String(), o.Options.Seed),
		Notices:  o.Notices(),
		Sections: slices.Concat([]reports.Section{o.frontPage()}, o.Paper.Sections(o), o.backMatter()),
		Datasets: []reports.Dataset{o.cellsDataset(), o.Results.RunsDataset()},
	}
}

// Notices lists the ways in which this reproduction is not the full, default one.
func (o *Outcome) Notices() (notices []string) {
	if o.Paper.Reconstruction != "" {
		notices = append(notices, "A reconstruction. "+o.Paper.Reconstruction)
	}
	var reductions []string
	if fewest, most := o.plannedRuns(); fewest < o.Paper.Runs {
		reductions = append(reductions, fmt.Sprintf("%s a cell, where the paper has %d", words.Range(fewest, most, "run"), o.Paper.Runs))
	}
	if n := len(o.Options.Functions); n > 0 && n < len(o.Paper.Functions) {
		reductions = append(reductions, fmt.Sprintf("%d of %d functions", n, len(o.Paper.Functions)))
	}
	if reductions != nil {
		notices = append(notices, "Reduced scale: "+strings.Join(reductions, "; ")+". A first look, not to be cited.")
	}
	notices = append(notices, o.Results.Notices()...)
	if changed := o.ChangedReadings(); changed != nil {
		notices = append(notices, "Not the default readings: "+strings.Join(changed, ", ")+".")
	}
	return notices
}

func (o *Outcome) plannedRuns() (fewest, most int) {
	fewest = o.Options.Runs
	for _, cell := range o.Results.Cells {
		fewest, most = min(fewest, cell.Runs), max(most, cell.Runs)
	}
	return fewest, most
}

// answerRule states what Answer computes.
const answerRule = "The answer on page one is “yes” if 90% of the checked numbers are within tolerance and no claim fails; " +
	"“largely” if 75% are and at most a quarter of the checked claims fail; “in part” if half are; and otherwise “no”."

// Answer says in a few words whether the paper holds up.
func (o *Outcome) Answer() string {
	numbers, claims := o.Score(nil), o.ClaimScore()
	agreeing := float64(numbers.Agreeing()) / float64(numbers.Checked())
	answer := "No"
	switch {
	case numbers.Checked() == 0:
		return "It cannot be checked"
	case slices.ContainsFunc(o.Results.Cells, analysis.Cell.OnStandIn):
		return "Its tables cannot be checked without the official data"
	case agreeing >= 0.9 && claims[verdict.Fails] == 0 && numbers[verdict.Differs] == 0:
		answer = "Yes"
	case agreeing >= 0.9 && claims[verdict.Fails] == 0:
		answer = "Yes, with exceptions"
	case agreeing >= 0.75 && 4*claims[verdict.Fails] <= claims.Checked():
		answer = "Largely"
	case agreeing >= 0.5:
		answer = "In part"
	}
	if o.Notices() != nil {
		answer = "In this run: " + strings.ToLower(answer)
	}
	return answer
}

// Tally words a score, leaving out the verdicts that do not occur.
func (s Score) Tally(order []verdict.Verdict) string {
	var parts []string
	for _, v := range order {
		word := string(v)
		if s[v] != 1 && (v == verdict.Differs || v == verdict.Holds || v == verdict.Fails) {
			word = strings.TrimSuffix(word, "s")
		}
		if s[v] > 0 {
			parts = append(parts, words.Number(s[v])+" "+word)
		}
	}
	return strings.Join(parts, ", ")
}

func (o *Outcome) frontPage() reports.Section {
	numbers := o.Score(nil)
	summary, overview := o.Paper.Finding(o), reports.Block(o.picture())
	if o.Rulings != nil {
		summary = fmt.Sprintf("Its claims: %s. %s", o.ClaimScore().Tally(verdict.OfClaims), summary)
		overview = reports.Beside{LeftShare: 0.46, Left: []reports.Block{overview}, Right: []reports.Block{o.briefClaims()}}
	}
	if numbers.Checked() > 0 {
		summary = fmt.Sprintf("Of the %s published numbers that could be checked, %s (%s) are within tolerance of ours. %s",
			words.Number(numbers.Checked()), words.Number(numbers.Agreeing()), Percent(numbers.Agreeing(), numbers.Checked()), summary)
	}
	blocks := []reports.Block{
		reports.Paragraph{Lead: o.Answer() + ".", Text: summary},
		o.scoreTable(),
		overview,
	}
	if differences := slices.Concat(o.Differences(), o.failedClaims(), o.selfContradictions()); differences != nil {
		blocks = append(blocks, reports.Paragraph{Lead: "What does not reproduce, and the likely reason"}, differences)
	}
	return reports.Section{Title: "Does it hold up?", Blocks: append(blocks, o.caveat())}
}

func (o *Outcome) scoreTable() *reports.Table {
	table := &reports.Table{
		Label: "Verdicts", Keys: 1,
		Caption: "Reproduced is within tolerance and within sampling error; close is only the first, inconclusive only the second, " +
			"and differs neither. A number printed twice counts once.",
		Columns: []reports.Column{reports.Col(reports.Words, "Kind of number"), reports.Col(reports.Words, "Tolerance")},
	}
	for _, v := range verdict.OfNumbers {
		table.Columns = append(table.Columns, reports.Col(reports.Numbers, v.Mark().Symbol+"\u00a0"+string(v)))
	}
	add := func(rowKind reports.RowKind, name, tolerance string, score Score) {
		cells := []reports.Cell{reports.Text(name), reports.Text(tolerance)}
		for _, v := range verdict.OfNumbers {
			cells = append(cells, reports.Count(score[v]))
		}
		table.Add(rowKind, cells...)
	}
	for _, kinds := range lists.GroupBy(o.Paper.Kinds, func(k *Kind) string { return k.Name }) {
		score := Score{}
		for _, kind := range kinds {
			for v, n := range o.Score(kind) {
				score[v] += n
			}
		}
		add(reports.Body, kinds[0].Name, kinds[0].Tolerance.Text, score)
	}
	add(reports.Summary, "All", "", o.Score(nil))
	return table
}

// PictureSize is the width and height of the figure on page one.
const PictureSize = 226

// picture plots ours against the published value, for the paper's main kind of number.
func (o *Outcome) picture() *reports.Figure {
	if o.Paper.Picture != nil {
		return o.Paper.Picture(o)
	}
	kind := o.Paper.Kinds[0]
	panel := charts.Panel{
		X: charts.Axis{Label: "published", Log: true, Floor: kind.LogAbove}, Y: charts.Axis{Label: "ours", Log: true, Floor: kind.LogAbove},
		Guides: []charts.Guide{{Slope: 1}},
	}
	styles := map[verdict.Verdict]int{verdict.Reproduced: 0, verdict.Close: 1, verdict.Differs: 2, verdict.Inconclusive: 3, verdict.NotCheckable: 4}
	for _, v := range verdict.OfNumbers {
		points := charts.Points{Series: charts.Series{Name: string(v), Style: styles[v]}}
		for _, f := range o.Counted(func(f Finding) bool {
			return f.Meaning.Kind == kind && f.Verdict == v && max(f.Value, kind.LogAbove) > 1e-299 && f.Runs > 0
		}) {
			points.X, points.Y = append(points.X, f.Value), append(points.Y, f.Measured)
		}
		if points.X != nil {
			panel.Points = append(panel.Points, points)
		}
		panel.X.Include, panel.Y.Include = append(panel.X.Include, points.Y...), append(panel.Y.Include, points.X...)
	}
	return &reports.Figure{
		Label: "Published against measured", Caption: kind.Name + "; on the line, the two are equal.",
		Width: PictureSize, Height: PictureSize, Draw: charts.Grid(1, panel),
	}
}

func (o *Outcome) briefClaims() *reports.Table {
	table := &reports.Table{
		Label: "Claims", Caption: "Rules and figures are under “The claims in detail”.", Keys: 1,
		Columns: []reports.Column{reports.Col(reports.Words, "No."), reports.Col(reports.Prose, "Claim"), reports.Col(reports.Words, "Verdict")},
	}
	for _, r := range o.Rulings {
		table.Add(reports.Body, reports.Text(r.ID), reports.Text(r.Title()), reports.Verdict(r.Verdict.Mark()))
	}
	return table
}

func (o *Outcome) caveat() reports.Paragraph {
	var fitted []string
	for _, reading := range o.Paper.Readings {
		if reading.Fitted {
			fitted = append(fitted, reading.Key)
		}
	}
	text := "A difference shows that we could not regenerate a number; it says nothing about anyone's conduct."
	if o.Paper.Source == "" {
		text = "The published numbers are model-transcribed from our copy of the paper. " + text
	}
	if fitted != nil {
		text = fmt.Sprintf("The paper leaves points open. Our defaults for %s were chosen by their fit to these same tables, "+
			"so agreement shows that one consistent reading exists, and is no blind test. %s", words.List(fitted), text)
	}
	return reports.Paragraph{Lead: "Read with care.", Text: text, Small: true}
}
