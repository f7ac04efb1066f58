package studyreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge/placing"
	"github.com/antipode-bench/antipode/reports"
)

func scoreFormat(rule placing.Rule) reports.Format {
	if rule == placing.Score2022 {
		return reports.Fixed(1)
	}
	return reports.Fixed(3)
}

var ruleCaptions = map[placing.Rule]string{
	placing.Score2017: "SE is the sum of mean errors and SR the sum of ranks, each weighted by " +
		"dimension. The score is 50·(least SE)/SE + 50·(least SR)/SR. Everybody is scored " +
		"afresh, so these are not the printed scores.",
	placing.Score2022: "The score counts the wins of each run over every run of every other " +
		"entry: by the lower error, and then by fewer evaluations.",
	placing.MeanRank: "Entries are ranked by mean error in each case, with ties averaged. " +
		"The lowest mean rank is the best.",
}

// table lists the field by place, with the user's algorithms in bold.
func (p placed) table() *reports.Table {
	main := p.Scorings[0]
	table := &reports.Table{
		Label:   "Placing",
		Name:    "placing",
		Caption: fmt.Sprintf("The field of %s. %s", p.Title, ruleCaptions[main.Rule]),
		Keys:    2,
		Columns: []reports.Column{
			reports.Col(reports.Numbers, "Place"),
			reports.Col(reports.Words, "Entrant"),
			reports.Col(reports.Words, "By"),
		},
		Notes: append(p.viewNotes(), "The entrants' results are their own work, and were "+
			"published by the organisers, "+organisers[p.Name]+"."),
	}
	if p.Departures.Any() { // the table may stand alone in an article
		table.Caption += " " + p.disclaimer()
	}
	for _, s := range p.Scorings {
		table.Columns = append(table.Columns, p.columnOf(s))
	}
	var errors, ranks []float64
	if main.Rule == placing.Score2017 {
		errors, ranks = p.Sums()
		table.Columns = append(table.Columns, reports.Cols(reports.Numbers, "", "SE", "SR")...)
	}
	yours := p.yours()
	for _, i := range p.byPlace() {
		entry := p.Field[i]
		cells := []reports.Cell{
			reports.Count(main.Places[i]),
			reports.Text(entry.Name),
			reports.Text(authorsOf(entry)),
		}
		for _, s := range p.Scorings {
			cells = append(cells, reports.Number(s.Scores[i], scoreFormat(s.Rule)))
		}
		if errors != nil {
			cells = append(cells, reports.Number(errors[i], reports.Scientific(3)),
				reports.Number(ranks[i], reports.Fixed(1)))
		}
		for n := range cells {
			cells[n].Bold = slices.Contains(yours, i)
		}
		table.Add(reports.Body, cells...)
	}
	return table
}

func (p placed) columnOf(s placing.Scoring) reports.Column {
	head := "Score"
	if s.Rule == placing.MeanRank {
		head = "Mean rank (ours)"
	}
	if len(p.Scorings) == 1 {
		return reports.Col(reports.Numbers, head)
	}
	views := map[placing.View]string{
		placing.AsGiven:  "as given",
		placing.Levelled: "levelled",
		placing.InTheBox: "no f9, f12",
	}
	return reports.Col(reports.Numbers, head, views[s.View])
}

func (p placed) viewNotes() (notes []string) {
	has := func(view placing.View) bool {
		isOfView := func(s placing.Scoring) bool { return s.View == view }
		return slices.ContainsFunc(p.Scorings, isOfView)
	}
	if has(placing.Levelled) {
		notes = append(notes, "Levelled: errors are rounded to six digits, and every unsolved run "+
			"has the budget. Background: some entrants wrote only six digits, and so beat others "+
			"who stopped at the same local minimum.")
	}
	if has(placing.InTheBox) {
		notes = append(notes, "Background: at D = 10, EA4eig's medians on f9 and f12 are values "+
			"that another optimiser reached only when it was let out of the box.")
	}
	return notes
}

// stakesTable shows the cases that cost each of the user's algorithms most.
func (p placed) stakesTable() *reports.Table {
	const mostAlgorithms, rowsInAll, fewestRows = 4, 6, 3
	isByShare := p.Scorings[0].Rule == placing.Score2017
	table := &reports.Table{
		Label:   "Deciding cells",
		Caption: "The cases in which each of your algorithms ranks worst.",
		Keys:    3,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Algorithm"),
			reports.Col(reports.Words, "Function"),
			reports.Col(reports.Numbers, "D"),
			reports.Col(reports.Numbers, "Mean error"),
			reports.Col(reports.Numbers, "Rank"),
			reports.Col(reports.Numbers, "Least mean"),
			reports.Col(reports.Words, "Reached by"),
		},
	}
	if isByShare {
		table.Caption = "The cases that make up most of each algorithm's SE, and so decide " +
			"half of its score."
		table.Columns = append(table.Columns, reports.Col(reports.Numbers, "% of SE"))
		table.Notes = p.leadersStake()
	}
	yours := p.yours()
	yours = yours[:min(len(yours), mostAlgorithms)]
	for _, i := range yours {
		stakes := p.Stakes(i)
		kind := reports.Opening
		for _, s := range stakes[:min(len(stakes), max(fewestRows, rowsInAll/len(yours)))] {
			cells := []reports.Cell{
				reports.Text(p.Field[i].Name),
				reports.Text(functionOf(s.Case)),
				reports.Count(s.Dim),
				reports.Number(s.Mean, reports.Scientific(3)),
				reports.Number(s.Rank, reports.Fixed(1)),
				reports.Number(s.Leader.Mean(s.Case), reports.Scientific(3)),
				reports.Text(s.Leader.Name),
			}
			if isByShare {
				cells = append(cells, reports.Number(100*s.Share, reports.Fixed(1)))
			}
			table.Add(kind, cells...)
			kind = reports.Body
		}
	}
	return table
}

// leadersStake says so if one case makes up most of the SE of each of the first four.
func (p placed) leadersStake() []string {
	const leaders = 4
	var shares []float64
	var cases []placing.Stake
	for _, i := range p.byPlace()[:leaders] {
		largest := p.Stakes(i)[0]
		cases = append(cases, largest)
		shares = append(shares, 100*largest.Share)
	}
	isOther := func(s placing.Stake) bool { return s.Case != cases[0].Case }
	if len(p.Cases) == 1 || slices.Min(shares) < 50 || slices.ContainsFunc(cases, isOther) {
		return nil
	}
	return []string{fmt.Sprintf(
		"One cell, %s at D = %d, makes up %.0f%% to %.0f%% of SE for each of the first four.",
		functionOf(cases[0].Case), cases[0].Dim, slices.Min(shares), slices.Max(shares))}
}
