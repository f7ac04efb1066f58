package paper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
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
		Sections: slices.Concat([]reports.Section{o.frontPage()}, o.movementSection(), o.Paper.Sections(o), o.backMatter()),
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

// Tally words a score, leaving out the verdicts that do not occur.
func (s Score) Tally(order []verdict.Verdict) string {
	var parts []string
	for _, v := range order {
		word := strings.ReplaceAll(string(v), "-", " ")
		if s[v] != 1 && (v == verdict.Differs || v == verdict.Holds || v == verdict.Fails) {
			word = strings.TrimSuffix(word, "s")
		}
		if s[v] > 0 {
			parts = append(parts, words.Number(s[v])+" "+word)
		}
	}
	return strings.Join(parts, ", ")
}

// frontPage says what the paper claims, whether that held and what we found; then come the counts.
func (o *Outcome) frontPage() reports.Section {
	var blocks []reports.Block
	add := func(lead, text string) {
		if text != "" {
			blocks = append(blocks, reports.Paragraph{Lead: lead, Text: text})
		}
	}
	add("Background: what the paper claims.", o.Paper.Thesis)
	add("Does it hold up? "+o.Answer()+".", o.Reasons())
	add("What we found.", o.Finding())
	add("How near we come.", o.agreement())

	picture := reports.Block(o.picture())
	if o.Rulings != nil {
		picture = reports.Beside{LeftShare: 0.38, Left: []reports.Block{picture}, Right: []reports.Block{o.briefClaims()}}
	}
	blocks = append(blocks, o.scoreTable(), picture)
	if differences := slices.Concat(o.Differences(), o.failedClaims(), o.selfContradictions()); differences != nil {
		blocks = append(blocks, reports.Paragraph{Lead: "What does not reproduce"}, differences)
	}
	return reports.Section{Title: "In short", Blocks: append(blocks, o.caveat())}
}

// Finding says the one thing that a reader should take away, if the runs give it.
func (o *Outcome) Finding() string {
	if o.Paper.Finding == nil {
		return ""
	}
	return o.Paper.Finding(o)
}

func (o *Outcome) agreement() string {
	if o.Paper.Agreement == nil {
		return ""
	}
	return o.Paper.Agreement(o)
}

// movement returns what became of the paper's gains as the optimum moved, if that was measured.
func (o *Outcome) movement() *measure.Movement {
	if o.Paper.Movement == nil {
		return nil
	}
	m := o.Paper.Movement(o)
	if !m.Measured() {
		return nil
	}
	m.Title = o.Paper.Short
	return &m
}

func (o *Outcome) movementSection() []reports.Section {
	m := o.movement()
	if m == nil {
		return nil
	}
	m.Title = ""
	return []reports.Section{{Title: "When the optimum moves", Blocks: []reports.Block{
		measure.MovementFigure("Moving the optimum", "Our runs. "+m.Summary(), *m),
	}}}
}

func (o *Outcome) scoreTable() *reports.Table {
	table := &reports.Table{
		Label: "Verdicts", Keys: 1,
		Caption: "A number is reproduced if ours is within tolerance and the gap could be chance; close if only the " +
			"first is true, inconclusive if only the second, and it differs if neither is. One printed twice counts once.",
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
const PictureSize = 190

// picture plots ours against the published value, for the paper's main kind of number.
func (o *Outcome) picture() *reports.Figure {
	if o.Paper.Picture != nil {
		return o.Paper.Picture(o)
	}
	kind := o.Paper.Kinds[0]
	return &reports.Figure{
		Label:   "Published against measured",
		Caption: kind.Name + "; on the line, the two are equal.",
		Width:   PictureSize,
		Height:  PictureSize,
		Draw:    charts.Grid(1, o.Scatter(kind)),
	}
}

var verdictStyles = map[verdict.Verdict]int{
	verdict.Reproduced: 0, verdict.Close: 1, verdict.Differs: 2, verdict.Inconclusive: 3, verdict.NotCheckable: 4,
}

// Scatter has a point for each number of a kind that was run, and a series for each verdict.
func (o *Outcome) Scatter(kind *Kind) charts.Panel {
	panel := charts.Panel{
		X:      charts.Axis{Label: "published", Log: true, Floor: kind.Floor},
		Y:      charts.Axis{Label: "ours", Log: true, Floor: kind.Floor},
		Guides: []charts.Guide{{Slope: 1}},
	}
	for _, v := range verdict.OfNumbers {
		findings := o.Counted(func(f Finding) bool {
			return f.Meaning.Kind == kind && f.Verdict == v && max(f.Value, kind.Floor) > 0 && f.Runs > 0
		})
		if len(findings) == 0 {
			continue
		}
		points := charts.Points{
			Series: charts.Series{Name: string(v), Style: verdictStyles[v]},
			X:      lists.Each(findings, func(f Finding) float64 { return f.Value }),
			Y:      lists.Each(findings, func(f Finding) float64 { return f.Measured }),
		}
		panel.Points = append(panel.Points, points)
		// Both axes get one range, so that equality is the diagonal.
		panel.X.Include = append(panel.X.Include, points.Y...)
		panel.Y.Include = append(panel.Y.Include, points.X...)
	}
	return panel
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
	var sentences []string
	fitted := lists.Where(o.Paper.Readings, func(r Reading) bool { return r.Fitted })
	if len(fitted) > 0 {
		sentences = append(sentences, fmt.Sprintf("We settled %s by the fit to these same tables (see "+
			"“Readings”), so agreement shows that one consistent reading exists, and is no blind test.",
			words.Count(len(fitted), "open point")))
	}
	sentences = append(sentences, o.Paper.Caveat)
	if o.Paper.Source == "" {
		sentences = append(sentences, "The published numbers are model-transcribed from our copy of the paper.")
	}
	sentences = append(sentences,
		"A difference shows that we could not regenerate a number; it says nothing about anyone's conduct.")
	return reports.Paragraph{Lead: "Background: read with care.", Text: words.Sentences(sentences...), Small: true}
}
