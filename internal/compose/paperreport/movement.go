package paperreport

import (
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/reports"
)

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
	return []reports.Section{parts.MovementSection("Our runs. "+m.Summary(), *m)}
}

func movementsOverview(briefs []Brief) []reports.Section {
	var movements []parts.Movement
	var summaries reports.List
	for _, b := range briefs {
		if b.Movement != nil {
			movements = append(movements, *b.Movement)
			summary := reports.Paragraph{Lead: b.Short + ".", Text: b.Movement.Summary()}
			summaries = append(summaries, summary)
		}
	}
	if movements == nil {
		return nil
	}
	background := reports.Paragraph{
		Lead: "Background.",
		Text: "Opposition tries, beside each point, its mirror image in the centre of the search " +
			"region. Many test functions have their optimum at that centre, which real problems " +
			"need not. So we move the optimum, and measure the gain again.",
	}
	figure := parts.MovementFigure("Moving the optimum", "All are our runs.", movements...)
	figure.Image = overviewImage
	return []reports.Section{{
		Title:  "Does the gain survive moving the optimum?",
		Blocks: []reports.Block{background, figure, summaries},
	}}
}
