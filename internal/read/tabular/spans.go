package tabular

import "slices"

// A span is a cell that covers others: a merged range, or \multirow and \multicolumn. Its rows and
// columns count from 0, and both ends belong to it.
type span struct {
	top, bottom int
	left, right int
	row         int // where its text stands
}

// addSpanned adds rows, with the text of each span in every empty cell that it covers. A title
// across the whole table stays one field, so that it is not taken for a header.
func (t *Table) addSpanned(rows []Row, spans []span) error {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Fields))
	}
	for _, s := range spans {
		if s.row >= len(rows) || rows[s.row].At(s.left) == "" {
			continue
		}
		source := rows[s.row]
		if s.left == 0 && s.right >= max(1, width-1) {
			continue
		}
		right := min(s.right, width-1)
		for i := max(0, s.top); i <= min(s.bottom, len(rows)-1); i++ {
			growth := max(right-s.left, right-len(rows[i].Fields))
			if err := t.spend(source.Line, growth+1); err != nil {
				return err
			}
			// A span makes no row of a blank one, or a run would count twice.
			if !slices.ContainsFunc(rows[i].Fields, isFilled) {
				continue
			}
			for column := s.left; column <= right; column++ {
				if rows[i].At(column) == "" {
					rows[i].set(column, source.At(s.left), source.IsBold(s.left))
				}
			}
		}
	}
	for _, row := range rows {
		if err := t.addRow(row); err != nil {
			return err
		}
	}
	return nil
}

func isFilled(field string) bool { return field != "" }
