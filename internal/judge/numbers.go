package judge

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/read/published"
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

// entries gives a meaning to each number of a file or, without one, to each of the rows.
func (p Numbers) entries(name string, file []byte, rows []published.Row) ([]Entry, error) {
	if file != nil {
		var err error
		rows, _, err = published.Parse(name, file, published.Options{})
		if err != nil {
			return nil, err
		}
	}
	var entries []Entry
	for _, row := range rows {
		entry := Entry{Row: row, Meaning: p.Meaning(row.Address)}
		if entry.Meaning.Kind == nil {
			return nil, fmt.Errorf("%s: no meaning is known for %v", name, row.Address)
		}
		if entry.Meaning.Kind.Statistic == Mark {
			entry.Value = MarkValue(row.Text)
		}
		entries = append(entries, entry)
	}
	return entries, nil
}
