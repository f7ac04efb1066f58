package paperreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// tally words a score, leaving out the verdicts that do not occur.
func tally(s judge.Score, order []verdict.Verdict) string {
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
func (o *Report) frontPage() reports.Section {
	var blocks []reports.Block
	add := func(lead, text string) {
		if text != "" {
			blocks = append(blocks, reports.Paragraph{Lead: lead, Text: text})
		}
	}
	add("Background: what the paper claims.", o.Story.Thesis)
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
func (o *Report) Finding() string {
	if o.Story.Finding == nil {
		return ""
	}
	return o.Story.Finding(o)
}

func (o *Report) agreement() string {
	if o.Story.Agreement == nil {
		return ""
	}
	return o.Story.Agreement(o)
}

// movement returns what became of the paper's gains as the optimum moved, if that was measured.
func (o *Report) movement() *parts.Movement {
	if o.Story.Movement == nil {
		return nil
	}
	m := o.Story.Movement(o)
	if !m.Measured() {
		return nil
	}
	m.Title = o.Story.Short
	return &m
}

func (o *Report) movementSection() []reports.Section {
	m := o.movement()
	if m == nil {
		return nil
	}
	m.Title = ""
	return []reports.Section{{Title: "When the optimum moves", Blocks: []reports.Block{
		parts.MovementFigure("Moving the optimum", "Our runs. "+m.Summary(), *m),
	}}}
}

func (o *Report) scoreTable() *reports.Table {
	table := &reports.Table{
		Label: "Verdicts", Keys: 1,
		Caption: "A number is reproduced if ours is within tolerance and the gap could be chance; close if only the " +
			"first is true, inconclusive if only the second, and it differs if neither is. One printed twice counts once.",
		Columns: []reports.Column{reports.Col(reports.Words, "Kind of number"), reports.Col(reports.Words, "Tolerance")},
	}
	for _, v := range verdict.OfNumbers {
		table.Columns = append(table.Columns, reports.Col(reports.Numbers, v.Mark().Symbol+"\u00a0"+string(v)))
	}
	add := func(rowKind reports.RowKind, name, tolerance string, score judge.Score) {
		cells := []reports.Cell{reports.Text(name), reports.Text(tolerance)}
		for _, v := range verdict.OfNumbers {
			cells = append(cells, reports.Count(score[v]))
		}
		table.Add(rowKind, cells...)
	}
	for _, kinds := range lists.GroupBy(o.Kinds, func(k *judge.Kind) string { return k.Name }) {
		score := judge.Score{}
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
func (o *Report) picture() *reports.Figure {
	if o.Story.Picture != nil {
		return o.Story.Picture(o)
	}
	kind := o.Kinds[0]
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
func (o *Report) Scatter(kind *judge.Kind) charts.Panel {
	panel := charts.Panel{
		X:      charts.Axis{Label: "published", Log: true, Floor: kind.Floor},
		Y:      charts.Axis{Label: "ours", Log: true, Floor: kind.Floor},
		Guides: []charts.Guide{{Slope: 1}},
	}
	for _, v := range verdict.OfNumbers {
		findings := o.Counted(func(f judge.Finding) bool {
			return f.Meaning.Kind == kind && f.Verdict == v && max(f.Value, kind.Floor) > 0 && f.Runs > 0
		})
		if len(findings) == 0 {
			continue
		}
		points := charts.Points{
			Series: charts.Series{Name: string(v), Style: verdictStyles[v]},
			X:      lists.Each(findings, func(f judge.Finding) float64 { return f.Value }),
			Y:      lists.Each(findings, func(f judge.Finding) float64 { return f.Measured }),
		}
		panel.Points = append(panel.Points, points)
		// Both axes get one range, so that equality is the diagonal.
		panel.X.Include = append(panel.X.Include, points.Y...)
		panel.Y.Include = append(panel.Y.Include, points.X...)
	}
	return panel
}

func (o *Report) briefClaims() *reports.Table {
	table := &reports.Table{
		Label: "Claims", Caption: "Rules and figures are under “The claims in detail”.", Keys: 1,
		Columns: []reports.Column{reports.Col(reports.Words, "No."), reports.Col(reports.Prose, "Claim"), reports.Col(reports.Words, "Verdict")},
	}
	for _, r := range o.Rulings {
		table.Add(reports.Body, reports.Text(r.ID), reports.Text(title(r.Claim)), reports.Verdict(r.Verdict.Mark()))
	}
	return table
}

func (o *Report) caveat() reports.Paragraph {
	var sentences []string
	fitted := lists.Where(o.Design.Readings, func(r design.Reading) bool { return r.Fitted })
	if len(fitted) > 0 {
		sentences = append(sentences, fmt.Sprintf("We settled %s by the fit to these same tables (see "+
			"“Readings”), so agreement shows that one consistent reading exists, and is no blind test.",
			words.Count(len(fitted), "open point")))
	}
	sentences = append(sentences, o.Story.Caveat)
	if o.Design.Source == "" {
		sentences = append(sentences, "The published numbers are model-transcribed from our copy of the paper.")
	}
	sentences = append(sentences,
		"A difference shows that we could not regenerate a number; it says nothing about anyone's conduct.")
	return reports.Paragraph{Lead: "Background: read with care.", Text: words.Sentences(sentences...), Small: true}
}
