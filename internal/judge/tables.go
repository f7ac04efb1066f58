package judge

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// Numbers are what a paper prints, and what each number means.
type Numbers struct {
	// Published is the CSV file of printed numbers. Rows takes its place if they are read already.
	Published []byte
	Rows      []published.Row
	// Stated, if set, is a file like Published of further numbers, which only the audit checks.
	Stated  []byte
	Meaning func(published.Address) Meaning
	// Kinds lists the kinds of number in the order of reports. Page one pictures the first.
	Kinds []*Kind
}

// An Entry is a printed number with its meaning.
type Entry struct {
	published.Row
	Meaning Meaning
	// Repeats is the entry that counts in this one's place, if the paper prints the number more than once.
	Repeats *Entry

	// printedCell is the paper's cell, where Meaning has been pointed at another of ours.
	printedCell *recorded.Key
}

// cell returns the key under which the paper prints the entry's neighbours.
func (e Entry) cell() recorded.Key {
	if e.printedCell != nil {
		return *e.printedCell
	}
	return e.Meaning.Cell
}

// Printed returns the value with its rounding.
func (e Entry) Printed() verdict.Printed {
	kind := e.Meaning.Kind
	if kind.Whole || kind.Statistic == Mark {
		return verdict.Printed{Value: e.Value}
	}
	printed := verdict.Printed{Value: e.Value, Rounding: e.Rounding(kind.LeastDecimals)}
	if kind.Truncated {
		printed.Value += printed.Rounding
	}
	return printed
}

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
	t := &Tables{Runs: runs, cells: map[measure.Read]*Entry{}, marks: map[measure.TTest]*Entry{}}
	var err error
	if t.Entries, err = p.entries(name, p.Published, p.Rows); err != nil {
		return nil, err
	}
	if t.Stated, err = p.entries(name, p.Stated, nil); err != nil {
		return nil, err
	}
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
		if m := counted.Meaning; m.Metric != "" {
			t.cells[measure.Read{Cell: m.Cell, Metric: m.Metric}] = counted
		} else if m.Kind.Statistic == Mark && m.Tests != nil {
			t.marks[m.Tests[0]] = counted
		}
	}
	return t, nil
}

func (p Numbers) entries(name string, file []byte, rows []published.Row) (entries []Entry, err error) {
	if file != nil {
		if rows, _, err = published.Parse(name, file, tabular.Options{}); err != nil {
			return nil, err
		}
	}
	for _, row := range rows {
		entry := Entry{Row: row, Meaning: p.Meaning(row.Address)}
		if entry.Meaning.Kind == nil {
			return nil, fmt.Errorf("%s: no meaning is known for %v", name, row.Address)
		}
		if entry.Meaning.Kind.Statistic == Mark {
			entry.Value = markValue(row.Text)
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

// identity is equal for entries that print the same number.
func (e *Entry) identity() any {
	switch m := e.Meaning; {
	case m.Metric != "":
		return measure.Read{Cell: m.Cell, Metric: m.Metric}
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

// View is the measure.View of the printed cells. It serves comparisons only, never a measurement.
func (t *Tables) View(cell recorded.Key, metric vocab.Metric) float64 {
	if entry := t.cells[measure.Read{Cell: cell, Metric: metric}]; entry != nil {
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
