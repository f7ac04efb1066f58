package paperreport

import (
	"path"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
)

// overviewImage is the file, beside the overview, that holds its picture.
const overviewImage = "index.png"

// A Brief is what the overview says of one paper.
type Brief struct {
	Name, Short, Thesis      string
	Answer, Reasons, Finding string
	Numbers, Claims          judge.Score
	Notices                  []string
	Movement                 *parts.Movement
	Files                    []string // in the paper's folder
}

// Brief sums the outcome up.
func (o *Report) Brief() Brief {
	return Brief{
		Name:     o.Design.Name,
		Short:    o.Story.Short,
		Thesis:   o.Story.Thesis,
		Answer:   o.Answer(),
		Reasons:  o.Reasons(),
		Finding:  o.Finding(),
		Numbers:  o.Score(nil),
		Claims:   o.ClaimScore(),
		Notices:  o.Notices(),
		Movement: o.movement(),
	}
}

// Overview returns the page that says which papers hold up, and links to their reports.
func Overview(briefs []Brief) *reports.Document {
	answers := reports.Section{
		Title:  "Which papers hold up?",
		Blocks: []reports.Block{answersTable(briefs)},
	}
	findings := reports.Section{
		Title:  "Paper by paper",
		Blocks: []reports.Block{findingsOverview(briefs)},
	}
	return &reports.Document{
		Title:    "Antipode",
		Subtitle: "Papers on opposition-based optimisation, run again.",
		Footer:   "Antipode " + version.String(),
		Sections: slices.Concat(
			[]reports.Section{answers},
			movementsOverview(briefs),
			[]reports.Section{findings},
		),
	}
}

func answersTable(briefs []Brief) *reports.Table {
	table := &reports.Table{
		Label: "Answers",
		Caption: "A number outside tolerance is inconclusive if the gap could be chance, and " +
			"otherwise differs.",
		Keys: 1,
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Paper", "Does it hold up?"),
			reports.Cols(reports.Prose, "", "Its numbers", "Its claims"),
		),
	}
	var files []string
	for _, b := range briefs {
		files = lists.Unique(append(files, b.Files...))
	}
	for i := range files {
		head := ""
		if i == 0 {
			head = "Files"
		}
		table.Columns = append(table.Columns, reports.Col(reports.Words, head))
	}
	for _, b := range briefs {
		cells := []reports.Cell{
			b.name(),
			{Text: b.Answer, Bold: true},
			bar(b.Numbers, verdict.OfNumbers),
			bar(b.Claims, verdict.OfClaims),
		}
		table.Add(reports.Opening, append(cells, lists.Each(files, b.link)...)...)
		for _, notice := range b.Notices {
			table.Notes = append(table.Notes, b.Short+". "+notice)
		}
	}
	return table
}

// name links to the paper's HTML report, or else to its first.
func (b Brief) name() reports.Cell {
	name := reports.Text(b.Short)
	for _, file := range b.Files {
		if name.Link == "" || path.Ext(file) == ".html" {
			name.Link = b.link(file).Link
		}
	}
	return name
}

// link names a file by its format, and is empty if the paper lacks it.
func (b Brief) link(file string) reports.Cell {
	if !slices.Contains(b.Files, file) {
		return reports.Cell{}
	}
	format := strings.ToUpper(strings.TrimPrefix(path.Ext(file), "."))
	return reports.Cell{Text: format, Link: path.Join(b.Name, file)}
}

func findingsOverview(briefs []Brief) *reports.Table {
	table := &reports.Table{
		Label:   "Findings",
		Caption: "What a paper claims is background; the rest is computed from the runs.",
		Keys:    1,
		Columns: slices.Concat(
			reports.Cols(reports.Words, "", "Paper"),
			reports.Cols(reports.Prose, "", "What it claims", "Does it hold up?", "What we found"),
		),
	}
	for _, b := range briefs {
		texts := reports.Texts(b.Short, b.Thesis, b.Answer+". "+b.Reasons, b.Finding)
		table.Add(reports.Opening, texts...)
	}
	return table
}
