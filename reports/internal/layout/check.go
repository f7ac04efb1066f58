package layout

import (
	"fmt"

	"github.com/antipode-bench/antipode/reports"
)

// Check refuses a document that no renderer could set.
func Check(doc *reports.Document) error {
	for _, table := range reports.Find[*reports.Table](doc) {
		if err := CheckTable(table); err != nil {
			return err
		}
	}
	for _, figure := range reports.Find[*reports.Figure](doc) {
		if figure.Draw == nil || figure.Width <= 0 || figure.Height <= 0 {
			return fmt.Errorf("%q needs a width, a height and Draw", figure.Label)
		}
	}
	return nil
}

// CheckTable is Check for one table.
func CheckTable(table *reports.Table) error {
	columns := len(table.Columns)
	if columns == 0 || table.Keys < 0 || table.Keys > columns {
		return fmt.Errorf("%q has %d columns and %d keys", table.Label, columns, table.Keys)
	}
	for i, row := range table.Rows {
		if len(row.Cells) != columns {
			return fmt.Errorf("row %d of %q has %d cells for %d columns",
				i+1, table.Label, len(row.Cells), columns)
		}
	}
	return nil
}
