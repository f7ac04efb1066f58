package paper

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/published"
	"github.com/antipode-bench/antipode/internal/verdict"
)

// An Entry is a printed number with its meaning.
type Entry struct {
	published.Row
	Meaning Meaning
	// Repeats is the entry that counts in this one's place, if the paper prints the number more than once.
	Repeats *Entry
}

// Printed returns the value with its rounding.
func (e Entry) Printed() verdict.Printed {
	if e.Meaning.Kind.Whole {
		return verdict.Printed{Value: e.Value}
	}
	return verdict.Printed{Value: e.Value, Rounding: e.Rounding(e.Meaning.Kind.LeastDecimals)}
}

// Tables holds all that a paper prints.
type Tables struct {
	Entries []Entry
	cells   map[analysis.Read]*Entry
}

// Tables reads the paper's printed numbers.
func (p *Paper) Tables() (*Tables, error) {
	rows, err := published.Parse(p.Name, p.Published)
	if err != nil {
		return nil, err
	}
	t := &Tables{Entries: make([]Entry, len(rows)), cells: map[analysis.Read]*Entry{}}
	var entries []*Entry
	for i, row := range rows {
		t.Entries[i] = Entry{Row: row, Meaning: p.Meaning(row.Address)}
		if t.Entries[i].Meaning.Kind == nil {
			return nil, fmt.Errorf("%s: no meaning is known for %v", p.Name, row.Address)
		}
		entries = append(entries, &t.Entries[i])
	}
	for _, same := range analysis.GroupBy(entries, (*Entry).identity) {
		counted := firstLegible(same)
		for _, entry := range same {
			if entry != counted {
				entry.Repeats = counted
			}
		}
		if m := counted.Meaning; m.Metric != "" {
			t.cells[analysis.Read{Cell: m.Cell, Metric: m.Metric}] = counted
		}
	}
	return t, nil
}

// identity is equal for entries that print the same number.
func (e *Entry) identity() any {
	switch m := e.Meaning; {
	case m.Metric != "":
		return analysis.Read{Cell: m.Cell, Metric: m.Metric}
	case m.Name != "":
		return m.Name
	}
	return e.Address
}

func firstLegible(entries []*Entry) *Entry {
	for _, entry := range entries {
		if entry.Legible() {
			return entry
		}
	}
	return entries[0]
}

// View is the analysis.View of the printed cells. It serves comparisons only, never a measurement.
func (t *Tables) View(cell analysis.Key, metric string) float64 {
	if entry := t.cells[analysis.Read{Cell: cell, Metric: metric}]; entry != nil {
		return entry.Value
	}
	return math.NaN()
}

// Illegible reports whether the paper prints a cell that our copy has lost.
func (t *Tables) Illegible(cell analysis.Key, metric string) bool {
	entry := t.cells[analysis.Read{Cell: cell, Metric: metric}]
	return entry != nil && !entry.Legible()
}
