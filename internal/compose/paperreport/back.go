package paperreport

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

func (o *Report) backMatter() []reports.Section {
	var sections []reports.Section
	if o.Rulings != nil {
		sections = append(sections, o.claimsSection())
	}
	if quoted := o.findingsTable("Quoted numbers", "Numbers that the paper gives in its prose.",
		func(f judge.Finding) bool { return f.Table == published.InText }); quoted.Rows != nil {
		sections = append(sections, reports.Section{Title: "Numbers quoted in the text", Blocks: []reports.Block{quoted}})
	}
	if outside := o.findingsTable("Outside tolerance", "Every number that differs or is inconclusive, each once.",
		func(f judge.Finding) bool {
			return f.Repeats == nil && (f.Verdict == verdict.Differs || f.Verdict == verdict.Inconclusive)
		}); outside.Rows != nil {
		sections = append(sections, reports.Section{Title: "Numbers outside tolerance", Blocks: []reports.Block{outside}})
	}
	return slices.Concat(sections, []reports.Section{o.misprintsSection()},
		parts.MissingRuns(o.Results),
		[]reports.Section{methodSection(), o.readingsSection(), parts.Provenance(o.Results, o.Revision, o.Command())})
}

func (o *Report) claimsSection() reports.Section {
	table := &reports.Table{
		Label: "Rules and figures", Keys: 1,
		Caption: fmt.Sprintf("Support is the share of %s resampled experiments that meet the rule. A claim holds if our runs meet "+
			"its rule with a support of 0.95 or more, fails if they do not and the support is 0.05 or less, and is otherwise "+
			"inconclusive. It always is below %d runs a cell, and below the paper's runs if it counts significant results.",
			words.Number(measure.Resamples), verdict.LeastRuns),
		Columns: []reports.Column{
			reports.Col(reports.Words, "No."), reports.Col(reports.Prose, "Claim"), reports.Col(reports.Prose, "Rule"),
			reports.Col(reports.Prose, "Published"), reports.Col(reports.Prose, "Ours"),
			reports.Col(reports.Numbers, "Support"), reports.Col(reports.Words, "Verdict"),
		},
	}
	for _, r := range o.Rulings {
		table.Add(reports.Opening, reports.Text(r.ID), reports.Text(title(r.Claim)), reports.Text(r.Rule), reports.Text(r.Published),
			reports.Text(Measured(r)), reports.Number(r.Support, reports.Format{Decimals: 3}), reports.Verdict(r.Verdict.Mark()))
	}
	return reports.Section{Title: "The claims in detail", Blocks: []reports.Block{table}}
}

func addressColumns() []reports.Column {
	return append(reports.Cols(reports.Words, "", "Table", "Function", "Setting"), reports.Col(reports.Prose, "Number"))
}

func (g Glossary) addressCells(a published.Address) []reports.Cell {
	return reports.Texts(a.Table, cmp.Or(g.name(a.Function), a.Function), g.Setting(a.Setting), g.Subject(a))
}

func (o *Report) findingsTable(label, caption string, listed func(judge.Finding) bool) *reports.Table {
	table := &reports.Table{
		Label: label, Caption: caption + " Low and high bound the 95% interval of our value.", Keys: 2, Notes: []string{Legend()},
		Columns: slices.Concat(addressColumns(), PairColumns(),
			[]reports.Column{reports.Col(reports.Numbers, "low"), reports.Col(reports.Numbers, "high"), reports.Col(reports.Prose, "Note")}),
	}
	for _, f := range o.Findings {
		if format := f.Meaning.Kind.Format; listed(f) {
			table.Add(reports.Body, slices.Concat(o.Glossary.addressCells(f.Address), Pair(&f), []reports.Cell{
				reports.Number(f.Interval.Low, format), reports.Number(f.Interval.High, format), reports.Text(o.notes(f)),
			})...)
		}
	}
	return table
}

func (o *Report) misprintsSection() reports.Section {
	var list reports.List
	for _, misprint := range o.Story.Misprints {
		list = append(list, reports.Paragraph{Text: misprint})
	}
	blocks := o.Glossary.auditBlocks(o.Audit)
	if list != nil {
		intro := reports.Paragraph{
			Lead: "Background.",
			Text: "These notes come from reading the paper, not from this run. They are slips of the paper or " +
				"of our copy of it. Every number is judged as it is printed.",
		}
		blocks = append([]reports.Block{intro, list}, blocks...)
	}
	return reports.Section{Title: "Misprints and audit", Blocks: blocks}
}

func methodSection() reports.Section {
	return reports.Section{Title: "How verdicts are reached", Blocks: []reports.Block{
		reports.Paragraph{Lead: "Numbers.", Text: "Each printed number is asked two questions, both " +
			"allowing for its rounding. Is the gap to ours within the tolerance on page one? And could it " +
			"be chance, in the paper's runs and ours together? A printed count that none of our runs " +
			"reaches is inconclusive if the success rates agree, and otherwise differs."},
		reports.Paragraph{Lead: "Chance.", Text: "Every test is at the level 0.0027, that of three standard " +
			"errors. A mean has a t-test, and a rate Fisher's exact test. A best, median or worst run has an " +
			"exact test on how many of ours lie below it. A standard deviation differs only if it is too " +
			"small to hold our runs, since one rare run can make it as large as any. A derived number is " +
			"compared with experiments of the paper's size, drawn from our runs."},
		reports.Paragraph{Lead: "The answer.", Text: answerRule},
	}}
}

func (o *Report) readingsSection() reports.Section {
	table := &reports.Table{
		Label: "Open points", Keys: 1,
		Caption: "What the paper does not settle, and how this report reads it; --reading KEY=VALUE changes one. " +
			"“Fitted” marks a default that was chosen by its fit to the paper's tables. The last column is " +
			"background, from earlier trials.",
		Columns: []reports.Column{
			reports.Col(reports.Words, "Key"), reports.Col(reports.Prose, "Question"), reports.Col(reports.Words, "Used"),
			reports.Col(reports.Prose, "Others"), reports.Col(reports.Words, "Fitted"), reports.Col(reports.Prose, "Basis of the default"),
		},
	}
	for _, r := range o.Design.Readings {
		used := o.Options.Readings[r.Key]
		others := slices.DeleteFunc(slices.Clone(r.Choices), func(choice string) bool { return choice == used })
		table.Add(reports.Opening, reports.Text(r.Key), reports.Text(r.Question), reports.Cell{Text: used, Bold: used != r.Choices[0]},
			reports.Text(strings.Join(others, ", ")), reports.Text(map[bool]string{true: "yes", false: "no"}[r.Fitted]), reports.Text(r.Basis))
	}
	for _, name := range slices.Sorted(maps.Keys(o.Design.Presets)) {
		var pairs []string
		for _, key := range slices.Sorted(maps.Keys(o.Design.Presets[name])) {
			pairs = append(pairs, key+"="+o.Design.Presets[name][key])
		}
		table.Notes = append(table.Notes, fmt.Sprintf("--reading %s=%s sets %s.", design.PresetKey, name, words.List(pairs)))
	}
	if table.Rows == nil {
		return reports.Section{Title: "Readings", Blocks: []reports.Block{reports.Paragraph{Text: "None are declared."}}}
	}
	return reports.Section{Title: "Readings", Blocks: []reports.Block{table}}
}
