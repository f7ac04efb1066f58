package paperreport

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/reports"
)

func (o *Report) readingsSection() reports.Section {
	var block reports.Block = reports.Paragraph{Text: "None are declared."}
	if len(o.Design.Readings) > 0 {
		block = o.readingsTable()
	}
	return reports.Section{Title: "Readings", Blocks: []reports.Block{block}}
}

func (o *Report) readingsTable() *reports.Table {
	table := &reports.Table{
		Label: "Open points",
		Caption: "What the paper does not settle, and how this report reads it; --reading " +
			"KEY=VALUE changes one. “Fitted” marks a default that was chosen by its fit to the " +
			"paper's tables. The last column is background, from earlier trials.",
		Keys: 1,
		Columns: []reports.Column{
			reports.Col(reports.Words, "Key"),
			reports.Col(reports.Prose, "Question"),
			reports.Col(reports.Words, "Used"),
			reports.Col(reports.Prose, "Others"),
			reports.Col(reports.Words, "Fitted"),
			reports.Col(reports.Prose, "Basis of the default"),
		},
		Notes: o.presetNotes(),
	}
	for _, r := range o.Design.Readings {
		used := o.Options.Readings[r.Key]
		byDefault := r.Choices[0]
		others := lists.Where(r.Choices, func(choice string) bool { return choice != used })
		fitted := "no"
		if r.Fitted {
			fitted = "yes"
		}
		table.Add(reports.Opening,
			reports.Text(r.Key),
			reports.Text(r.Question),
			reports.Cell{Text: used, Bold: used != byDefault},
			reports.Text(strings.Join(others, ", ")),
			reports.Text(fitted),
			reports.Text(r.Basis),
		)
	}
	return table
}

func (o *Report) presetNotes() (notes []string) {
	for _, name := range slices.Sorted(maps.Keys(o.Design.Presets)) {
		preset := o.Design.Presets[name]
		var pairs []string
		for _, key := range slices.Sorted(maps.Keys(preset)) {
			pairs = append(pairs, key+"="+preset[key])
		}
		note := fmt.Sprintf("--reading %s=%s sets %s.", design.PresetKey, name, words.List(pairs))
		notes = append(notes, note)
	}
	return notes
}
