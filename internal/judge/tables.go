package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// Tables holds all that a paper prints.
type Tables struct {
	Entries []Entry
	// Stated are further numbers of the prose, which only the audit checks.
	Stated []Entry
	Runs   int // behind each cell

	cells map[measure.Read]*Entry
	marks map[measure.TTest]*Entry
}

// Tables reads the printed numbers of a paper, which has so many runs a cell.
func (p Numbers) Tables(name string, runs int) (*Tables, error) {
	entries, err := p.entries(name, p.Published, p.Rows)
	if err != nil {
		return nil, err
	}
	stated, err := p.entries(name, p.Stated, nil)
	if err != nil {
		return nil, err
	}
	t := &Tables{Entries: entries, Stated: stated, Runs: runs}
	t.index()
	return t, nil
}

// index settles which entry counts for each number, and files it under its cell or its test.
func (t *Tables) index() {
	t.cells = map[measure.Read]*Entry{}
	t.marks = map[measure.TTest]*Entry{}
	var entries []*Entry
	for i := range t.Entries {
		entries = append(entries, &t.Entries[i])
	}
	for _, same := range lists.GroupBy(entries, (*Entry).identity) {
		counted := firstLegible(same)
		for _, entry := range same {
			if entry != counted {
				entry.Repeats = counted
			}
		}
		m := counted.Meaning
		if m.NotCheckable != "" {
			continue
		}
		if m.Metric != "" {
			t.cells[measure.Read{Cell: m.Cell, Metric: m.Metric}] = counted
		} else if m.Kind.Statistic == Mark && m.Tests != nil {
			t.marks[m.Tests[0]] = counted
		}
	}
}

func firstLegible(entries []*Entry) *Entry {
	for _, entry := range entries {
		if entry.Legible() {
			return entry
		}
	}
	return entries[0]
}

// View is the measure.View of the printed cells. It serves comparisons only, never a measurement.
func (t *Tables) View(cell recorded.Key, metric vocab.Metric) float64 {
	entry := t.cells[measure.Read{Cell: cell, Metric: metric}]
	if entry != nil {
		return entry.Value
	}
	if metric == measure.RunCount {
		return float64(t.Runs)
	}
	return math.NaN()
}

// Illegible reports whether the paper prints a cell that our copy has lost.
func (t *Tables) Illegible(cell recorded.Key, metric vocab.Metric) bool {
	entry := t.cells[measure.Read{Cell: cell, Metric: metric}]
	return entry != nil && !entry.Legible()
}

// Cell returns the entry that prints a metric of a cell, or nil.
func (t *Tables) Cell(read measure.Read) *Entry { return t.cells[read] }

// MarkEntry returns the entry that prints the mark of a test, or nil.
func (t *Tables) MarkEntry(test measure.TTest) *Entry { return t.marks[test] }
